package pl.tariffworkbench.ui.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.FormulaTargetRules;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.InputDefinition;
import pl.tariffworkbench.domain.tariff.OwnRuleAndFormulaDefinitions;
import pl.tariffworkbench.domain.tariff.RuleDefinition;
import pl.tariffworkbench.domain.tariff.RuleInputOrFormulaAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * One row in the list of a version's rules, inputs and formulas.
 *
 * @param detail the formula's text, or the input's name in formulas; may be empty
 */
record FormulaOutlineRow(RuleInputOrFormulaAddress place, Phrase title, Phrase detail, boolean hasFinding) {

    /** Each rule that the version defines or adds to, followed by its inputs and then its formulas. */
    static List<FormulaOutlineRow> of(TariffVersion version, List<TariffCheckFinding> findings) {
        Set<RuleInputOrFormulaAddress> withFindings = findings.stream()
                .flatMap(finding -> Stream.ofNullable(finding.place()))
                .collect(Collectors.toSet());
        OwnRuleAndFormulaDefinitions defined = version.formulas();
        FormulaTargetRules rules = new FormulaTargetRules(version);
        List<RuleInputOrFormulaAddress> headings = defined.ruleIds()
                .map(RuleInputOrFormulaAddress::ofRule)
                .distinct()
                .toList();

        List<FormulaOutlineRow> rows = new ArrayList<>();
        for (RuleInputOrFormulaAddress heading : headings) {
            Phrase title = rules.titleOf(heading.rule());
            rows.add(new FormulaOutlineRow(heading, title, BilingualText.verbatim(""), withFindings.contains(heading)));
            for (InputDefinition input :
                    defined.rule(heading.rule()).map(RuleDefinition::inputs).orElse(List.of())) {
                RuleInputOrFormulaAddress place =
                        new RuleInputOrFormulaAddress(RuleInputOrFormulaAddress.Kind.INPUT, heading.rule(), input.id());
                Message detail = Message.of("formula.list.input", input.name());
                rows.add(new FormulaOutlineRow(place, input.title(), detail, withFindings.contains(place)));
            }
            for (FormulaDefinition formula : defined.of(heading.rule())) {
                RuleInputOrFormulaAddress place = formula.place();
                rows.add(
                        new FormulaOutlineRow(place, formula.title(), detailOf(formula), withFindings.contains(place)));
            }
        }
        return rows;
    }

    private static Phrase detailOf(FormulaDefinition formula) {
        String text = formula.expression().text().strip().replaceFirst("^=", "").replaceAll("\\s+", " ");
        return switch (formula.role()) {
            case CHARGE -> BilingualText.verbatim("= " + text);
            case QUANTITY -> BilingualText.verbatim(formula.symbol() + " = " + text);
            case REQUIREMENT -> Message.of("formula.list.requirement", text);
        };
    }
}
