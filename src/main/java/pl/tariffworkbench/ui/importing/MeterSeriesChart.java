package pl.tariffworkbench.ui.importing;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.chart.BarChart;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.control.Tooltip;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.io.series.GasPeriodSummary;
import pl.tariffworkbench.io.series.MeterColumnReadings;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.series.time.SeriesResolution;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Charts;
import pl.tariffworkbench.ui.screen.ViewContext;

/**
 * A bar chart of a series by hour, gas day or gas month, whichever is the finest that stays legible. A gap has no bar.
 */
final class MeterSeriesChart extends BarChart<String, Number> {

    private static final int MOST_HOURS = 75;
    private static final int MOST_DAYS = 95;

    private static final DateTimeFormatter SHORT_DAY = DateTimeFormatter.ofPattern("dd.MM", Locale.ROOT);
    private static final DateTimeFormatter SHORT_HOUR = DateTimeFormatter.ofPattern("dd.MM HH:mm", Locale.ROOT);
    private static final DateTimeFormatter SHORT_MONTH = DateTimeFormatter.ofPattern("MM.uuuu", Locale.ROOT);

    private final Texts texts;
    private final CategoryAxis time;

    /** The tick is the bar's short axis label, and must be unique. The label is for its tooltip. */
    private record Bar(String tick, String label, Optional<BigDecimal> value, boolean complete) {}

    MeterSeriesChart(ViewContext context) {
        this(new CategoryAxis(), context);
    }

    private MeterSeriesChart(CategoryAxis time, ViewContext context) {
        super(time, Charts.numberAxis(context.texts()));
        this.texts = context.texts();
        this.time = time;
        setId("series-chart");
        setAnimated(false);
        setLegendVisible(false);
        setVerticalGridLinesVisible(false);
        setBarGap(0);
        setMinSize(0, 0);
        setCategoryGap(0);
        time.categorySpacingProperty()
                .subscribe(
                        slot -> Platform.runLater(() -> setCategoryGap(Charts.gapBetweenBars(slot.doubleValue(), 1))));
        time.setAnimated(false);
        time.setTickMarkVisible(false);
        Charts.offerAsPicture(this, context.text("series.tab.chart"), context);
    }

    void show(MeterColumnReadings readings, SeriesUnit unit, boolean summed) {
        getYAxis().setLabel(unit == SeriesUnit.OTHER ? "" : texts.of((summed ? unit.ofSum() : unit).label()));
        List<Bar> bars =
                readings.span().map(span -> barsOf(readings, span, summed)).orElse(List.of());

        getData().clear();

        Series<String, Number> series = new Series<>();
        bars.forEach(bar ->
                series.getData().add(new Data<>(bar.tick(), bar.value().orElse(BigDecimal.ZERO))));
        getData().add(series);
        for (int index = 0; index < bars.size(); index++) {
            Bar bar = bars.get(index);
            Node node = series.getData().get(index).getNode();
            node.pseudoClassStateChanged(Styles.STATE_WARNING, !bar.complete());
            String key = bar.complete() ? "core.place.problem" : "series.chart.partial";
            bar.value().ifPresent(value -> Tooltip.install(node, new Tooltip(texts.get(key, bar.label(), value))));
        }
    }

    private List<Bar> barsOf(MeterColumnReadings readings, DayRange span, boolean summed) {
        Instant first = readings.values().firstKey();
        long hours = Duration.between(first, readings.values().lastKey()).toHours() + 1;
        if (readings.step() == SeriesResolution.HOUR && hours <= MOST_HOURS) {
            time.setLabel(texts.get("series.chart.hours"));
            return LongStream.range(0, hours)
                    .mapToObj(hour -> hourBar(readings, first.plus(Duration.ofHours(hour))))
                    .toList();
        }
        if (readings.step() != SeriesResolution.PERIOD && span.length() <= MOST_DAYS) {
            time.setLabel(texts.get("series.chart.days"));
            return span.inBlocksOf(1).stream()
                    .map(day -> periodBar(readings, day, SHORT_DAY, summed))
                    .toList();
        }
        time.setLabel(texts.get("series.chart.months"));
        return span.byMonth().stream()
                .map(days -> periodBar(readings, DayRange.of(days.firstMonth()), SHORT_MONTH, summed))
                .toList();
    }

    private Bar hourBar(MeterColumnReadings readings, Instant start) {
        ZonedDateTime moment = start.atZone(GasCalendar.POLAND);
        boolean repeated = !moment.equals(moment.withEarlierOffsetAtOverlap());
        return new Bar(
                SHORT_HOUR.format(moment) + (repeated ? "A" : ""),
                texts.dates().moment(moment),
                Optional.ofNullable(readings.values().get(start)),
                true);
    }

    private Bar periodBar(MeterColumnReadings readings, DayRange days, DateTimeFormatter tick, boolean summed) {
        Optional<GasPeriodSummary> period = readings.of(days);
        return new Bar(
                tick.format(days.from()),
                texts.dates().range(days),
                period.map(found -> summed ? found.sum() : found.mean()),
                period.filter(GasPeriodSummary::isComplete).isPresent());
    }
}
