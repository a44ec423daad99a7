package pl.tariffworkbench.io.excel.cases;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.io.excel.sheet.CellRole;
import pl.tariffworkbench.io.excel.sheet.Formats;
import pl.tariffworkbench.io.excel.sheet.LongTable;
import pl.tariffworkbench.io.excel.sheet.RowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.formula.ShortFormula;

/** Every charge and rebate, and the formulas that add them up. */
final class LinesSheet {

    static final int FIRST_DAY_COLUMN = 1;
    static final int NET_COLUMN = 6;
    static final int VAT_COLUMN = 7;

    private final Texts texts;
    private final ShortFormula inSymbols;
    private final VatRate vat;
    private final LongTable table;
    private final NavigableMap<YearMonth, BigDecimal> byMonth = new TreeMap<>();
    private Optional<BigDecimal> undated = Optional.empty();

    LinesSheet(CaseWorkbookContext layout, VatRate vat) {
        this.texts = layout.texts();
        this.inSymbols = new ShortFormula(texts);
        this.vat = vat;
        List<SheetColumn> columns = new ArrayList<>(List.of(
                layout.item(),
                layout.text("excel.column.from", 14),
                layout.text("excel.column.to", 14),
                layout.text("excel.column.charge", 34),
                layout.text("excel.column.clause", 19),
                layout.text("excel.column.formula", 48),
                layout.figures("excel.column.net", 19)));
        if (vat.isByLine()) {
            columns.add(layout.figures("excel.column.vat", 17));
        }
        this.table = layout.table("excel.lines", "excel.lines.purpose", columns);
    }

    List<SheetWriter> sheets() {
        return table.sheets();
    }

    int size() {
        return table.size();
    }

    NavigableMap<YearMonth, BigDecimal> byMonth() {
        return byMonth;
    }

    /** The sum of the lines that have no period, if there are any. */
    Optional<BigDecimal> undated() {
        return undated;
    }

    void add(String item, Line line, CellFormula formula) {
        BigDecimal amount = line.amount();
        RowWriter row = table.row().text(item, CellRole.QUIET);
        DayRange period = line.period();
        if (period == null) {
            row.text(texts.period(null)).text("");
            undated = Optional.of(undated.orElse(Money.ZERO).add(amount));
        } else {
            row.day(period.from(), CellRole.BODY).day(period.to(), CellRole.BODY);
            byMonth.merge(period.firstMonth(), amount, BigDecimal::add);
        }
        row.text(texts.of(line.component()))
                .text(texts.clause(line.clause()))
                .text(inSymbols.of(line.working()))
                .formula(formula.on(row.sheetName()), amount, Formats.MONEY, CellRole.BODY);
        if (vat.isByLine()) {
            row.formula(
                    vat.formulaOn(amount, row.last()),
                    Vat.on(amount, vat.terms().percent()),
                    Formats.MONEY,
                    CellRole.BODY);
        }
    }

    /** Formulas over the lines from one index up to, but not including, another. */
    LineSums sums(int from, int to) {
        return new LineSums(table.blocks(from, to), to - from);
    }

    LineSums sums() {
        return sums(0, size());
    }
}
