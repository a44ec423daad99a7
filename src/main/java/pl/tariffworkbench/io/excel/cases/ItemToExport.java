package pl.tariffworkbench.io.excel.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.io.report.ExportVersionLabels;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.InputSummary;

/**
 * A settled item with its texts, inputs and lines, ready for a workbook. None of it depends on cell addresses.
 *
 * @param read the inputs that its formulas use
 */
record ItemToExport(
        Settlement settlement,
        String description,
        List<InputSummary.Row> inputs,
        List<Input> read,
        List<LineToExport> lines) {

    static ItemToExport of(Settlement settlement, Calculator calculator, Texts texts) {
        InputSummary given = InputSummary.of(settlement, calculator, texts);
        String description = ExportVersionLabels.heading(settlement, calculator, texts) + "\n" + given.description();
        return new ItemToExport(
                settlement,
                description.strip(),
                given.rows(),
                inputsOf(settlement.outcome()),
                LineToExport.allOf(settlement.outcome(), texts));
    }

    /** Its inputs, figures, facts and steps, with each line as a step. */
    int countSymbols() {
        return TermTraversal.symbolsIn(Term.sum(allWorkings(settlement.outcome())))
                .size();
    }

    private static List<Input> inputsOf(Outcome outcome) {
        Set<Input> inputs = new LinkedHashSet<>();
        Set<Term> visited = Collections.newSetFromMap(new IdentityHashMap<>());
        allWorkings(outcome).forEach(working -> collectInputs(working, visited, inputs));
        return List.copyOf(inputs);
    }

    /** Unlike {@link TermTraversal#find}, it does not compare the figures on its way, which are most of a large case's terms. */
    private static void collectInputs(Term term, Set<Term> visited, Set<Input> inputs) {
        if ((term instanceof Step || term instanceof Input) && !visited.add(term)) {
            return;
        }
        if (term instanceof Input input) {
            inputs.add(input);
        }
        for (Term operand : term.operands()) {
            collectInputs(operand, visited, inputs);
        }
    }

    private static List<Step> allWorkings(Outcome outcome) {
        List<Step> all = new ArrayList<>();
        outcome.lines().forEach(line -> all.add(line.working()));
        outcome.findings()
                .forEach(finding -> Optional.ofNullable(finding.working()).ifPresent(all::add));
        return all;
    }
}
