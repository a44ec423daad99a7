package pl.tariffworkbench.ui.quote.need;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import javafx.scene.chart.AreaChart;
import javafx.scene.chart.NumberAxis;
import pl.tariffworkbench.analysis.cheapest.Capacities;
import pl.tariffworkbench.analysis.cheapest.CapacityProfile;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.value.Limits;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Charts;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** What is booked against what is needed, day by day. The horizontal axis counts months, so that its ticks are theirs. */
final class CapacityChart extends AreaChart<Number, Number> {
    private static final int MOST_TICKS = 5;
    private static final YearMonth ORIGIN = YearMonth.of(Limits.FIRST_YEAR, 1);

    private final Texts texts;

    CapacityChart(ViewContext context) {
        super(new NumberAxis(0, 1, 1), Charts.numberAxis(context.texts()));
        this.texts = context.texts();
        setId("need-chart");
        setAnimated(false);
        setCreateSymbols(false);
        setVerticalGridLinesVisible(false);
        months().setAnimated(false);
        months().setMinorTickVisible(false);
        months().setTickLabelFormatter(Nodes.displaying(
                tick -> texts.dates().shortMonth(ORIGIN.plusMonths(Math.round(tick.doubleValue())))));
        Charts.offerAsPicture(this, context.text("need.chart"), context);
    }

    void show(CapacityProfile booked, CapacityProfile needed, Component kind) {
        double first = Math.floor(position(booked.span().from()));
        double length = Math.ceil(position(booked.span().to().plusDays(1))) - first;
        double tick = Math.ceil(length / MOST_TICKS);
        months().setLowerBound(first);
        months().setUpperBound(first + Math.ceil(length / tick) * tick);
        months().setTickUnit(tick);
        getYAxis().setLabel(texts.unit(Capacities.unitOf(kind)));
        getData().setAll(List.of(steps("need.chart.booked", booked, kind), steps("need.chart.needed", needed, kind)));
    }

    private Series<Number, Number> steps(String nameKey, CapacityProfile profile, Component kind) {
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
