package pl.tariffworkbench.io.excel.cases;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import pl.tariffworkbench.domain.calculation.Fact;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Money;

/** Turns one item's workings into formulas, and gives a cell to each figure, fact and step that they use. */
public final class ItemFormulas {

    private final String item;
    private final FiguresSheet figures;
    private final WorkingsSheet workings;
    private final Map<Term.Symbolic, CellFormula> cells;
    private final GuardDigits guards = new GuardDigits();

    ItemFormulas(String item, Map<Input, CellFormula> inputs, FiguresSheet figures, WorkingsSheet workings) {
        this.item = item;
        this.figures = figures;
        this.workings = workings;
        this.cells = new HashMap<>(inputs);
    }

    /** The line's working, rounded to the grosz. */
    public CellFormula amountOf(Line line) {
        return formulaOf(FormulaLimits.fittedDefinition(line.working()).rounded(Money.PLACES));
    }

    public CellFormula valueOf(Step step) {
        return formulaOf(cells.containsKey(step) ? step : FormulaLimits.fittedDefinition(step));
    }

    private CellFormula formulaOf(Term term) {
        place(term);
        return sheet ->
                new ExcelNotation(symbol -> requireNonNull(cells.get(symbol)).on(sheet), guards).formula(term);
    }

    private void place(Term term) {
        if (!(term instanceof Term.Symbolic symbol)) {
            for (Term operand : term.operands()) {
                place(operand);
            }
        } else if (!cells.containsKey(symbol)) {
            cells.put(symbol, newCell(symbol));
        }
    }

    private CellFormula newCell(Term.Symbolic symbol) {
        if (symbol instanceof Figure figure) {
            return figures.cellOf(figure);
        }
        if (symbol instanceof Fact fact) {
            return workings.add(item, fact);
        }
        // Every input had its cell from the start.
        Step step = (Step) symbol;
        return workings.add(item, step, valueOf(step));
    }
}
