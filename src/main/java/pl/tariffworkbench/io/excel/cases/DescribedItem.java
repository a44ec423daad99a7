package pl.tariffworkbench.io.excel.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.Terms;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.io.report.VersionLabels;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.InputSummary;

/**
 * A settled item with what a workbook says of it. None of this depends on where its cells will stand.
 *
 * @param read the inputs that its formulas use
 */
record DescribedItem(
        Settlement settlement,
        String description,
        List<InputSummary.Row> inputs,
        List<Input> read,
        List<DescribedLine> lines) {

    static DescribedItem of(Settlement settlement, Calculator calculator, Texts texts) {
        InputSummary given = InputSummary.of(settlement, calculator, texts);
        String description = VersionLabels.heading(settlement, calculator, texts) + "\n" + given.description();
        return new DescribedItem(
                settlement,
                description.strip(),
                given.rows(),
                Terms.find(Input.class, allWorkings(settlement.outcome())),
                DescribedLine.allOf(settlement.outcome(), texts));
    }

    /** Its inputs, figures, facts and steps, with each line as a step. */
    int countSymbols() {
        return Terms.symbolsIn(allWorkings(settlement.outcome())).size();
    }

    /** As one term, so that a walk visits a step that many lines share only once. */
    private static Term allWorkings(Outcome outcome) {
        List<Step> all = new ArrayList<>();
        outcome.lines().forEach(line -> all.add(line.working()));
        outcome.findings()
                .forEach(finding -> Optional.ofNullable(finding.working()).ifPresent(all::add));
        return Term.sum(all);
    }
}
