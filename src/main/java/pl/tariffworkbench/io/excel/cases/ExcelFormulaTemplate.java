package pl.tariffworkbench.io.excel.cases;

import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Money;

/**
 * An Excel formula with a gap for each symbol. It is written before the symbols have their cells, so on any thread.
 *
 * @param symbols one for each gap, in order, since {@link ExcelTermWriter} writes from left to right
 */
record ExcelFormulaTemplate(String text, List<Term.Symbolic> symbols) {

    private static final char GAP = '\0';
    private static final int USUAL_REFERENCE_CHARS = 20;

    static ExcelFormulaTemplate of(Term term, ExcelRoundingGuardDigits guards) {
        List<Term.Symbolic> symbols = new ArrayList<>();
        String gap = String.valueOf(GAP);
        ExcelTermWriter writer = new ExcelTermWriter(
                symbol -> {
                    symbols.add(symbol);
                    return gap;
                },
                guards);
        return new ExcelFormulaTemplate(writer.formula(term), symbols);
    }

    /** The line's working, rounded to the grosz. */
    static ExcelFormulaTemplate ofAmount(Line line, ExcelRoundingGuardDigits guards) {
        return of(LongExcelFormulaSplitter.fittedDefinition(line.working()).rounded(Money.PLACES), guards);
    }

    /** There is a cell for each of the symbols. */
    String filled(List<SheetRelativeFormula> cells, String sheet) {
        StringBuilder formula = new StringBuilder(text.length() + cells.size() * USUAL_REFERENCE_CHARS);
        int start = 0;
        for (SheetRelativeFormula cell : cells) {
            int gap = text.indexOf(GAP, start);
            formula.append(text, start, gap).append(cell.on(sheet));
            start = gap + 1;
        }
        return formula.append(text, start, text.length()).toString();
    }
}
