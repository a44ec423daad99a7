package pl.tariffworkbench.io.excel.live;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.excel.cases.FormulaSourceSheets;
import pl.tariffworkbench.io.excel.cases.ItemExcelFormulaBuilder;
import pl.tariffworkbench.io.excel.cases.SheetRelativeFormula;
import pl.tariffworkbench.io.excel.sheet.CellNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.formula.ShortFormula;

/**
 * The lines of some items under several versions or scenarios, as formulas over their inputs and the tariffs' figures.
 * Other sheets add them up.
 */
public final class VariantLinesSheet {
    /** A larger portfolio is exported as values, since each variant multiplies its formulas. */
    public static final int MOST_ITEMS = 1_000;

    private static final int NET_COLUMN = 6;
    private static final int VARIANT_COLUMN = 7;

    private record FigureKey(String version, TariffCellAddress address, Optional<BigDecimal> number) {}

    /** A line that covers several months. */
    private record Spanning(int variant, DayRange period, String cell) {}

    private final Texts texts;
    private final Calculator calculator;
    private final List<String> variants;
    private final FormulaSourceSheets calculation;
    private final ShortFormula inSymbols;
    private final FilterableSheetTable table;
    private final Map<FigureKey, String> figures = new HashMap<>();

    private final List<Spanning> spanning = new ArrayList<>();

    /** Each key is a column of numbers to sum by. Numbers are safer than names, in which SUMIFS sees wildcards. */
    public VariantLinesSheet(
            WorkbookWriter book, Calculator calculator, List<String> variants, List<String> keyTitles) {
        this.texts = book.texts();
        this.calculator = calculator;
        this.variants = variants;
        this.calculation = FormulaSourceSheets.withAddresses(book);
        this.inSymbols = new ShortFormula(texts);
        List<SheetColumn> columns = new ArrayList<>(List.of(
                SheetColumn.text(texts.get("excel.column.item"), 30),
                SheetColumn.text(texts.get("live.column.variant"), 26),
                SheetColumn.text(texts.get("live.column.period"), 26),
                SheetColumn.text(texts.get("excel.column.charge"), 34),
                SheetColumn.text(texts.get("excel.column.clause"), 17),
                SheetColumn.text(texts.get("excel.column.formula"), 44),
                SheetColumn.figures(texts.get("excel.column.net"), 19),
                SheetColumn.figures(texts.get("live.column.variantNumber"), 13)));
        keyTitles.forEach(title -> columns.add(SheetColumn.figures(title, 15)));
        this.table = new FilterableSheetTable(
                        book,
                        texts.get("excel.lines"),
                        texts.get("live.purpose"),
                        columns,
                        FilterableSheetTable.EXCEL_ROWS)
                .inFixedOrder();
    }

    /** Adds an item's settlement under each variant, and gives the formula of each net. Empty for a refused one. */
    public List<Optional<String>> add(String name, List<Settlement> byVariant, Function<Line, List<Integer>> keys) {
        // Variants that read the same inputs share their cells, so that a quantity is changed in one place.
        Map<Value.Entries, List<Integer>> byInputs = IntStream.range(0, byVariant.size())
                .boxed()
                .filter(variant -> byVariant.get(variant).outcome().whyRefused().isEmpty())
                .collect(Collectors.groupingBy(
                        variant -> byVariant.get(variant).item().inputs(), LinkedHashMap::new, Collectors.toList()));
        List<Optional<String>> nets = new ArrayList<>(Collections.nCopies(byVariant.size(), Optional.empty()));
        for (List<Integer> alike : byInputs.values()) {
            String label = byInputs.size() == 1
                    ? name
                    : texts.get(
                            "core.cited",
                            name,
                            alike.stream().map(variants::get).toList());
            ItemExcelFormulaBuilder formulas = calculation.add(
                    together(label, alike.stream().map(byVariant::get).toList()), calculator);
            for (int variant : alike) {
                int first = table.size();
                byVariant
                        .get(variant)
                        .outcome()
                        .lines()
                        .forEach(line -> addLine(name, variant, line, formulas, keys.apply(line)));
                nets.set(
                        variant,
                        Optional.of(rounded(
                                table.blocks(first, table.size()), block -> "SUM(" + block.range(NET_COLUMN) + ")")));
            }
        }
        return nets;
    }

