package pl.tariffworkbench.io.excel.cases;

import java.math.BigDecimal;
import java.util.List;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.formula.ShortFormula;

/**
 * A line with what its row says of it.
 *
 * @param inSymbols its formula for a reader
 */
record DescribedLine(
        Line line, BigDecimal amount, String charge, String clause, String inSymbols, FormulaTemplate formula) {

    static List<DescribedLine> allOf(Outcome outcome, Texts texts) {
        ShortFormula inSymbols = new ShortFormula(texts);
        GuardDigits guards = new GuardDigits();
        return outcome.lines().stream()
                .map(line -> new DescribedLine(
                        line,
                        line.amount(),
                        texts.of(line.component()),
                        texts.clause(line.clause()),
                        inSymbols.of(line.working()),
                        FormulaTemplate.ofAmount(line, guards)))
                .toList();
    }
}
