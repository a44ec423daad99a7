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
    private final TariffFiguresSheet figures;
    private final WorkingsSheet workings;
    private final Map<Term.Symbolic, SheetRelativeFormula> cells;
    private final ExcelRoundingGuardDigits guards = new ExcelRoundingGuardDigits();

    ItemExcelFormulaBuilder(
            String item, Map<Input, SheetRelativeFormula> inputs, TariffFiguresSheet figures, WorkingsSheet workings) {
        this.item = item;
        this.figures = figures;
        this.workings = workings;
        this.cells = new HashMap<>(inputs);
    }

    /** The line's working, rounded to the grosz. */
    public SheetRelativeFormula amountOf(Line line) {
        return fill(ExcelFormulaTemplate.ofAmount(line, guards));
    }

    public SheetRelativeFormula valueOf(Step step) {
        SheetRelativeFormula known = cells.get(step);
        return known != null
                ? known
                : fill(ExcelFormulaTemplate.of(LongExcelFormulaSplitter.fittedDefinition(step), guards));
    }

    SheetRelativeFormula fill(ExcelFormulaTemplate template) {
        List<SheetRelativeFormula> references =
                new ArrayList<>(template.symbols().size());
        for (Term.Symbolic symbol : template.symbols()) {
            references.add(cellOf(symbol));
        }
        return sheet -> template.filled(references, sheet);
    }

    private SheetRelativeFormula cellOf(Term.Symbolic symbol) {
        if (symbol instanceof Figure figure) {
            return figures.cellOf(figure);
        }
        // A step's cell is made after those of its own symbols, which computeIfAbsent does not allow.
        SheetRelativeFormula cell = cells.get(symbol);
        if (cell == null) {
            cell = newCell(symbol);
            cells.put(symbol, cell);
        }
        return cell;
    }

    private SheetRelativeFormula newCell(Term.Symbolic symbol) {
        if (symbol instanceof CalendarOrCountFact fact) {
            return workings.add(item, fact);
        }
        // Every input had its cell from the start.
        Step step = (Step) symbol;
        return workings.add(item, step, valueOf(step));
    }
}
