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
import pl.tariffworkbench.io.excel.sheet.CellNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.formula.ShortFormula;

/** What stands between the inputs and the lines: counts from the calendar, and named steps. */
final class WorkingsSheet {

    private static final int SHOWN_PLACES = 6;
    private static final int MOST_SHARED_FACTS = 50_000;

    private final Texts texts;
    private final ShortFormula inSymbols;
    private final SymbolSheetTable references;
    private final FilterableSheetTable table;
    private final boolean sharesFacts;
    private final Map<CalendarOrCountFact, SheetRelativeFormula> sharedFacts = new HashMap<>();

    /** In a large case a count such as the hours of March stands once, for all the items. */
    WorkingsSheet(CaseWorkbookContext layout, SymbolSheetTable references, boolean sharesFacts) {
        this.sharesFacts = sharesFacts;
        this.references = references;
        texts = layout.texts();
        inSymbols = new ShortFormula(texts);
        table = references.steps(
                layout,
                "excel.workings",
                "excel.workings.purpose",
                List.of(
                        layout.item(),
                        layout.text("excel.column.meaning", 54),
                        layout.text("excel.column.formula", 44),
                        layout.figures("excel.column.value", 23),
                        layout.text("excel.column.unit", 16)));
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
                row.number(BigDecimal.valueOf(fact.number()), ExcelStyle.BODY).last();
        row.text(texts.unit(fact.unit()), ExcelStyle.QUIET);
        return references.toStep(row, cell, fact.symbol());
    }

    SheetRelativeFormula add(String item, Step step, SheetRelativeFormula formula) {
        SheetRowWriter row = start(item, step, inSymbols.of(step));
        return references.toStep(row, addValue(row, step, formula, texts), step.symbol());
    }

    /** Writes a step's formula and its unit in the next two cells of any row. */
    static SheetAddress addValue(SheetRowWriter row, Step step, SheetRelativeFormula formula, Texts texts) {
        SheetAddress cell = row.formula(
                        formula.on(row.sheetName()),
                        ExcelRoundingGuardDigits.decimalOf(step.value()),
                        formatOf(step),
                        ExcelStyle.BODY)
                .last();
        row.text(texts.unit(step.unit()), ExcelStyle.QUIET);
        return cell;
    }

    private static String formatOf(Step step) {
        Rational value = step.value();
        if (!value.fitsIn(SHOWN_PLACES)) {
            return CellNumberFormats.fixed(SHOWN_PLACES);
        }
        boolean wholeGroszes = step.unit() == Unit.PLN && value.fitsIn(Money.PLACES);
        return CellNumberFormats.of(
                wholeGroszes
                        ? value.round(Money.PLACES)
                        : value.round(SHOWN_PLACES).stripTrailingZeros());
    }

    private SheetRowWriter start(String item, Term.Symbolic term, String formula) {
        return table.row()
                .text(item, ExcelStyle.QUIET)
                .text(texts.of(term.meaning()))
                .text(formula);
    }
}
