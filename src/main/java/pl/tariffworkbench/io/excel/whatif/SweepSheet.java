package pl.tariffworkbench.io.excel.whatif;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.whatif.CurveCrossing;
import pl.tariffworkbench.analysis.whatif.Sweep;
import pl.tariffworkbench.analysis.whatif.SweepInterval;
import pl.tariffworkbench.domain.cases.SweepPlan;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.excel.sheet.CellNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelChart;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;

/** A sweep: its chart, what it shows, and a row for each position. A refused position is an empty cell. */
record SweepSheet(WorkbookWriter book, Sweep sweep) {
    private static final int POSITION_WIDTH = 34;
    private static final int CURVES_WIDTH = 88;
    private static final MathContext ESTIMATE = new MathContext(6);

    void write() {
        Texts texts = book.texts();
        String variable = ScenarioColumns.withUnit(
                texts.of(sweep.swept().label()), sweep.swept().unit(), texts);
        List<SheetColumn> columns = new ArrayList<>(List.of(SheetColumn.text(variable, POSITION_WIDTH)));
        sweep.curves()
                .forEach(curve -> columns.add(SheetColumn.figures(
                        texts.of(curve.name()), CURVES_WIDTH / sweep.curves().size())));
        SheetWriter sheet = book.sheet(texts.get("study.sweep"), columns);
        sheet.paragraph(texts.get("study.sweep"), ExcelStyle.TITLE);

        Optional<ExcelChart> chart = sweep.measure()
                .map(measure -> new ExcelChart(
                        sheet,
                        columns.size(),
                        texts.get(
                                "study.sweep.title",
                                measure.label(),
                                sweep.swept().label())));
        List<CurveCrossing> crossings = sweep.crossings();
        crossings.forEach(crossing -> sheet.paragraph(texts.of(crossing.description()), ExcelStyle.NOTE));
        sweep.intervals().stream()
                .filter(SweepInterval::refused)
                .forEach(interval -> sheet.paragraph(texts.of(interval.description()), ExcelStyle.WARNING));
        sheet.gap();

        int header = sheet.rows();
        ScenarioColumns.headerOnEveryPage(sheet);
        IntStream.range(0, sweep.positions().size()).forEach(point -> writePoint(sheet.row(), point));
        ExcelChart.Column positions =
                new ExcelChart.Column(new SheetAddress(sheet.name(), header, 0), header + 1, sheet.rows() - 1);

        sweep.measure()
                .ifPresent(measure -> chart.orElseThrow()
                        .curves(
                                positions,
                                IntStream.range(1, columns.size())
                                        .mapToObj(positions::beside)
                                        .toList(),
                                crossings.isEmpty()
                                        ? Optional.empty()
                                        : Optional.of(writeCrossings(sheet, crossings, variable)),
                                variable,
                                ScenarioColumns.withUnit(texts.of(measure.label()), measure.unit(), texts)));
    }

    private void writePoint(SheetRowWriter row, int point) {
        writePosition(row, sweep.positions().get(point));
        for (int curve = 0; curve < sweep.curves().size(); curve++) {
            List<Message> words = sweep.measure().isPresent()
                    ? List.of()
                    : sweep.curves().get(curve).answers().get(point).statements();
            sweep.amount(curve, point)
                    .ifPresentOrElse(
                            amount -> row.number(
                                    amount,
                                    ScenarioColumns.formatOf(
                                            amount,
                                            sweep.measure().orElseThrow().unit()),
                                    ExcelStyle.BODY),
                            () -> row.text(book.texts().get("core.itself", words)));
        }
    }

    private ExcelChart.Column writeCrossings(SheetWriter sheet, List<CurveCrossing> crossings, String variable) {
        sheet.gap();
        SheetAddress title = sheet.row()
                .text(variable, ExcelStyle.HEADER)
                .text(book.texts().get("study.sweep.crossings"), ExcelStyle.HEADER)
                .last();
        for (CurveCrossing crossing : crossings) {
            SheetRowWriter row = sheet.row();
            writePosition(row, crossing.position().round(ESTIMATE).stripTrailingZeros());
            row.number(crossing.amount().round(ESTIMATE), CellNumberFormats.MONEY, ExcelStyle.BODY);
        }
        return new ExcelChart.Column(title, title.row() + 1, sheet.rows() - 1);
    }

    private void writePosition(SheetRowWriter row, BigDecimal position) {
        if (sweep.swept().variable() == WhatIfVariable.Timing.START) {
            row.day(SweepPlan.dayAt(position), ExcelStyle.BODY);
        } else {
            row.number(position, ExcelStyle.BODY);
        }
    }
}
