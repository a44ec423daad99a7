package pl.tariffworkbench.ui.whatif;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.chart.ValueAxis;
import pl.tariffworkbench.analysis.whatif.Sweep;
import pl.tariffworkbench.analysis.whatif.SweepVariable;
import pl.tariffworkbench.domain.cases.SweepPlan;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.text.Texts;

/** The horizontal axis of a sweep. Its ticks stand at positions that were priced, so they are whole steps and real days. */
final class SweepChartAxis extends ValueAxis<Number> {
    private static final int MOST_TICKS = 10;
    private static final double MARGIN_SHARE = 0.03;

    private final Texts texts;
    private List<Number> ticks = List.of();
    private boolean days;

    SweepChartAxis(Texts texts) {
        this.texts = texts;
        setAutoRanging(false);
        setAnimated(false);
        setMinorTickVisible(false);
    }

    void show(Sweep sweep) {
        List<BigDecimal> positions = sweep.positions();
        SweepVariable swept = sweep.swept();
        days = swept.variable() == WhatIfVariable.Timing.START;
        int stride = Math.max(1, (positions.size() - 2) / MOST_TICKS + 1);
        ticks = IntStream.iterate(0, index -> index < positions.size(), index -> index + stride)
                .<Number>mapToObj(positions::get)
                .toList();
        setLabel(texts.withUnit(swept.label(), swept.unit()));

        double first = positions.get(0).doubleValue();
        double last = Lists.last(positions).doubleValue();
        double margin = last > first ? (last - first) * MARGIN_SHARE : 1;
        setLowerBound(first - margin);
        setUpperBound(last + margin);
        invalidateRange();
        requestAxisLayout();
    }

    @Override
    protected List<Number> calculateTickValues(double length, Object range) {
        return ticks;
    }

    @Override
    protected List<Number> calculateMinorTickMarks() {
        return List.of();
    }

    @Override
    protected String getTickMarkLabel(Number tick) {
        BigDecimal position = (BigDecimal) tick;
        return days
                ? texts.dates().day(SweepPlan.dayAt(position))
                : texts.numbers().of(position);
    }

    /** The range is set by {@link #show} alone. */
    @Override
    protected void setRange(Object range, boolean animate) {}

    @Override
    protected Object getRange() {
        return ticks;
    }
}
