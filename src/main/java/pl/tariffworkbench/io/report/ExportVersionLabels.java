package pl.tariffworkbench.io.report;

import java.util.stream.Collectors;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.text.Texts;

/** How exports name tariff versions. A draft is marked wherever it is named. */
public final class ExportVersionLabels {

    private ExportVersionLabels() {}

    public static String of(TariffVersion version, Texts texts) {
        return version.isDraft() ? texts.get("version.draft.name", version.name()) : version.name();
    }

    /** The versions that priced an item; nothing for a refused one. */
    public static String of(Outcome outcome, Texts texts) {
        return outcome.versions().stream().map(version -> of(version, texts)).collect(Collectors.joining(", "));
    }

    /** The version from which a carried-over figure was copied. */
    public static Phrase originOf(TariffCell carried) {
        return carried.note() == null ? Message.of("version.carried.noOrigin") : carried.note();
    }

    /** The rule and the versions, such as "Storage booking · GSP 1/2018". */
    public static String heading(Settlement settlement, Calculator calculator, Texts texts) {
        String rule = texts.of(calculator.titleOf(settlement.item()));
        return settlement.outcome().versions().isEmpty() ? rule : rule + " · " + of(settlement.outcome(), texts);
    }
}
