package pl.tariffworkbench.io.excel.whatif;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.compare.FigureChangeWording;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.analysis.wholecase.CaseRevenue;
import pl.tariffworkbench.analysis.wholecase.ItemRevenue;
import pl.tariffworkbench.analysis.wholecase.RevenueBreakdown;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.live.VariantLinesSheet;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.text.Texts;

/** Exports the scenarios of a whole case. Up to {@link VariantLinesSheet#MOST_ITEMS} items, amounts are live formulas. */
public final class CaseScenariosWorkbook {
    private static final int MOST_CHARTED_ROWS = 36;
    private static final int REASON_WIDTH = 120;

    private final WorkbookWriter book;
    private final Texts texts;
    private final CaseRevenue revenue;
    private final List<Phrase> names;
    private final Optional<VariantLinesSheet> lines;

    private CaseScenariosWorkbook(WorkbookWriter book, CaseRevenue revenue) {
        this.book = book;
        this.texts = book.texts();
        this.revenue = revenue;
        this.names = revenue.names();
        this.lines = revenue.items().size() > VariantLinesSheet.MOST_ITEMS
                ? Optional.empty()
                : Optional.of(new VariantLinesSheet(
                        book,
                        revenue.variants().calculator(),
                        names.stream().map(texts::of).toList(),
                        Arrays.stream(RevenueBreakdown.values())
                                .map(key -> texts.get("live.column.rowIn", key.label()))
                                .toList()));
    }

    public static void write(CaseRevenue revenue, String title, Texts texts, Path file, Progress progress)
            throws FileProblem {
        WorkbookWriter.stream(
                file, title, texts, book -> new CaseScenariosWorkbook(book, revenue).write(title, progress));
    }

    private void write(String title, Progress progress) {
        SheetWriter summary = book.sheet(
                texts.get("study.sheet.scenarios"),
                List.of(
                        SheetColumn.text(texts.get("study.sheet.scenario"), ScenarioColumns.LABEL_WIDTH),
                        SheetColumn.figures(
                                ScenarioColumns.withUnit(texts.get("study.net"), Unit.PLN, texts),
                                ScenarioColumns.AMOUNT_WIDTH + ScenarioColumns.PERCENT_WIDTH),
                        SheetColumn.figures(texts.get("study.sheet.difference"), ScenarioColumns.AMOUNT_WIDTH),
                        SheetColumn.figures("%", ScenarioColumns.PERCENT_WIDTH)));
        FilterableSheetTable items = items(progress);
        if (items.size() > 0) {
            Arrays.stream(RevenueBreakdown.values()).forEach(this::breakdown);
        }
        leftOut();
        summary(summary, title, items.blocks(0, items.size()));
        lines.ifPresent(VariantLinesSheet::moveToEnd);
        if (revenue.versions().stream().anyMatch(TariffVersion::isDraft)) {
            book.markDraft(texts);
        }
    }

    private FilterableSheetTable items(Progress progress) {
        List<SheetColumn> columns = new ArrayList<>(ScenarioBreakdownSheet.columns(names, texts));
        columns.set(0, SheetColumn.text(texts.get("compare.column.item"), ScenarioColumns.LABEL_WIDTH));
        columns.add(SheetColumn.text(texts.get("revenue.column.group"), ScenarioColumns.LABEL_WIDTH / 2));
        FilterableSheetTable table = new FilterableSheetTable(
                book,
                texts.get("revenue.page.customers"),
                texts.of(cellsNote()),
                columns,
                FilterableSheetTable.EXCEL_ROWS);
        Map<RevenueBreakdown, Map<Phrase, Integer>> numbers = new EnumMap<>(RevenueBreakdown.class);
        revenue.breakdowns().forEach((breakdown, rows) -> numbers.put(breakdown, ScenarioColumns.rowNumbers(rows)));
        for (ItemRevenue item : revenue.items()) {
            progress.reached(table.size(), revenue.items().size());
            Optional<List<Optional<String>>> nets = lines.map(live -> live.add(
                    item.item().id(),
                    revenue.variants().settle(item.item()),
                    line -> numbers.entrySet().stream()
                            .map(rows -> requireNonNull(
                                    rows.getValue().get(rows.getKey().labelOf(item.group(), line))))
                            .toList()));
            ScenarioComparison.Row amounts = new ScenarioComparison.Row(
                    item.group(),
                    Optional.empty(),
                    item.nets().stream().map(ScenarioComparison.Entry::of).toList());
            SheetRowWriter row = table.row().text(item.item().id());
            SheetAddress baseline =
                    new SheetAddress(row.sheetName(), row.last().row(), ScenarioBreakdownSheet.columnOf(0));
            IntStream.range(0, names.size())
                    .forEach(variant -> ScenarioBreakdownSheet.writeEntry(
                            row, amounts, variant, nets.flatMap(live -> live.get(variant)), baseline, texts));
            row.text(texts.of(item.group()), ExcelStyle.QUIET);
        }
        return table;
    }

