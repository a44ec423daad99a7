package pl.tariffworkbench.io.excel.cases;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.io.excel.sheet.ExcelNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowRange;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;

/** Writes the sheet with a row for each line of each item, and gives the formulas that add them up. */
final class LinesSheet {

    /** The label in place of the first day of a line that has no period. */
    static final String UNDATED_KEY = "core.period.none";

    private final WorkbookWriter book;
    private final VatRateSheetCells vat;

    /** A large case has its amounts in groszes too, for exact sums. */
    private final boolean large;

    private final List<SheetColumn> columns = new ArrayList<>();
    private final Map<LinesSheetColumn, Integer> positions = new EnumMap<>(LinesSheetColumn.class);
    private final FilterableSheetTable table;

    private final NavigableMap<YearMonth, Money> byMonth = new TreeMap<>();
    private Optional<Money> undated = Optional.empty();

    LinesSheet(CaseWorkbookContext context, VatRateSheetCells vat) {
        this.book = context.book();
        this.vat = vat;
        this.large = context.large();
        layOutColumns(context);
        this.table = context.table("excel.lines", "excel.lines.purpose", columns);
    }

    int size() {
        return table.size();
    }

    NavigableMap<YearMonth, Money> byMonth() {
        return byMonth;
    }

    /** The sum of the lines that have no period, if there are any. */
    Optional<Money> undated() {
        return undated;
    }

    /**
     * Adds an item's lines, and gives the formula of their sum.
     *
     * @param number the item's place in the case. Its id is no key: ids may repeat, and SUMIF takes 007 for 7.
     */
    String add(int number, ItemToExport item, ItemExcelFormulaBuilder formulas) {
        int first = table.size();
        for (LineToExport line : item.lines()) {
            addLine(number, item.settlement().item(), line, formulas.fill(line.formula()));
        }
        return sums().inZloty(table.blocks(first, table.size()).stream()
                .map(block -> sumOfItem(number, block))
                .toList());
    }

    LinesSheetSumFormulas sums() {
        return new LinesSheetSumFormulas(table.sheets().size(), large);
    }

    /** Names the columns, now that their length is known. */
    List<SheetWriter> finish() {
        List<SheetRowRange> blocks = table.blocks();
        for (int sheet = 0; sheet < blocks.size(); sheet++) {
            for (Map.Entry<LinesSheetColumn, Integer> column : positions.entrySet()) {
                book.defineName(column.getKey().nameOn(sheet), blocks.get(sheet).range(column.getValue()));
            }
        }
        return table.sheets();
    }

    private void layOutColumns(CaseWorkbookContext context) {
        columns.add(context.item());
        addColumn(LinesSheetColumn.FIRST_DAY, context.text("excel.column.from", 14));
        columns.add(context.text("excel.column.to", 14));
        columns.add(context.text("excel.column.charge", 34));
        columns.add(context.text("excel.column.clause", 19));
        columns.add(context.text("excel.column.formula", 48));
        addColumn(LinesSheetColumn.NET, context.figures("excel.column.net", 19));
        if (vat.areSeveral()) {
            addColumn(LinesSheetColumn.VAT_RATE, context.figures("excel.column.vatRate", 13));
        }
        if (vat.isByLine()) {
            addColumn(LinesSheetColumn.VAT, context.figures("excel.column.vat", 17));
        }
        addColumn(LinesSheetColumn.ITEM_NUMBER, context.figures("excel.column.itemNumber", 15));
        if (large) {
            addColumn(LinesSheetColumn.NET_IN_GROSZES, context.figures("excel.column.netInGroszes", 19));
        }
        if (large && vat.isByLine()) {
            addColumn(LinesSheetColumn.VAT_IN_GROSZES, context.figures("excel.column.vatInGroszes", 17));
        }
    }

    private void addColumn(LinesSheetColumn key, SheetColumn column) {
        positions.put(key, columns.size());
        columns.add(column);
    }

    private void addLine(int number, Item item, LineToExport described, SheetRelativeFormula formula) {
        Line line = described.line();
        Money amount = described.amount();
        addToSchedule(line.period(), amount);
        SheetRowWriter row = table.row().quietText(item.id()).period(line.period(), UNDATED_KEY);
        String sheet = row.sheetName();

        SheetAddress net = row.text(described.charge())
                .text(described.clause())
                .text(described.inSymbols())
                .amount(formula.on(sheet), amount)
                .last();

        BigDecimal percent = vat.terms().percentFor(item, line);
        if (vat.areSeveral()) {
            row.formula(vat.cellOf(percent).on(sheet), percent, ExcelNumberFormats.GENERAL);
        }
        if (vat.isByLine()) {
            String tax = VatRateSheetCells.formula(
                    amount, net.relative(), percent, vat.cellOf(percent).on(sheet));
            row.amount(tax, amount.percent(percent));
        }
        SheetAddress beforeNumber = row.last();
        row.number(BigDecimal.valueOf(number), ExcelNumberFormats.GENERAL, ExcelStyle.QUIET);
        if (large) {
            addInGroszes(row, net, amount);
        }
        if (large && vat.isByLine()) {
            addInGroszes(row, beforeNumber, amount.percent(percent));
        }
    }

    private void addToSchedule(@Nullable DayRange period, Money amount) {
        if (period == null) {
            undated = Optional.of(undated.orElse(Money.ZERO).plus(amount));
        } else {
            byMonth.merge(period.firstMonth(), amount, Money::plus);
        }
    }

    private static void addInGroszes(SheetRowWriter row, SheetAddress inZloty, Money amount) {
        String cell = inZloty.relative();
        String formula = "IF(ISTEXT(" + cell + "),0,ROUND(" + cell + "*100,0))";
        row.formula(formula, amount.zloty().movePointRight(Money.PLACES), ExcelNumberFormats.WHOLE, ExcelStyle.QUIET);
    }

    /** Searching all the lines for every item of a large case is slow, so it is done only if the reader has sorted them. */
    private String sumOfItem(int number, SheetRowRange exported) {
        int sheet = table.sheets().stream().map(SheetWriter::name).toList().indexOf(exported.sheet());
        LinesSheetColumn amounts = sums().netColumn();
        String searched = LinesSheetSumFormulas.sumIf(
                LinesSheetColumn.ITEM_NUMBER.nameOn(sheet), String.valueOf(number), amounts.nameOn(sheet));
        if (!large) {
            return searched;
        }
        String inPlace =
                "COUNTIF(" + range(exported, LinesSheetColumn.ITEM_NUMBER) + "," + number + ")=" + exported.size();
        return "IF(" + inPlace + ",SUM(" + range(exported, amounts) + ")," + searched + ")";
    }

    private String range(SheetRowRange block, LinesSheetColumn column) {
        return block.range(requireNonNull(positions.get(column)));
    }
}
