package pl.tariffworkbench.ui.casetable;

import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.chart.BarChart;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.chart.XYChart.Data;
import javafx.scene.control.Tooltip;
import pl.tariffworkbench.analysis.summary.CaseTotalsGrouping;
import pl.tariffworkbench.analysis.summary.CaseTotalsGrouping.Sum;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.controls.Charts;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Draws the case's sums as a bar chart: vertical for months, and horizontal for names, which are long. */
final class CaseTotalsChart {

    private static final int MOST_NAMES = 15;
    private static final int MOST_STEPS = 3;

    private CaseTotalsChart() {}

    static Node of(CaseTotalsViewModel model, ViewContext context) {
        if (model.sums().isEmpty()) {
            return hint(context.text("case.totals.none"));
        }
        CaseTotalsGrouping grouping = model.grouping().get();
        CategoryAxis names = new CategoryAxis();
        NumberAxis amounts = Charts.numberAxis(context.texts());
        amounts.setLabel(context.texts().unit(Unit.PLN));

        BarChart<?, ?> chart = grouping == CaseTotalsGrouping.MONTH
                ? vertical(model, names, amounts, context)
                : horizontal(model, names, amounts, context);
        chart.setLegendVisible(false);
        chart.setBarGap(0);
        chart.setCategoryGap(0);
        names.categorySpacingProperty()
                .subscribe(slot ->
                        Platform.runLater(() -> chart.setCategoryGap(Charts.gapBetweenBars(slot.doubleValue(), 1))));
        Charts.offerAsPicture(chart, context.text(grouping.label()), context);
        return withId("totals-chart", chart);
    }

    private static BarChart<String, Number> vertical(
            CaseTotalsViewModel model, CategoryAxis names, NumberAxis amounts, ViewContext context) {
        BarChart<String, Number> chart = new BarChart<>(names, amounts);
        chart.setVerticalGridLinesVisible(false);
        if (!model.spreadOverMonths().equals(model.sums())) {
            chart.setTitle(context.text("case.totals.spread"));
        }
        return fill(chart, model.spreadOverMonths(), model, sum -> {
            String name = sum.key().isEmpty()
                    ? model.nameOf(sum)
                    : context.texts().dates().shortMonth(YearMonth.parse(sum.key()));
            return new Data<>(name, sum.net().zloty());
        });
    }

    private static BarChart<Number, String> horizontal(
            CaseTotalsViewModel model, CategoryAxis names, NumberAxis amounts, ViewContext context) {
        BarChart<Number, String> chart = new BarChart<>(amounts, names);
        chart.setHorizontalGridLinesVisible(false);
        List<Sum> largest = model.sums().stream()
                .sorted(Comparator.comparing(sum -> sum.net().abs(), Comparator.reverseOrder()))
                .limit(MOST_NAMES)
                .collect(Collectors.toCollection(ArrayList::new));
        if (largest.size() < model.sums().size()) {
            chart.setTitle(context.text("case.totals.largest", MOST_NAMES));
        }
        spaceTicks(amounts, largest);
        // The axis runs upwards.
        Collections.reverse(largest);
        return fill(chart, largest, model, sum -> new Data<>(sum.net().zloty(), model.nameOf(sum)));
    }

    /** Sets a few round ticks, since the automatic ones make long amounts overlap on a horizontal axis. */
    private static void spaceTicks(NumberAxis amounts, List<Sum> sums) {
        DoubleSummaryStatistics nets = sums.stream()
                .mapToDouble(sum -> sum.net().zloty().doubleValue())
                .summaryStatistics();
        double low = Math.min(0, nets.getMin());
        double high = Math.max(low + 1, Math.max(0, nets.getMax()));
        double least = (high - low) / MOST_STEPS;
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double step = power
                * DoubleStream.of(1, 2, 2.5, 5)
                        .filter(round -> round * power >= least)
                        .findFirst()
                        .orElse(10);
        amounts.setAutoRanging(false);
        amounts.setTickUnit(step);
        amounts.setLowerBound(Math.floor(low / step) * step);
        amounts.setUpperBound(Math.ceil(high / step) * step);
    }

    private static <X, Y> BarChart<X, Y> fill(
            BarChart<X, Y> chart, List<Sum> sums, CaseTotalsViewModel model, Function<Sum, Data<X, Y>> toBar) {
        chart.setAnimated(false);
        XYChart.Series<X, Y> series = new XYChart.Series<>();
        sums.forEach(sum -> series.getData().add(toBar.apply(sum)));
        chart.getData().add(series);
        for (int i = 0; i < sums.size(); i++) {
            Tooltip.install(series.getData().get(i).getNode(), new Tooltip(model.describe(sums.get(i))));
        }
        return chart;
    }
}
