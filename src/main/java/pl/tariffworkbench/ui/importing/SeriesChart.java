package pl.tariffworkbench.ui.importing;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import javafx.collections.FXCollections;
import javafx.scene.chart.BarChart;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.control.Tooltip;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.io.series.GasPeriod;
import pl.tariffworkbench.io.series.Readings;
import pl.tariffworkbench.io.series.SeriesStep;
import pl.tariffworkbench.io.series.SeriesUnit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Charts;
import pl.tariffworkbench.ui.controls.ViewContext;

/** A series in bars: by hour, gas day or gas month, whichever is the finest that can be read. A gap has no bar. */
final class SeriesChart extends BarChart<String, Number> {

    private static final int MOST_HOURS = 75;
    private static final int MOST_DAYS = 95;
    private static final int MANY_BARS = 20;
    private static final int AXIS_HEIGHT = 48;

    private final Texts texts;
    private final CategoryAxis time;

    private record Bar(String label, Optional<BigDecimal> value, boolean complete) {}

    SeriesChart(ViewContext context) {
        this(new CategoryAxis(), context);
    }

    private SeriesChart(CategoryAxis time, ViewContext context) {
        super(time, Charts.numberAxis(context.texts()));
        this.texts = context.texts();
        this.time = time;
        setId("series-chart");
        setAnimated(false);
        setLegendVisible(false);
        setVerticalGridLinesVisible(false);
        setBarGap(0);
        setMinSize(0, 0);
        time.setAnimated(false);
        time.setTickMarkVisible(false);
        // Left to itself, the axis keeps room for upright labels even while it draws level ones.
        time.setPrefHeight(AXIS_HEIGHT);
        time.setTickLabelRotation(0);
        Charts.offerAsPicture(this, context.text("series.tab.chart"), context);
    }

    void show(Readings readings, SeriesUnit unit) {
        boolean summed = unit.addsUpBy(readings.step());
        getYAxis().setLabel(unit == SeriesUnit.OTHER ? "" : texts.of((summed ? unit.ofSum() : unit).label()));
        List<Bar> bars =
                readings.span().map(span -> barsOf(readings, span, summed)).orElse(List.of());

        getData().clear();
        time.setCategories(
                FXCollections.observableArrayList(bars.stream().map(Bar::label).toList()));
        setCategoryGap(bars.size() > MANY_BARS ? 1 : 8);
        Series<String, Number> series = new Series<>();
        getData().add(series);
        for (Bar bar : bars) {
            bar.value().ifPresent(value -> {
                Data<String, Number> data = new Data<>(bar.label(), value);
                series.getData().add(data);
                data.getNode().pseudoClassStateChanged(Styles.STATE_WARNING, !bar.complete());
                Tooltip.install(
                        data.getNode(),
                        new Tooltip(texts.get(
                                bar.complete() ? "core.place.problem" : "series.chart.partial", bar.label(), value)));
            });
        }
    }

    private List<Bar> barsOf(Readings readings, DayRange span, boolean summed) {
        Instant first = readings.values().firstKey();
        long hours = Duration.between(first, readings.values().lastKey()).toHours() + 1;
        if (readings.step() == SeriesStep.HOUR && hours <= MOST_HOURS) {
            time.setLabel(texts.get("series.chart.hours"));
            return LongStream.range(0, hours)
                    .mapToObj(hour -> first.plus(Duration.ofHours(hour)))
                    .map(start -> new Bar(
                            texts.dates().moment(start.atZone(GasCalendar.POLAND)),
                            Optional.ofNullable(readings.values().get(start)),
                            true))
                    .toList();
        }
        boolean byDay = span.length() <= MOST_DAYS;
        time.setLabel(texts.get(byDay ? "series.chart.days" : "series.chart.months"));
        return (byDay ? span.inBlocksOf(1) : span.byMonth())
                .stream()
                        .map(days -> {
                            Optional<GasPeriod> period = readings.of(byDay ? days : DayRange.of(days.firstMonth()));
                            return new Bar(
                                    texts.dates().range(byDay ? days : DayRange.of(days.firstMonth())),
                                    period.map(found -> summed ? found.sum() : found.mean()),
                                    period.filter(GasPeriod::isComplete).isPresent());
                        })
                        .toList();
    }
}
