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
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.excel.cases.FormulaSourceSheets;
import pl.tariffworkbench.io.excel.cases.ItemExcelFormulaBuilder;
import pl.tariffworkbench.io.excel.cases.SheetRelativeFormula;
import pl.tariffworkbench.io.excel.sheet.CommonExcelFormulas;
import pl.tariffworkbench.io.excel.sheet.ExcelNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowRange;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.formula.OneLineFormulaWriter;

/**
 * Writes the lines of items under several versions or scenarios, as formulas over their inputs and the tariffs'
 * figures. Other sheets add them up.
 */
public final class VariantLinesSheet {
    /** A larger portfolio is exported as values, since each variant multiplies its formulas. */
    public static final int MOST_ITEMS = 1_000;

    private static final int NET_COLUMN = 6;
    private static final int VARIANT_COLUMN = 7;

    private record FigureKey(String version, TariffCellAddress address, Optional<BigDecimal> number) {}

    /** A line that covers several months. */
    private record SpanningLine(int variant, DayRange period, String cell) {}

    private final WorkbookWriter workbook;
    private final Texts texts;
    private final Calculator calculator;
    private final List<String> variants;
    private final FormulaSourceSheets sources;
    private final OneLineFormulaWriter inSymbols;
    private final FilterableSheetTable table;
    private final Map<FigureKey, String> figures = new HashMap<>();

    private final List<SpanningLine> spanning = new ArrayList<>();

    /**
     * Each line has a column for each breakdown, with the number of the row that it counts in there. Numbers are safer to
     * sum by than names, in which SUMIFS sees wildcards.
     */
    public VariantLinesSheet(
            WorkbookWriter workbook, Calculator calculator, List<String> variants, List<Message> breakdowns) {
        this.workbook = workbook;
        this.texts = workbook.texts();
        this.calculator = calculator;
        this.variants = variants;
        this.sources = FormulaSourceSheets.withAddresses(workbook);
        this.inSymbols = new OneLineFormulaWriter(texts);
        List<SheetColumn> columns = new ArrayList<>(List.of(
                SheetColumn.text(texts.get("excel.column.item"), 30),
                SheetColumn.text(texts.get("live.column.variant"), 26),
                SheetColumn.text(texts.get("live.column.period"), 26),
                SheetColumn.text(texts.get("excel.column.charge"), 34),
                SheetColumn.text(texts.get("excel.column.clause"), 17),
                SheetColumn.text(texts.get("excel.column.formula"), 44),
                SheetColumn.figures(texts.get("excel.column.net"), 19),
                SheetColumn.figures(texts.get("live.column.variantNumber"), 13)));
        breakdowns.forEach(title -> columns.add(SheetColumn.figures(texts.get("live.column.rowIn", title), 15)));
        this.table = workbook.table(texts.get("excel.lines"), texts.get("live.purpose"), columns)
                .inFixedOrder();
    }

    /**
     * Adds an item's settlement under each variant, and gives the formula of each net. Empty for a refused one.
     *
     * @param rowsOf the row that a line counts in, in each breakdown
     */
    public List<Optional<String>> add(String name, List<Settlement> byVariant, Function<Line, List<Integer>> rowsOf) {
        // Variants that read the same inputs share their cells, so that a quantity is changed in one place.
        Map<Value.Entries, List<Integer>> byInputs = IntStream.range(0, byVariant.size())
                .boxed()
                .filter(variant -> byVariant.get(variant).outcome().whyRefused().isEmpty())
                .collect(Collectors.groupingBy(
                        variant -> byVariant.get(variant).item().inputs(), LinkedHashMap::new, Collectors.toList()));
        List<Optional<String>> nets = new ArrayList<>(Collections.nCopies(byVariant.size(), Optional.empty()));
        for (List<Integer> alike : byInputs.values()) {
            List<String> sharing = alike.stream().map(variants::get).toList();
            String label = byInputs.size() == 1 ? name : texts.get("core.cited", name, sharing);
            Settlement merged = merge(label, alike.stream().map(byVariant::get).toList());
            ItemExcelFormulaBuilder formulas = sources.add(merged, calculator);
            for (int variant : alike) {
                int first = table.size();
                for (Line line : byVariant.get(variant).outcome().lines()) {
                    addLine(name, variant, line, formulas, rowsOf.apply(line));
                }
                nets.set(variant, Optional.of(sumFrom(first)));
            }
        }
        return nets;
    }

