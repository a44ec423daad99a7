package pl.tariffworkbench.io.excel.whatif;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.analysis.wholecase.CaseRevenueByVariant;
import pl.tariffworkbench.analysis.wholecase.ItemRevenueByVariant;
import pl.tariffworkbench.analysis.wholecase.RevenueBreakdownKind;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.live.VariantLinesSheet;
import pl.tariffworkbench.io.excel.sheet.CommonExcelFormulas;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowRange;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.text.Texts;

/** Exports the scenarios of a whole case. Up to {@link VariantLinesSheet#MOST_ITEMS} items, amounts are live formulas. */
public final class CaseScenariosWorkbook {
    private static final int MOST_CHARTED_ROWS = 36;
    private static final int REASON_WIDTH = 120;
    private static final List<RevenueBreakdownKind> BREAKDOWNS = List.of(RevenueBreakdownKind.values());

    private final WorkbookWriter workbook;
    private final Texts texts;
    private final CaseRevenueByVariant revenue;
    private final List<Phrase> names;
    private final Optional<VariantLinesSheet> lines;
    private final Map<RevenueBreakdownKind, Map<Phrase, Integer>> rowNumbers =
            new EnumMap<>(RevenueBreakdownKind.class);

    private CaseScenariosWorkbook(WorkbookWriter workbook, CaseRevenueByVariant revenue) {
        this.workbook = workbook;
        this.texts = workbook.texts();
        this.revenue = revenue;
        this.names = revenue.names();
        revenue.breakdowns().forEach((kind, rows) -> rowNumbers.put(kind, ScenarioBreakdownSheet.rowNumbers(rows)));
        this.lines = revenue.items().size() > VariantLinesSheet.MOST_ITEMS
                ? Optional.empty()
                : Optional.of(new VariantLinesSheet(
                        workbook,
                        revenue.pricer().calculator(),
                        names.stream().map(texts::of).toList(),
                        BREAKDOWNS.stream().map(RevenueBreakdownKind::label).toList()));
    }

    public static void write(CaseRevenueByVariant revenue, String title, Texts texts, Path file, Progress progress)
            throws FileProblem {
        WorkbookWriter.stream(
                file, title, texts, workbook -> new CaseScenariosWorkbook(workbook, revenue).write(title, progress));
    }

    private void write(String title, Progress progress) {
        String net = texts.withUnit(Message.of("study.net"), Unit.PLN);
        SheetWriter summary =
                workbook.sheet(texts.get("study.sheet.scenarios"), ScenarioSheetColumns.forOneMeasure(net, texts));
        FilterableSheetTable items = writeItems(progress);
        if (items.size() > 0) {
            BREAKDOWNS.forEach(this::writeBreakdown);
        }
        writeLeftOut();
        writeSummary(summary, title, items.blocks());
        lines.ifPresent(VariantLinesSheet::moveToEnd);
        workbook.markIfAnyDraft(revenue.versions());
    }

    private FilterableSheetTable writeItems(Progress progress) {
        List<SheetColumn> columns = Lists.plus(
                ScenarioSheetColumns.sideBySide(texts.get("compare.column.item"), names, texts),
                SheetColumn.text(texts.get("revenue.column.group"), ScenarioSheetColumns.LABEL_WIDTH / 2));
        FilterableSheetTable table =
                workbook.table(texts.get("revenue.page.customers"), texts.of(cellsNote()), columns);

        for (ItemRevenueByVariant item : revenue.items()) {
            progress.reached(table.size(), revenue.items().size());
            Optional<List<Optional<String>>> nets = lines.map(live ->
                    live.add(item.item().id(), revenue.pricer().settle(item.item()), line -> rowsOf(item, line)));
            ScenarioComparison.Row amounts = new ScenarioComparison.Row(
                    item.group(),
                    Optional.empty(),
                    item.nets().stream().map(ScenarioComparison.Entry::of).toList());
            SheetRowWriter row = table.row().text(item.item().id());
            ScenarioSheetColumns.writeEntries(row, amounts, variant -> nets.flatMap(live -> live.get(variant)));
            row.quietText(texts.of(item.group()));
        }
        return table;
    }

    /** The row that a line counts in, in each breakdown. */
    private List<Integer> rowsOf(ItemRevenueByVariant item, Line line) {
        return rowNumbers.entrySet().stream()
                .map(rows -> requireNonNull(rows.getValue().get(rows.getKey().labelOf(item.group(), line))))
                .toList();
    }

    private void writeBreakdown(RevenueBreakdownKind breakdown) {
        List<ScenarioComparison.Row> rows = revenue.rows(breakdown);
        ScenarioBreakdownSheet.Formulas formulas =
                (row, variant) -> lines.map(live -> live.sumInRow(variant, BREAKDOWNS.indexOf(breakdown), row + 1));
        new ScenarioBreakdownSheet(workbook, names, rows, Optional.of(revenue.total()))
                .write(breakdown.label(), List.of(cellsNote()), formulas, rows.size() <= MOST_CHARTED_ROWS);
    }

    private void writeLeftOut() {
        FilterableSheetTable table = workbook.table(
                texts.get("compare.sheet.leftOut"),
                texts.get("compare.sheet.leftOut.purpose"),
                List.of(SheetColumn.text(texts.get("compare.column.remarks"), REASON_WIDTH)));
        revenue.leftOut().forEach(reason -> table.row().text(reason));
    }

    private void writeSummary(SheetWriter sheet, String title, List<SheetRowRange> items) {
        sheet.paragraph(title, ExcelStyle.TITLE);
        sheet.paragraphs(revenue.caveats(), ExcelStyle.ALERT);
        sheet.gap();
        sheet.header();
        int baselineRow = sheet.rows();
        for (int variant = 0; variant < names.size(); variant++) {
            Optional<String> sum = items.isEmpty()
                    ? Optional.empty()
                    : Optional.of(CommonExcelFormulas.sumOfColumn(items, ScenarioSheetColumns.columnOf(variant)));
            ScenarioSheetColumns.writeEntry(
                    sheet.row().text(names.get(variant)), revenue.total(), variant, sum, baselineRow);
        }
        for (int variant = 1; variant < names.size(); variant++) {
            sheet.section(
                    names.get(variant),
                    Stream.concat(revenue.changesOf(variant).stream(), revenue.histogramOf(variant).summary().stream())
                            .toList());
            for (ScenarioComparison.Row band : revenue.bands()) {
                sheet.row()
                        .quietText(texts.get("revenue.band.items", band.label()))
                        .number(band.entries().get(variant).number().orElseThrow(), ExcelStyle.QUIET);
            }
        }
        sheet.section(Message.of("compare.heading.assumptions"), revenue.assumptions());
        sheet.section(
                Message.of("compare.heading.method"),
                List.of(Message.of("revenue.method"), cellsNote(), Message.of("revenue.sheet.fixed")));
        sheet.section(
                Message.of("compare.heading.sources"),
                revenue.versions().stream().map(ComparisonWording::citation).toList());
    }

    private Message cellsNote() {
        return lines.isPresent()
                ? Message.of("study.sheet.amounts")
                : Message.of("revenue.sheet.values", VariantLinesSheet.MOST_ITEMS);
    }
}
