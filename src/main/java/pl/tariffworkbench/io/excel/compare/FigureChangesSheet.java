package pl.tariffworkbench.io.excel.compare;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.BeforeAfter;
import pl.tariffworkbench.analysis.compare.FigureChange;
import pl.tariffworkbench.analysis.compare.FigureChangeKind;
import pl.tariffworkbench.analysis.compare.FigureChangeWording;
import pl.tariffworkbench.analysis.compare.TariffRowChange;
import pl.tariffworkbench.analysis.compare.TariffTableChange;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.analysis.repricing.VolumeBasis;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.excel.sheet.CellNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.report.VersionLabels;
import pl.tariffworkbench.text.Texts;

/** Every figure of both versions, a row each, with a filter to show the changes only. */
final class FigureChangesSheet {

    private static final int PERCENT_COLUMN = 6;

    private final WorkbookWriter book;
    private final Texts texts;
    private final VersionComparison comparison;

    private final ComparisonExcelFormulas amounts;

    FigureChangesSheet(WorkbookWriter book, VersionComparison comparison, ComparisonExcelFormulas amounts) {
        this.amounts = amounts;
        this.comparison = comparison;
        this.book = book;
        this.texts = book.texts();
    }

    void write() {
        List<SheetColumn> columns = List.of(
                SheetColumn.text(texts.get("compare.column.table"), 24),
                SheetColumn.text(texts.get("excel.column.figure"), 40),
                SheetColumn.text(texts.get("excel.column.unit"), 17),
                SheetColumn.figures(VersionLabels.of(comparison.before(), texts), 15),
                SheetColumn.figures(VersionLabels.of(comparison.after(), texts), 15),
                SheetColumn.figures(texts.get("compare.column.difference"), 14),
                SheetColumn.figures(texts.get("compare.column.likeForLike"), 16),
                SheetColumn.figures(texts.get("compare.column.nominal"), 15),
                SheetColumn.text(texts.get("compare.column.status"), 17),
                SheetColumn.text(texts.get("excel.column.provenance"), 26),
                SheetColumn.text(texts.get("excel.column.clause"), 14),
                SheetColumn.text(texts.get("excel.column.note"), 64));
        SheetWriter sheet = book.sheet(texts.get("compare.tab.tables"), columns);
        sheet.paragraph(texts.get("compare.tab.tables"), ExcelStyle.TITLE);
        sheet.paragraph(
                texts.get("compare.sheet.tables") + "\n"
                        + texts.get(amounts.areLive() ? "compare.sheet.tables.live" : "compare.sheet.tables.values"),
                ExcelStyle.NOTE);
        int headerRow = sheet.rows();
        sheet.frozenHeader();
        for (TariffTableChange table : comparison.tables()) {
            table.rows().forEach(row -> row.figures().forEach(figure -> write(sheet.row(), table, row, figure)));
        }
        ExcelChangeCells.finishTable(sheet, headerRow, columns.size(), PERCENT_COLUMN);
    }

    private void write(SheetRowWriter row, TariffTableChange table, TariffRowChange place, FigureChange figure) {
        row.text(texts.of(table.title()), ExcelStyle.QUIET).text(texts.of(table.placeOf(figure)));
        row.text(bothSides(figure, cell -> texts.unit(cell.unit())), ExcelStyle.QUIET);
        TariffCellAddress address = figure.address();
        TariffCellAddress formerly =
                new TariffCellAddress(address.table(), place.formerId().orElse(address.row()), address.column());
        String before = value(row, figure.before(), amounts.cellOf(comparison.before(), formerly));
        String after = value(row, figure.after(), amounts.cellOf(comparison.after(), address));
        figure.beforeAfter()
                .filter(beforeAfter -> figure.verdict() != FigureChangeKind.ASSUMED)
                .ifPresentOrElse(
                        beforeAfter -> change(row, figure, beforeAfter, before, after),
                        () -> row.blanks(3, ExcelStyle.BODY));
        row.text(texts.of(figure.verdict().label()))
                .text(bothSides(figure, cell -> texts.of(cell.provenance().label())), ExcelStyle.QUIET)
                .text(bothSides(figure, cell -> texts.clause(cell.clause())), ExcelStyle.QUIET)
                .text(notes(figure), ExcelStyle.QUIET);
    }

    /** How the figure was compared, and where a derived, assumed or unknown one comes from. */
    private String notes(FigureChange figure) {
        return Stream.concat(FigureChangeWording.reason(figure).stream(), sources(figure))
                .map(texts::of)
                .collect(Collectors.joining(" "));
    }

    /** A note that only one version has is given under its name, lest it be taken for the other's. */
    private Stream<Phrase> sources(FigureChange figure) {
        Optional<BilingualText> old = Optional.ofNullable(figure.before()).map(TariffCell::note);
        Optional<BilingualText> current = Optional.ofNullable(figure.after()).map(TariffCell::note);
        if (old.equals(current)) {
            return old.map(Phrase.class::cast).stream();
        }
        return Stream.concat(noteOf(comparison.before(), old), noteOf(comparison.after(), current));
    }

    private static Stream<Phrase> noteOf(TariffVersion version, Optional<BilingualText> note) {
        return note.stream().map(text -> Message.of("core.place.problem", version.name(), text));
    }

    private static Stream<TariffCell> cellsOf(FigureChange figure) {
        return Stream.concat(Stream.ofNullable(figure.before()), Stream.ofNullable(figure.after()));
    }

    private void change(SheetRowWriter row, FigureChange figure, BeforeAfter beforeAfter, String before, String after) {
        Optional<VolumeBasis> basis = figure.restatedFor();
        String old = basis.map(found -> before + "/" + found.sizeBefore().toPlainString())
                .orElse(before);
        String current = basis.map(found -> after + "/" + found.sizeAfter().toPlainString())
                .orElse(after);
        // ROUND drops the binary noise of a subtraction, which would show as a change.
        row.formula(
                "ROUND(%s-%s,10)".formatted(current, old),
                beforeAfter.difference().round(10),
                basis.isPresent() ? "+General\"/MWh\";-General\"/MWh\";0" : ExcelChangeCells.SIGNED_NUMBER,
                ExcelStyle.BODY);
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

    /** A figure that amounts read is shown from the cell that they read. Returns this cell's reference. */
    private String value(SheetRowWriter row, @Nullable TariffCell cell, Optional<String> live) {
        Value value = cell == null ? null : cell.value();
        if (value instanceof Value.Numeric numeric) {
            BigDecimal number = numeric.number();
            live.ifPresentOrElse(
                    reference -> row.formula(reference, number, CellNumberFormats.of(number), ExcelStyle.BODY),
                    () -> row.number(number, ExcelStyle.BODY));
        } else {
            row.text(texts.of(FigureChangeWording.value(cell, false)));
        }
        return ExcelChangeCells.last(row);
    }

    private String bothSides(FigureChange figure, Function<TariffCell, String> detail) {
        List<String> sides = cellsOf(figure).map(detail).distinct().toList();
        return sides.size() == 1 ? sides.get(0) : texts.get("compare.fromTo", sides.get(0), sides.get(1));
    }
}
