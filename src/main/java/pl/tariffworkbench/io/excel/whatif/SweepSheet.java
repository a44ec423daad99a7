package pl.tariffworkbench.io.excel.whatif;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.xddf.usermodel.chart.XDDFChart;
import pl.tariffworkbench.analysis.whatif.CurveCrossing;
import pl.tariffworkbench.analysis.whatif.Sweep;
import pl.tariffworkbench.analysis.whatif.SweepRangeWithSameMessage;
import pl.tariffworkbench.domain.cases.SweepPlan;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.sheet.ExcelChart;
import pl.tariffworkbench.io.excel.sheet.ExcelNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowRange;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;

/** Writes a sweep: its chart, its notes, and a row for each position. A refused position is an empty cell. */
record SweepSheet(WorkbookWriter workbook, Sweep sweep) {
    private static final int POSITION_WIDTH = 34;
    private static final int CURVES_WIDTH = 88;
    private static final MathContext ESTIMATE = new MathContext(6);

    void write() {
        Texts texts = workbook.texts();
        String variable = texts.withUnit(sweep.swept().label(), sweep.swept().unit());
        List<SheetColumn> columns = new ArrayList<>(List.of(SheetColumn.text(variable, POSITION_WIDTH)));
        int curveWidth = CURVES_WIDTH / sweep.curves().size();
        sweep.curves().forEach(curve -> columns.add(SheetColumn.figures(texts.of(curve.name()), curveWidth)));
        SheetWriter sheet = workbook.titledSheet(texts.get("study.sweep"), columns);

        // Answers in words have no measure, and no chart.
        Optional<XDDFChart> chart = sweep.measure().map(measure -> ExcelChart.place(sheet));
        List<CurveCrossing> crossings = sweep.crossings();
        crossings.forEach(crossing -> sheet.note(texts.of(crossing.description())));
        sweep.ranges().stream()
                .filter(SweepRangeWithSameMessage::refused)
                .forEach(range -> sheet.paragraph(texts.of(range.description()), ExcelStyle.WARNING));
        sheet.gap();

        sheet.repeatedHeader();
        int first = sheet.rows();
        IntStream.range(0, sweep.positions().size()).forEach(point -> writePoint(sheet.row(), point));
        SheetRowRange points = sheet.rowsFrom(first);

        sweep.measure().ifPresent(measure -> {
            String title = texts.get(
                    "study.sweep.title", measure.label(), sweep.swept().label());
            String valueTitle = texts.withUnit(measure.label(), measure.unit());
            List<Integer> curves = IntStream.range(1, columns.size()).boxed().toList();
            new ExcelChart(chart.orElseThrow(), title, sheet.sheet(), points)
                    .curves(curves, writeCrossings(sheet, crossings, variable), variable, valueTitle);
        });
    }

    private void writePoint(SheetRowWriter row, int point) {
        writePosition(row, sweep.positions().get(point));
        for (int curve = 0; curve < sweep.curves().size(); curve++) {
            List<Message> words = sweep.measure().isPresent()
                    ? List.of()
                    : sweep.curves().get(curve).outcomes().get(point).statements();
            Optional<BigDecimal> amount = sweep.amount(curve, point);
            if (amount.isPresent()) {
                Unit unit = sweep.measure().orElseThrow().unit();
                row.number(amount.get(), ExcelNumberFormats.of(amount.get(), unit));
            } else {
                row.text(Message.of("core.itself", words));
            }
        }
    }

    /** Empty where the curves do not cross. */
    private Optional<SheetRowRange> writeCrossings(SheetWriter sheet, List<CurveCrossing> crossings, String variable) {
        if (crossings.isEmpty()) {
            return Optional.empty();
        }
        sheet.gap();
        sheet.row(ExcelStyle.HEADER).text(variable).text(Message.of("study.sweep.crossings"));
        int first = sheet.rows();
        for (CurveCrossing crossing : crossings) {
            SheetRowWriter row = sheet.row();
            writePosition(row, crossing.position().round(ESTIMATE).stripTrailingZeros());
            row.number(crossing.amount().round(ESTIMATE), ExcelNumberFormats.MONEY);
        }
        return Optional.of(sheet.rowsFrom(first));
    }

    private void writePosition(SheetRowWriter row, BigDecimal position) {
        if (sweep.swept().variable() == WhatIfVariable.Timing.START) {
            row.day(SweepPlan.dayAt(position));
        } else {
            row.number(position, ExcelStyle.BODY);
        }
    }
}
