package pl.tariffworkbench.io.excel.cases;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.cases.SymbolSheetTable.Reference;
import pl.tariffworkbench.io.excel.sheet.ExcelNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.formula.OneLineFormulaWriter;

/** Writes the sheet of intermediate values: facts such as counts from the calendar, and named steps. */
final class WorkingsSheet {

    private static final int SHOWN_PLACES = 6;
    private static final int MOST_SHARED_FACTS = 50_000;

    private final Texts texts;
    private final OneLineFormulaWriter inSymbols;
    private final SymbolSheetTable table;

    /** In a large case a count such as the hours of March stands once, for all the items. */
    private final boolean sharesFacts;

    private final Map<CalendarOrCountFact, SheetRelativeFormula> sharedFacts = new HashMap<>();

    WorkingsSheet(CaseWorkbookContext context) {
        sharesFacts = context.large();
        texts = context.texts();
        inSymbols = new OneLineFormulaWriter(texts);
        table = new SymbolSheetTable(
                context,
                context.large() ? Reference.ADDRESS : Reference.FIXED_NAME,
                "excel.workings",
                "excel.workings.purpose",
                List.of(
                        context.item(),
                        context.text("excel.column.meaning", 54),
                        context.text("excel.column.formula", 44),
                        context.figures("excel.column.value", 23),
                        context.text("excel.column.unit", 16)));
    }

    List<SheetWriter> sheets() {
        return table.sheets();
    }

    SheetRelativeFormula add(String item, CalendarOrCountFact fact) {
        if (!sharesFacts) {
            return addRow(item, fact);
        }
        if (sharedFacts.size() == MOST_SHARED_FACTS) {
            sharedFacts.clear();
        }
        return sharedFacts.computeIfAbsent(fact, first -> addRow(texts.get("excel.all"), fact));
    }

    private SheetRelativeFormula addRow(String item, CalendarOrCountFact fact) {
        SheetRowWriter row = start(item, fact, fact.symbol());
        SheetAddress cell =
                row.number(BigDecimal.valueOf(fact.number()), ExcelStyle.BODY).withUnit(fact.unit());
        return table.endRow(row, cell, fact.symbol());
    }

    SheetRelativeFormula add(String item, Step step, SheetRelativeFormula formula) {
        SheetRowWriter row = start(item, step, inSymbols.of(step));
        return table.endRow(row, addValue(row, step, formula), step.symbol());
    }

    /** Writes a step's formula and its unit in the next two cells of any row. */
    static SheetAddress addValue(SheetRowWriter row, Step step, SheetRelativeFormula formula) {
        BigDecimal value = ExcelRoundingGuardDigits.decimalOf(step.value());
        return row.formula(formula.on(row.sheetName()), value, formatOf(step)).withUnit(step.unit());
    }

    private static String formatOf(Step step) {
        Rational value = step.value();
        if (!value.fitsIn(SHOWN_PLACES)) {
            return ExcelNumberFormats.fixed(SHOWN_PLACES);
        }
        if (step.unit() == Unit.PLN && value.fitsIn(Money.PLACES)) {
            return ExcelNumberFormats.of(value.round(Money.PLACES));
        }
        return ExcelNumberFormats.of(value.round(SHOWN_PLACES).stripTrailingZeros());
    }

    private SheetRowWriter start(String item, Term.Symbolic term, String formula) {
        return table.row().quietText(item).text(term.meaning()).text(formula);
    }
}
