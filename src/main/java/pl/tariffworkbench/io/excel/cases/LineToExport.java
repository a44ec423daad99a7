package pl.tariffworkbench.io.excel.cases;

import java.util.List;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.formula.OneLineFormulaWriter;

/**
 * A line with the texts and the formula of its row in a workbook.
 *
 * @param inSymbols its formula for a reader
 */
record LineToExport(
        Line line, Money amount, String charge, String clause, String inSymbols, ExcelFormulaTemplate formula) {

    static List<LineToExport> allOf(Outcome outcome, Texts texts) {
        OneLineFormulaWriter inSymbols = new OneLineFormulaWriter(texts);
        ExcelRoundingGuardDigits guards = new ExcelRoundingGuardDigits();
        return outcome.lines().stream()
                .map(line -> new LineToExport(
                        line,
                        line.amount(),
                        texts.of(line.component()),
                        texts.clause(line.clause()),
                        inSymbols.of(line.working()),
                        ExcelFormulaTemplate.ofAmount(line, guards)))
                .toList();
    }
}
