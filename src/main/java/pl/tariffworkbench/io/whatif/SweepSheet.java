package pl.tariffworkbench.io.whatif;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.whatif.Crossing;
import pl.tariffworkbench.analysis.whatif.Stretch;
import pl.tariffworkbench.analysis.whatif.Sweep;
import pl.tariffworkbench.domain.cases.SweepPlan;
import pl.tariffworkbench.domain.cases.Variable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.excel.sheet.Address;
import pl.tariffworkbench.io.excel.sheet.Book;
import pl.tariffworkbench.io.excel.sheet.Formats;
import pl.tariffworkbench.io.excel.sheet.Look;
import pl.tariffworkbench.io.excel.sheet.RowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.text.Texts;

/** A sweep: its chart, what it shows, and a row for each position. A refused position is an empty cell. */
record SweepSheet(Book book, Sweep sweep) {
    private static final int POSITION_WIDTH = 34;
    private static final int CURVES_WIDTH = 88;
    private static final MathContext ESTIMATE = new MathContext(6);

    void write() {
        Texts texts = book.texts();
        String variable =
                StudyCells.withUnit(texts.of(sweep.dial().label()), sweep.dial().unit(), texts);
        List<SheetColumn> columns = new ArrayList<>(List.of(SheetColumn.text(variable, POSITION_WIDTH)));
        sweep.curves()
                .forEach(curve -> columns.add(SheetColumn.figures(
                        texts.of(curve.name()), CURVES_WIDTH / sweep.curves().size())));
        SheetWriter sheet = book.sheet(texts.get("study.sweep"), columns);
        sheet.paragraph(texts.get("study.sweep"), Look.TITLE);

        Optional<NativeChart> chart = sweep.measure()
                .map(measure -> new NativeChart(
                        sheet,
                        columns.size(),
                        texts.get(
                                "study.sweep.title",
                                measure.label(),
                                sweep.dial().label())));
        List<Crossing> crossings = sweep.crossings();
        crossings.forEach(crossing -> sheet.paragraph(texts.of(crossing.description()), Look.NOTE));
        sweep.stretches().stream()
                .filter(Stretch::refused)
                .forEach(stretch -> sheet.paragraph(texts.of(stretch.description()), Look.WARNING));
        sheet.gap();

        int header = sheet.rows();
        StudyCells.headerOnEveryPage(sheet);
        IntStream.range(0, sweep.positions().size()).forEach(point -> writePoint(sheet.row(), point));
        NativeChart.Column positions =
                new NativeChart.Column(new Address(sheet.name(), header, 0), header + 1, sheet.rows() - 1);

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
                                StudyCells.withUnit(texts.of(measure.label()), measure.unit(), texts)));
    }

    private void writePoint(RowWriter row, int point) {
        writePosition(row, sweep.positions().get(point));
        for (int curve = 0; curve < sweep.curves().size(); curve++) {
            List<Message> words = sweep.measure().isPresent()
                    ? List.of()
                    : sweep.curves().get(curve).answers().get(point).statements();
            sweep.amount(curve, point)
                    .ifPresentOrElse(
                            amount -> row.number(
                                    amount,
                                    StudyCells.formatOf(
                                            amount,
                                            sweep.measure().orElseThrow().unit()),
                                    Look.BODY),
                            () -> row.text(book.texts().get("core.itself", words)));
        }
    }

    private NativeChart.Column writeCrossings(SheetWriter sheet, List<Crossing> crossings, String variable) {
        sheet.gap();
        Address title = sheet.row()
                .text(variable, Look.HEADER)
                .text(book.texts().get("study.sweep.crossings"), Look.HEADER)
                .last();
        for (Crossing crossing : crossings) {
            RowWriter row = sheet.row();
            writePosition(row, crossing.position().round(ESTIMATE).stripTrailingZeros());
            row.number(crossing.amount().round(ESTIMATE), Formats.MONEY, Look.BODY);
        }
        return new NativeChart.Column(title, title.row() + 1, sheet.rows() - 1);
    }

    private void writePosition(RowWriter row, BigDecimal position) {
        if (sweep.dial().variable() == Variable.Timing.START) {
            row.day(SweepPlan.dayAt(position), Look.BODY);
        } else {
            row.number(position, Look.BODY);
        }
    }
}
