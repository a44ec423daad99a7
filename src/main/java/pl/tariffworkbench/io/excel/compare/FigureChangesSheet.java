package pl.tariffworkbench.io.excel.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.BeforeAfter;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.compare.FigureChange;
import pl.tariffworkbench.analysis.compare.FigureChangeStatus;
import pl.tariffworkbench.analysis.compare.TariffRowDiff;
import pl.tariffworkbench.analysis.compare.TariffTableDiff;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.analysis.repricing.StorageFigureVolumeBasis;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.excel.sheet.ExcelNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.report.ExportVersionLabels;
import pl.tariffworkbench.text.Texts;

/** Writes every figure of both versions, a row each, with a filter to show only the changes. */
final class FigureChangesSheet {

    private static final int PERCENT_COLUMN = 6;

    private final WorkbookWriter workbook;
    private final Texts texts;
    private final VersionComparison comparison;
    private final ComparedBillExcelFormulas billFormulas;

    FigureChangesSheet(WorkbookWriter workbook, VersionComparison comparison, ComparedBillExcelFormulas billFormulas) {
        this.billFormulas = billFormulas;
        this.comparison = comparison;
        this.workbook = workbook;
        this.texts = workbook.texts();
    }

    void write() {
        List<SheetColumn> columns = List.of(
                SheetColumn.text(texts.get("compare.column.table"), 24),
                SheetColumn.text(texts.get("excel.column.figure"), 40),
                SheetColumn.text(texts.get("excel.column.unit"), 17),
                SheetColumn.figures(ExportVersionLabels.of(comparison.before(), texts), 15),
                SheetColumn.figures(ExportVersionLabels.of(comparison.after(), texts), 15),
                SheetColumn.figures(texts.get("compare.column.difference"), 14),
                SheetColumn.figures(texts.get("compare.column.likeForLike"), 16),
                SheetColumn.figures(texts.get("compare.column.nominal"), 15),
                SheetColumn.text(texts.get("compare.column.status"), 17),
                SheetColumn.text(texts.get("excel.column.provenance"), 26),
                SheetColumn.text(texts.get("excel.column.clause"), 14),
                SheetColumn.text(texts.get("excel.column.note"), 64));
        SheetWriter sheet = workbook.titledSheet(texts.get("compare.tab.tables"), columns);
        String cellsKey = billFormulas.areLive() ? "compare.sheet.tables.live" : "compare.sheet.tables.values";
        sheet.note(texts.get("compare.sheet.tables") + "\n" + texts.get(cellsKey));
        sheet.frozenHeader();
        int first = sheet.rows();
        for (TariffTableDiff table : comparison.tables()) {
            table.rows().forEach(row -> row.figures().forEach(figure -> write(sheet.row(), table, row, figure)));
        }
        ExcelChangeCells.addFilterAndHeatMap(sheet, sheet.rowsFrom(first), PERCENT_COLUMN);
    }

    private void write(SheetRowWriter row, TariffTableDiff table, TariffRowDiff place, FigureChange figure) {
        row.quietText(texts.of(table.title())).text(table.placeOf(figure));
        row.quietText(bothSides(figure, cell -> texts.unit(cell.unit())));
        TariffCellAddress address = figure.address();
        TariffCellAddress formerly =
                new TariffCellAddress(address.table(), place.formerId().orElse(address.row()), address.column());
        String before = writeValue(row, figure.before(), billFormulas.cellOf(comparison.before(), formerly));
        String after = writeValue(row, figure.after(), billFormulas.cellOf(comparison.after(), address));
        if (figure.beforeAfter().isPresent() && figure.status() != FigureChangeStatus.ASSUMED) {
            writeChange(row, figure, before, after);
        } else {
            row.blanks(3);
        }
        row.text(figure.status().label())
                .quietText(bothSides(figure, cell -> texts.of(cell.provenance().label())))
                .quietText(bothSides(figure, cell -> texts.clause(cell.clause())))
                .quietText(notes(figure));
    }

    /** How the figure was compared, and where a derived, assumed or unknown one comes from. */
    private String notes(FigureChange figure) {
        List<Phrase> notes = new ArrayList<>();
        ComparisonWording.reason(figure).ifPresent(notes::add);
        Optional<BilingualText> old = Optional.ofNullable(figure.before()).map(TariffCell::note);
        Optional<BilingualText> current = Optional.ofNullable(figure.after()).map(TariffCell::note);
        if (old.equals(current)) {
            old.ifPresent(notes::add);
        } else {
            // Differing notes are labelled with their versions, so that neither is taken for the other's.
            old.ifPresent(note -> notes.add(
                    Message.of("core.place.problem", comparison.before().name(), note)));
            current.ifPresent(note -> notes.add(
                    Message.of("core.place.problem", comparison.after().name(), note)));
        }
        return texts.join(" ", notes);
    }

    private void writeChange(SheetRowWriter row, FigureChange figure, String before, String after) {
        BeforeAfter beforeAfter = figure.beforeAfter().orElseThrow();
        Optional<StorageFigureVolumeBasis> basis = figure.restatedFor();
        String old = basis.map(found -> before + "/" + found.sizeBefore().toPlainString())
                .orElse(before);
        String current = basis.map(found -> after + "/" + found.sizeAfter().toPlainString())
                .orElse(after);
        // ROUND drops the binary noise of a subtraction, which would show as a change.
        String difference = "ROUND(%s-%s,10)".formatted(current, old);
        String format = basis.isPresent() ? "+General\"/MWh\";-General\"/MWh\";0" : "+General;-General;0";
        row.formula(difference, beforeAfter.difference().round(10), format);
        if (figure.percent().isPresent()) {
            ExcelChangeCells.percent(row, old, current, beforeAfter, ExcelStyle.BODY);
        } else {
            row.text("");
        }
        if (basis.isPresent()) {
            ExcelChangeCells.percent(row, before, after, figure.nominal().orElseThrow(), ExcelStyle.QUIET);
        } else {
            row.text("");
        }
    }

    /** A figure that the bills' formulas use is written as a link to their cell. Returns this cell's reference. */
    private String writeValue(SheetRowWriter row, @Nullable TariffCell cell, Optional<String> live) {
        if (cell != null && cell.value() instanceof Value.Numeric numeric) {
            row.formulaOrNumber(live, numeric.number(), ExcelNumberFormats.of(numeric.number()));
        } else {
            row.text(ComparisonWording.value(cell, false));
        }
        return row.last().relative();
    }

    private String bothSides(FigureChange figure, Function<TariffCell, String> detail) {
        List<String> sides = Stream.of(figure.before(), figure.after())
                .filter(Objects::nonNull)
                .map(detail)
                .distinct()
                .toList();
        return sides.size() == 1 ? sides.get(0) : texts.get("compare.fromTo", sides.get(0), sides.get(1));
    }
}
