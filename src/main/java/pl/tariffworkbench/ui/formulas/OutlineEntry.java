package pl.tariffworkbench.ui.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.VersionRules;
import pl.tariffworkbench.analysis.checks.TariffFinding;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.Formula;
import pl.tariffworkbench.domain.tariff.FormulaPlace;
import pl.tariffworkbench.domain.tariff.RuleDefinition;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionFormulas;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * A line of the list of a version's rules, inputs and formulas.
 *
 * @param detail the formula, or what formulas call the input; may be empty
 */
record OutlineEntry(FormulaPlace place, Phrase title, Phrase detail, boolean hasFinding) {

    /** Each rule that the version defines or adds to, followed by its inputs and then its formulas. */
    static List<OutlineEntry> of(TariffVersion version, List<TariffFinding> findings) {
        Set<FormulaPlace> faulted = findings.stream()
                .flatMap(finding -> Stream.ofNullable(finding.place()))
                .collect(Collectors.toSet());
        VersionFormulas defined = version.formulas();
        VersionRules rules = new VersionRules(version);
        List<FormulaPlace> headings = Stream.concat(
                        defined.rules().stream().map(RuleDefinition::id),
                        defined.formulas().stream().map(Formula::rule))
                .map(FormulaPlace::ofRule)
                .distinct()
                .toList();

        List<OutlineEntry> entries = new ArrayList<>();
        for (FormulaPlace heading : headings) {
            Phrase title =
                    rules.find(heading.rule()).<Phrase>map(Rule::title).orElse(LocalText.verbatim(heading.rule()));
            entries.add(new OutlineEntry(heading, title, LocalText.verbatim(""), faulted.contains(heading)));
            defined.rule(heading.rule())
                    .ifPresent(rule -> rule.inputs().forEach(input -> {
                        FormulaPlace place = FormulaPlace.of(rule, input);
                        entries.add(new OutlineEntry(
                                place,
                                input.title(),
                                Message.of("formula.list.input", input.name()),
                                faulted.contains(place)));
                    }));
            for (Formula formula : defined.of(heading.rule())) {
                FormulaPlace place = FormulaPlace.of(formula);
                entries.add(new OutlineEntry(place, formula.title(), detailOf(formula), faulted.contains(place)));
            }
        }
        return entries;
    }

    private static Phrase detailOf(Formula formula) {
        String text = formula.expression().text().strip().replaceFirst("^=", "").replaceAll("\\s+", " ");
        return switch (formula.role()) {
            case CHARGE -> LocalText.verbatim("= " + text);
            case QUANTITY -> LocalText.verbatim(formula.symbol() + " = " + text);
            case REQUIREMENT -> Message.of("formula.list.requirement", text);
        };
    }
}
