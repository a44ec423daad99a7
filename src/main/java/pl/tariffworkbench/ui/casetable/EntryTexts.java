package pl.tariffworkbench.ui.casetable;

import java.time.YearMonth;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.analysis.ledger.Breakdown;
import pl.tariffworkbench.analysis.ledger.ItemSummary;
import pl.tariffworkbench.analysis.ledger.Ledger;
import pl.tariffworkbench.analysis.ledger.LedgerEntry;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.text.InputSummary;
import pl.tariffworkbench.text.Texts;

/** An entry in words. Descriptions are slow to write, so they are kept for as long as their summary is. */
final class EntryTexts {

    private final Calculator calculator;
    private final Texts texts;
    private final Map<ItemSummary, String> descriptions;

    EntryTexts(Calculator calculator, Texts texts) {
        this.calculator = calculator;
        this.texts = texts;
        this.descriptions = Collections.synchronizedMap(new IdentityHashMap<>());
    }

    /** For the next ledger, with the descriptions that still hold. */
    EntryTexts carriedTo(Ledger ledger, Texts language) {
        EntryTexts next = new EntryTexts(ledger.calculator(), language);
        if (language.language() == texts.language()) {
            for (LedgerEntry entry : ledger.entries()) {
                Optional.ofNullable(descriptions.get(entry.summary()))
                        .ifPresent(description -> next.descriptions.put(entry.summary(), description));
            }
        }
        return next;
    }

    Texts texts() {
        return texts;
    }

    String rule(LedgerEntry entry) {
        return texts.of(calculator.titleOf(entry.item()));
    }

    String description(LedgerEntry entry) {
        String description = descriptions.get(entry.summary());
        if (description == null) {
            // An item that names no version would be settled again just to find it.
            Item named = entry.item().withTariff(versionId(entry));
            description = InputSummary.of(named, calculator, texts).description();
            descriptions.put(entry.summary(), description);
        }
        return description;
    }

    String version(LedgerEntry entry) {
        String id = versionId(entry);
        return calculator.library().find(id).map(TariffVersion::name).orElse(id);
    }

    /** The reason for a refusal, or the answer of an item that has no amounts; else empty. */
    String remark(LedgerEntry entry) {
        ItemSummary summary = entry.summary();
        if (summary.refusal() != null) {
            return texts.cited(summary.refusal().message(), summary.refusal().clause());
        }
        return summary.amounts().isEmpty() && summary.answer() != null ? texts.of(summary.answer()) : "";
    }

    String net(LedgerEntry entry) {
        if (entry.summary().isRefused()) {
            return texts.get("case.refused");
        }
        return entry.summary().amounts().isEmpty()
                ? "–"
                : texts.money(entry.summary().net());
    }

    String sum(Breakdown breakdown, String key) {
        if (key.isEmpty()) {
            return texts.get(breakdown == Breakdown.MONTH ? "case.totals.undated" : "case.totals.ungrouped");
        }
        return switch (breakdown) {
            case MONTH -> texts.dates().month(YearMonth.parse(key));
            case RULE -> texts.of(calculator.rules().find(key).orElseThrow().title());
            case GROUP -> key;
        };
    }

    private static String versionId(LedgerEntry entry) {
        return Optional.ofNullable(entry.summary().version())
                .or(() -> Optional.ofNullable(entry.item().tariff()))
                .orElse("");
    }
}
