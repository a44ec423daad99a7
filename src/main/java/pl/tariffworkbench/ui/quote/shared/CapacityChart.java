package pl.tariffworkbench.ui.quote.shared;

import static pl.tariffworkbench.ui.controls.NodeFactory.displaying;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import javafx.collections.FXCollections;
import javafx.scene.chart.AreaChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart.Data;
import pl.tariffworkbench.analysis.cheapest.CapacityProfile;
import pl.tariffworkbench.analysis.cheapest.StorageCapacities;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Charts;
import pl.tariffworkbench.ui.screen.ViewContext;

/**
 * A chart of the booked capacity against the need or the stock, day by day. The horizontal axis counts months, so that
 * its ticks fall on their first days.
 */
public final class CapacityChart extends AreaChart<Number, Number> {
    private static final int MOST_TICKS = 6;
    private static final YearMonth ORIGIN = YearMonth.of(InputSanityLimits.FIRST_YEAR, 1);

    private final Texts texts;

    public CapacityChart(String id, ViewContext context) {
        super(new NumberAxis(0, 1, 1), Charts.numberAxis(context.texts()));
        this.texts = context.texts();
        setId(id);
        getStyleClass().add("capacity-chart");
        setAnimated(false);
        setCreateSymbols(false);
        setVerticalGridLinesVisible(false);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        months().setAnimated(false);
        months().setMinorTickVisible(false);
        months().setTickLabelFormatter(displaying(
                tick -> texts.dates().shortMonth(ORIGIN.plusMonths(Math.round(tick.doubleValue())))));
        Charts.offerAsPicture(this, context.text("need.chart"), context);
    }

    public void showNeed(CapacityProfile booked, CapacityProfile needed, StorageFeeComponent kind) {
        List<Series<Number, Number>> series = new ArrayList<>(List.of(steps("need.chart.booked", booked, kind)));
        if (needed.peak(kind).signum() > 0) {
            series.add(steps("need.chart.needed", needed, kind));
        }
        show(booked.span(), kind, series);
    }

    /** The stock is that at the end of each day. */
    public void showStock(CapacityProfile booked, NavigableMap<LocalDate, BigDecimal> stock) {
        List<Data<Number, Number>> points = new ArrayList<>();
        stock.forEach((day, level) -> points.add(new Data<>(position(day.plusDays(1)), level)));
        Series<Number, Number> held = new Series<>(texts.get("need.chart.stock"), FXCollections.observableList(points));
        DayRange days = booked.span().spanWith(DayRange.of(stock.firstKey().plusDays(1)));
        StorageFeeComponent kind = StorageFeeComponent.VOLUME;
        show(days, kind, List.of(steps("need.chart.booked", booked, kind), held));
    }

    private void show(DayRange days, StorageFeeComponent kind, List<Series<Number, Number>> series) {
        double first = Math.floor(position(days.from()));
        double length = Math.ceil(position(days.to().plusDays(1))) - first;
        double tick = Math.ceil(length / MOST_TICKS);
        months().setLowerBound(first);
        months().setUpperBound(first + Math.ceil(length / tick) * tick);
        months().setTickUnit(tick);
        getYAxis().setLabel(texts.unit(StorageCapacities.unitOf(kind)));
        getData().setAll(series);
    }

    private Series<Number, Number> steps(String nameKey, CapacityProfile profile, StorageFeeComponent kind) {
        Series<Number, Number> series = new Series<>();
        series.setName(texts.get(nameKey));
        series.getData().add(new Data<>(position(profile.span().from()), 0));
        for (CapacityProfile.Part step : profile.steps()) {
            BigDecimal level = step.capacities().get(kind);
            series.getData().add(new Data<>(position(step.days().from()), level));
            series.getData().add(new Data<>(position(step.days().to().plusDays(1)), level));
        }
        series.getData().add(new Data<>(position(profile.span().to().plusDays(1)), 0));
        return series;
    }

    private NumberAxis months() {
        return (NumberAxis) getXAxis();
    }

    private static double position(LocalDate day) {
        return ChronoUnit.MONTHS.between(ORIGIN, YearMonth.from(day))
                + (day.getDayOfMonth() - 1.0) / day.lengthOfMonth();
    }
}