    /** The formula for a variant's lines that have a value in one of the keys. Ask once every item is added. */
    public String sumWhere(int variant, int key, int value) {
        return rounded(
                table.blocks(0, table.size()),
                block -> "SUMIFS(%s,%s,%s,%s,%s)"
                        .formatted(
                                block.range(NET_COLUMN),
                                block.range(VARIANT_COLUMN),
                                variant + 1,
                                block.range(VARIANT_COLUMN + 1 + key),
                                value));
    }

    /** The terms to add for a month's share, by days, of the lines that cover several. Each begins with a plus. */
    public String sharesIn(int variant, YearMonth month) {
        StringBuilder terms = new StringBuilder();
        for (Spanning line : spanning) {
            Optional<DayRange> part =
                    line.period().overlap(DayRange.of(month)).filter(days -> line.variant() == variant);
            if (part.isPresent()) {
                int upToEnd = new DayRange(line.period().from(), part.get().to()).length();
                // The difference of two rounded running sums, so that no grosz is lost.
                terms.append("+ROUND(ROUND(%1$s*%2$s/%4$s,8),2)-ROUND(ROUND(%1$s*%3$s/%4$s,8),2)"
                        .formatted(
                                line.cell(),
                                upToEnd,
                                upToEnd - part.get().length(),
                                line.period().length()));
            }
        }
        return terms.toString();
    }

    public static boolean coversSeveralMonths(Line line) {
        return line.period() != null
                && !line.period()
                        .firstMonth()
                        .equals(YearMonth.from(line.period().to()));
    }

    /** The reference to a figure's cell, if some line reads it. */
    public Optional<String> cellOf(TariffVersion version, TariffCellAddress address) {
        return Optional.ofNullable(figures.get(
                new FigureKey(version.id(), address, version.cell(address).flatMap(TariffCell::number))));
    }

    /** Puts these sheets after all the others, and opens the workbook at its first. */
    public void moveToEnd() {
        for (SheetWriter sheet : Stream.concat(table.sheets().stream(), calculation.sheets().stream())
                .toList()) {
            Workbook workbook = sheet.sheet().getWorkbook();
            workbook.setSheetOrder(sheet.name(), workbook.getNumberOfSheets() - 1);
            workbook.setActiveSheet(0);
            workbook.setSelectedTab(0);
        }
    }

    private void addLine(String name, int variant, Line line, ItemExcelFormulaBuilder formulas, List<Integer> keys) {
        SheetRelativeFormula amount = formulas.amountOf(line);
        for (Figure figure : TermTraversal.find(Figure.class, line.working())) {
            figures.computeIfAbsent(
                    new FigureKey(figure.version().id(), figure.address(), Optional.of(figure.number())),
                    key -> formulas.valueOf(figure.named(figure.symbol(), figure.unit(), figure.meaning()))
                            .on(""));
        }
        SheetRowWriter row = table.row()
                .text(name, ExcelStyle.QUIET)
                .text(variants.get(variant))
                .text(texts.period(line.period()))
                .text(texts.of(line.component()))
                .text(texts.clause(line.clause()))
                .text(inSymbols.of(line.working()));
        row.amount(amount.on(row.sheetName()), line.amount(), ExcelStyle.BODY);
        if (coversSeveralMonths(line)) {
            spanning.add(new Spanning(
                    variant, requireNonNull(line.period()), row.last().reference()));
        }
        Stream.concat(Stream.of(variant + 1), keys.stream())
                .forEach(key -> row.number(BigDecimal.valueOf(key), CellNumberFormats.GENERAL, ExcelStyle.QUIET));
    }

    private static Settlement together(String label, List<Settlement> alike) {
        List<Line> lines =
                alike.stream().flatMap(each -> each.outcome().lines().stream()).toList();
        Settlement first = alike.get(0);
        return new Settlement(
                first.item().withId(label),
                new Outcome.Settled(
                        lines,
                        List.of(),
                        Value.Entries.EMPTY,
                        List.of(),
                        first.outcome().versions()));
    }

    private static String rounded(
            List<FilterableSheetTable.Block> blocks, Function<FilterableSheetTable.Block, String> sum) {
        return blocks.isEmpty() ? "0" : blocks.stream().map(sum).collect(Collectors.joining("+", "ROUND(", ",2)"));
    }
}
