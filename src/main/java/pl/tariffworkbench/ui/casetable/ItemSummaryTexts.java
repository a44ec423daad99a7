package pl.tariffworkbench.ui.casetable;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.summary.CaseTotalsGrouping;
import pl.tariffworkbench.analysis.summary.SettledItemSummaries;
import pl.tariffworkbench.analysis.summary.SettledItemSummary;
import pl.tariffworkbench.analysis.summary.SummarisedItem;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.text.SearchTextNormalizer;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.InputSummary;

/**
 * The texts of an item's row in the case table. The text that a search looks through is slow to write, so it is cached.
 */
final class ItemSummaryTexts {

    private static final String SEPARATOR = " · ";

    private final Calculator calculator;
    private final Texts texts;
    private final Map<SettledItemSummary, String> searchTexts = Collections.synchronizedMap(new IdentityHashMap<>());

    ItemSummaryTexts(Calculator calculator, Texts texts) {
        this.calculator = calculator;
        this.texts = texts;
    }

    /** The texts for new summaries, keeping the cached search texts that are still valid. */
    ItemSummaryTexts forSummaries(SettledItemSummaries summaries, Texts language) {
        ItemSummaryTexts next = new ItemSummaryTexts(summaries.calculator(), language);
        if (language.language() == texts.language() && !searchTexts.isEmpty()) {
            for (SummarisedItem entry : summaries.entries()) {
                Optional.ofNullable(searchTexts.get(entry.summary()))
                        .ifPresent(text -> next.searchTexts.put(entry.summary(), text));
            }
        }
        return next;
    }

    Texts texts() {
        return texts;
    }

    String rule(SummarisedItem entry) {
        return texts.of(calculator.titleOf(entry.item()));
    }

    String period(SummarisedItem entry) {
        return Optional.ofNullable(entry.summary().period()).map(texts::period).orElse("");
    }

    /** The {@link #remark} if there is one. Otherwise the inputs, without the period, which has a column of its own. */
    String details(SummarisedItem entry) {
        String remark = remark(entry);
        if (!remark.isEmpty()) {
            return remark;
        }
        String period = period(entry);
        return Stream.of(description(entry).split(SEPARATOR, -1))
                .filter(part -> !part.equals(period))
                .collect(Collectors.joining(SEPARATOR));
    }

    /** Short enough for a cell of a grid: the group where there is one, else the rule. */
    String subject(SummarisedItem entry) {
        return entry.summary().group().isEmpty() ? rule(entry) : entry.summary().group();
    }

    String invoiceStatus(SummarisedItem entry) {
        return texts.get("case.verdict." + entry.invoiceStatus().code());
    }

    /** The invoice status, or nothing unless the item differs from its invoice. */
    String difference(SummarisedItem entry) {
        return entry.invoiceStatus().differs() ? invoiceStatus(entry) : "";
    }

    String description(SummarisedItem entry) {
        return InputSummary.of(entry.item(), calculator, texts).description();
    }

    /** Whether every one of the words occurs in the item's row. */
    boolean mentions(SummarisedItem entry, List<String> sought) {
        String shown = searchText(entry);
        String name = SearchTextNormalizer.plain(entry.item().id());
        return sought.stream().allMatch(word -> name.contains(word) || shown.contains(word));
    }

    /** The items whose search text is not cached yet. */
    List<SummarisedItem> unsearched(List<SummarisedItem> entries) {
        return Lists.without(entries, entry -> searchTexts.containsKey(entry.summary()));
    }

    String searchText(SummarisedItem entry) {
        String text = searchTexts.get(entry.summary());
        if (text == null) {
            // Outside the map's lock, so that several threads can write texts at once.
            text = SearchTextNormalizer.plain(
                    String.join(" ", rule(entry), description(entry), period(entry), version(entry), remark(entry)));
            searchTexts.put(entry.summary(), text);
        }
        return text;
    }

    String version(SummarisedItem entry) {
        String id = requireNonNullElse(
                entry.summary().version(), requireNonNullElse(entry.item().tariff(), ""));
        return calculator.library().find(id).map(TariffVersion::name).orElse(id);
    }

    /** The reason for a refusal, or the answer of an item that has no amounts; else empty. */
    String remark(SummarisedItem entry) {
        SettledItemSummary summary = entry.summary();
        if (summary.refusal() != null) {
            return texts.cited(summary.refusal().message(), summary.refusal().clause());
        }
        return summary.answer() != null ? texts.of(summary.answer()) : "";
    }

    String net(SummarisedItem entry) {
        if (entry.summary().isRefused()) {
            return texts.get("case.refused");
        }
        return entry.summary().isCharge() ? texts.money(entry.summary().net()) : "–";
    }

    /** Empty for an item that takes the case's rate. */
    String ownVat(SummarisedItem entry) {
        return entry.item().vat() == null
                ? ""
                : texts.get("core.total.vatAt", entry.item().vat());
    }

    String sum(CaseTotalsGrouping grouping, String key) {
        if (key.isEmpty()) {
            return texts.get(grouping == CaseTotalsGrouping.MONTH ? "case.totals.undated" : "case.totals.ungrouped");
        }
        return switch (grouping) {
            case MONTH -> texts.dates().month(YearMonth.parse(key));
            case RULE -> texts.of(calculator.rules().find(key).orElseThrow().title());
            case GROUP -> key;
        };
    }
}
