package pl.tariffworkbench.io.excel.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.rule.Line;

/** Turns one item's workings into formulas, and gives a cell to each figure, fact and step that they use. */
public final class ItemExcelFormulaBuilder {

    private final String item;
    private final FiguresSheet figures;
    private final WorkingsSheet workings;
    private final Map<Term.Symbolic, ResolvedExcelFormula> cells;
    private final ExcelRoundingGuardDigits guards = new ExcelRoundingGuardDigits();

    ItemExcelFormulaBuilder(
            String item, Map<Input, ResolvedExcelFormula> inputs, FiguresSheet figures, WorkingsSheet workings) {
        this.item = item;
        this.figures = figures;
        this.workings = workings;
        this.cells = new HashMap<>(inputs);
    }

    /** The line's working, rounded to the grosz. */
    public ResolvedExcelFormula amountOf(Line line) {
        return fill(ExcelFormulaTemplate.ofAmount(line, guards));
    }

    public ResolvedExcelFormula valueOf(Step step) {
        ResolvedExcelFormula known = cells.get(step);
        return known != null
                ? known
                : fill(ExcelFormulaTemplate.of(LongExcelFormulaSplitter.fittedDefinition(step), guards));
    }

    ResolvedExcelFormula fill(ExcelFormulaTemplate template) {
        List<ResolvedExcelFormula> references =
                new ArrayList<>(template.symbols().size());
        for (Term.Symbolic symbol : template.symbols()) {
            references.add(cellOf(symbol));
        }
        return sheet -> template.filled(references, sheet);
    }

    private ResolvedExcelFormula cellOf(Term.Symbolic symbol) {
        if (symbol instanceof Figure figure) {
            return figures.cellOf(figure);
        }
        // A step's cell is made after those of its own symbols, which computeIfAbsent does not allow.
        ResolvedExcelFormula cell = cells.get(symbol);
        if (cell == null) {
            cell = newCell(symbol);
            cells.put(symbol, cell);
        }
        return cell;
    }

    private ResolvedExcelFormula newCell(Term.Symbolic symbol) {
        if (symbol instanceof CalendarOrCountFact fact) {
            return workings.add(item, fact);
        }
        // Every input had its cell from the start.
        Step step = (Step) symbol;
        return workings.add(item, step, valueOf(step));
    }
}
