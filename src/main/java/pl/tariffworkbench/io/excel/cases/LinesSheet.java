package pl.tariffworkbench.io.excel.cases;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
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
import pl.tariffworkbench.io.excel.sheet.CellNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;

/** Every charge and rebate, and the formulas that add them up. */
final class LinesSheet {

    private final WorkbookWriter book;
    private final Texts texts;
    private final VatRateSheetCells vat;
    private final boolean large;
    private final List<SheetColumn> columns = new ArrayList<>();
    private final Map<LinesSheetColumn, Integer> positions = new EnumMap<>(LinesSheetColumn.class);
    private final FilterableSheetTable table;
    private final Map<String, Integer> sheetIndexes = new HashMap<>();
    private final NavigableMap<YearMonth, Money> byMonth = new TreeMap<>();
    private Optional<Money> undated = Optional.empty();

    /** A large case has its amounts in groszes too, for exact sums. */
    LinesSheet(CaseWorkbookContext layout, VatRateSheetCells vat, boolean large) {
        this.book = layout.book();
        this.texts = layout.texts();
        this.vat = vat;
        this.large = large;
        layOutColumns(layout);
        this.table = layout.table("excel.lines", "excel.lines.purpose", columns);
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
        return new LinesSheetSumFormulas(sheetIndexes.size(), large);
    }

    /** Names the columns, now that their length is known. */
    List<SheetWriter> finish() {
        List<FilterableSheetTable.Block> blocks = table.blocks(0, table.size());
        for (int sheet = 0; sheet < blocks.size(); sheet++) {
            for (Map.Entry<LinesSheetColumn, Integer> column : positions.entrySet()) {
                book.defineName(column.getKey().nameOn(sheet), blocks.get(sheet).range(column.getValue()));
            }
        }
        return table.sheets();
    }

    private void layOutColumns(CaseWorkbookContext layout) {
        columns.add(layout.item());
        addColumn(LinesSheetColumn.FIRST_DAY, layout.text("excel.column.from", 14));
        columns.add(layout.text("excel.column.to", 14));
        columns.add(layout.text("excel.column.charge", 34));
        columns.add(layout.text("excel.column.clause", 19));
        columns.add(layout.text("excel.column.formula", 48));
        addColumn(LinesSheetColumn.NET, layout.figures("excel.column.net", 19));
        if (vat.areSeveral()) {
            addColumn(LinesSheetColumn.VAT_RATE, layout.figures("excel.column.vatRate", 13));
        }
        if (vat.isByLine()) {
            addColumn(LinesSheetColumn.VAT, layout.figures("excel.column.vat", 17));
        }
        addColumn(LinesSheetColumn.ITEM_NUMBER, layout.figures("excel.column.itemNumber", 15));
        if (large) {
            addColumn(LinesSheetColumn.NET_IN_GROSZES, layout.figures("excel.column.netInGroszes", 19));
        }
        if (large && vat.isByLine()) {
            addColumn(LinesSheetColumn.VAT_IN_GROSZES, layout.figures("excel.column.vatInGroszes", 17));
        }
    }

    private void addColumn(LinesSheetColumn key, SheetColumn column) {
        positions.put(key, columns.size());
        columns.add(column);
    }

    private void addLine(int number, Item item, LineToExport described, SheetRelativeFormula formula) {
        Line line = described.line();
        Money amount = described.amount();
        SheetRowWriter row = table.row().text(item.id(), ExcelStyle.QUIET);
        String sheet = row.sheetName();
        sheetIndexes.putIfAbsent(sheet, sheetIndexes.size());
        addPeriod(row, line.period(), amount);
        SheetAddress net = row.text(described.charge())
                .text(described.clause())
                .text(described.inSymbols())
                .amount(formula.on(sheet), amount, ExcelStyle.BODY)
                .last();

        BigDecimal percent = vat.terms().percentFor(item, line);
        if (vat.areSeveral()) {
            row.formula(vat.cellOf(percent).on(sheet), percent, CellNumberFormats.GENERAL, ExcelStyle.BODY);
        }
        if (vat.isByLine()) {
            String tax = VatRateSheetCells.formula(
                    amount, net.relative(), percent, vat.cellOf(percent).on(sheet));
            row.amount(tax, amount.percent(percent), ExcelStyle.BODY);
        }
        SheetAddress beforeNumber = row.last();
        row.number(BigDecimal.valueOf(number), CellNumberFormats.GENERAL, ExcelStyle.QUIET);
        if (large) {
            addInGroszes(row, net, amount);
        }
        if (large && vat.isByLine()) {
            addInGroszes(row, beforeNumber, amount.percent(percent));
        }
    }

    private void addPeriod(SheetRowWriter row, @Nullable DayRange period, Money amount) {
        if (period == null) {
            row.text(texts.period(null)).text("");
            undated = Optional.of(undated.orElse(Money.ZERO).plus(amount));
        } else {
            row.day(period.from(), ExcelStyle.BODY).day(period.to(), ExcelStyle.BODY);
            byMonth.merge(period.firstMonth(), amount, Money::plus);
        }
    }

    private static void addInGroszes(SheetRowWriter row, SheetAddress inZloty, Money amount) {
        String cell = inZloty.relative();
        row.formula(
                "IF(ISTEXT(" + cell + "),0,ROUND(" + cell + "*100,0))",
                amount.zloty().movePointRight(Money.PLACES),
                CellNumberFormats.WHOLE,
                ExcelStyle.QUIET);
    }

    /** Searching all the lines for every item of a large case is slow, so it is done only once they have been moved. */
    private String sumOfItem(int number, FilterableSheetTable.Block exported) {
        int sheet = requireNonNull(sheetIndexes.get(exported.sheet()));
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

    private String range(FilterableSheetTable.Block block, LinesSheetColumn column) {
        return block.range(requireNonNull(positions.get(column)));
    }
}