    /** The formula that sums a variant's lines in one row of a breakdown. Call it after all items are added. */
    public String sumInRow(int variant, int breakdown, int rowNumber) {
        List<String> sums = new ArrayList<>();
        for (SheetRowRange block : table.blocks()) {
            String ofVariant = block.range(VARIANT_COLUMN) + "," + (variant + 1);
            String inRow = block.range(VARIANT_COLUMN + 1 + breakdown) + "," + rowNumber;
            sums.add("SUMIFS(" + block.range(NET_COLUMN) + "," + ofVariant + "," + inRow + ")");
        }
        return CommonExcelFormulas.sum(sums);
    }

    /**
     * The formula terms, each beginning with a plus, for a month's share by days of the lines that span several months.
     */
    public String sharesIn(int variant, YearMonth month) {
        StringBuilder terms = new StringBuilder();
        for (SpanningLine line : spanning) {
            DayRange period = line.period();
            Optional<DayRange> part = period.overlap(DayRange.of(month));
            if (line.variant() == variant && part.isPresent()) {
                int upToEnd = new DayRange(period.from(), part.get().to()).length();
                // The difference of two rounded running sums, so that no grosz is lost.
                terms.append("+ROUND(ROUND(%1$s*%2$s/%4$s,8),2)-ROUND(ROUND(%1$s*%3$s/%4$s,8),2)"
                        .formatted(line.cell(), upToEnd, upToEnd - part.get().length(), period.length()));
            }
        }
        return terms.toString();
    }

    public static boolean coversSeveralMonths(Line line) {
        DayRange period = line.period();
        return period != null && !period.firstMonth().equals(YearMonth.from(period.to()));
    }

    /** The reference to a figure's cell, if some line reads it. */
    public Optional<String> cellOf(TariffVersion version, TariffCellAddress address) {
        return Optional.ofNullable(figures.get(
                new FigureKey(version.id(), address, version.cell(address).flatMap(TariffCell::number))));
    }

    /** Puts these sheets after all the others, and opens the workbook at its first. */
    public void moveToEnd() {
        workbook.moveToEnd(table.sheets());
        workbook.moveToEnd(sources.sheets());
    }

    private void addLine(String name, int variant, Line line, ItemExcelFormulaBuilder formulas, List<Integer> rows) {
        SheetRelativeFormula amount = formulas.amountOf(line);
        for (Figure figure : TermTraversal.find(Figure.class, line.working())) {
            figures.computeIfAbsent(
                    new FigureKey(figure.version().id(), figure.address(), Optional.of(figure.number())),
                    key -> formulas.valueOf(figure.named(figure.symbol(), figure.unit(), figure.meaning()))
                            .on(""));
        }
        SheetRowWriter row = table.row()
                .quietText(name)
                .text(variants.get(variant))
                .text(texts.period(line.period()))
                .text(line.component())
                .text(texts.clause(line.clause()))
                .text(inSymbols.of(line.working()));
        row.amount(amount.on(row.sheetName()), line.amount());
        if (coversSeveralMonths(line)) {
            spanning.add(new SpanningLine(
                    variant, requireNonNull(line.period()), row.last().reference()));
        }
        Stream.concat(Stream.of(variant + 1), rows.stream())
                .map(BigDecimal::valueOf)
                .forEach(number -> row.number(number, ExcelNumberFormats.GENERAL, ExcelStyle.QUIET));
    }

    private String sumFrom(int firstRow) {
        return CommonExcelFormulas.sum(table.blocks(firstRow, table.size()).stream()
                .map(block -> "SUM(" + block.range(NET_COLUMN) + ")")
                .toList());
    }

    /** One settlement with the lines of several that have the same inputs. */
    private static Settlement merge(String label, List<Settlement> alike) {
        List<Line> lines =
                alike.stream().flatMap(each -> each.outcome().lines().stream()).toList();
        Settlement first = alike.get(0);
        List<TariffVersion> versions = first.outcome().versions();
        Outcome merged = new Outcome.Settled(lines, List.of(), Value.Entries.EMPTY, List.of(), versions);
        return new Settlement(first.item().withId(label), merged);
    }
}