    private void breakdown(RevenueBreakdown breakdown) {
        List<ScenarioComparison.Row> rows = revenue.rows(breakdown);
        int key = List.of(RevenueBreakdown.values()).indexOf(breakdown);
        new ScenarioBreakdownSheet(
                        book,
                        names,
                        rows,
                        Optional.of(revenue.total()),
                        (row, variant) -> lines.map(live -> live.sumWhere(variant, key, row + 1)))
                .write(texts.of(breakdown.label()), List.of(cellsNote()), rows.size() <= MOST_CHARTED_ROWS);
    }

    private void leftOut() {
        FilterableSheetTable table = new FilterableSheetTable(
                book,
                texts.get("compare.sheet.leftOut"),
                texts.get("compare.sheet.leftOut.purpose"),
                List.of(SheetColumn.text(texts.get("compare.column.remarks"), REASON_WIDTH)),
                FilterableSheetTable.EXCEL_ROWS);
        revenue.leftOut().forEach(reason -> table.row().text(texts.of(reason)));
    }

    private void summary(SheetWriter sheet, String title, List<FilterableSheetTable.Block> items) {
        sheet.paragraph(title, ExcelStyle.TITLE);
        revenue.caveats().forEach(caveat -> sheet.paragraph(texts.of(caveat), ExcelStyle.ALERT));
        sheet.gap();
        sheet.header();
        SheetAddress baseline = new SheetAddress(sheet.name(), sheet.rows(), 1);
        for (int variant = 0; variant < names.size(); variant++) {
            int column = ScenarioBreakdownSheet.columnOf(variant);
            Optional<String> sum = items.stream()
                    .map(block -> block.range(column))
                    .reduce((first, next) -> first + "," + next)
                    .map("ROUND(SUM(%s),2)"::formatted);
            ScenarioBreakdownSheet.writeEntry(
                    sheet.row().text(texts.of(names.get(variant))), revenue.total(), variant, sum, baseline, texts);
        }
        for (int variant = 1; variant < names.size(); variant++) {
            sheet.section(
                    names.get(variant),
                    Stream.concat(revenue.changesOf(variant).stream(), revenue.spreadOf(variant).summary().stream())
                            .toList());
            for (ScenarioComparison.Row band : revenue.bands()) {
                sheet.row()
                        .text(texts.get("revenue.band.items", band.label()), ExcelStyle.QUIET)
                        .number(band.entries().get(variant).number().orElseThrow(), ExcelStyle.QUIET);
            }
        }
        sheet.section(Message.of("compare.heading.assumptions"), revenue.assumptions());
        sheet.section(
                Message.of("compare.heading.method"),
                List.of(Message.of("revenue.method"), cellsNote(), Message.of("revenue.sheet.fixed")));
        sheet.section(
                Message.of("compare.heading.sources"),
                revenue.versions().stream().map(FigureChangeWording::citation).toList());
    }

    private Message cellsNote() {
        return lines.isPresent()
                ? Message.of("study.sheet.amounts")
                : Message.of("revenue.sheet.values", VariantLinesSheet.MOST_ITEMS);
    }
}
