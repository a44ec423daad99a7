package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.installTooltip;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.StackedBarChart;
import pl.tariffworkbench.analysis.MonthlyCosts;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A bar chart of costs by gas month, stacked by component. */
public final class MonthlyCostChart extends StackedBarChart<String, Number> {

    /** JavaFX drops the legend of a chart whose plot would be much lower than this. */
    private static final double PLOT_HEIGHT = 165;

    /** The number of series colours. Further series would repeat them, so they are summed into one. */
    private static final int COLOURS = 8;

    /** The axis is rescaled when the bars fill less than this share of it. */
    private static final double LEAST_FILL = 0.6;

    private final Texts texts;
    private final CategoryAxis monthAxis;
    private MonthlyCosts shown = new MonthlyCosts();
    private boolean monthsChanged;

    public MonthlyCostChart(ViewContext context) {
        this(new CategoryAxis(), context);
    }

    private MonthlyCostChart(CategoryAxis monthAxis, ViewContext context) {
        super(monthAxis, Charts.numberAxis(context.texts()));
        this.texts = context.texts();
        this.monthAxis = monthAxis;

        setAnimated(false);
        setVerticalGridLinesVisible(false);
        getYAxis().setLabel(texts.unit(Unit.PLN));
        monthAxis.setAnimated(false);

        monthAxis.widthProperty().subscribe(this::fitBars);
        Charts.offerAsPicture(this, context.text("shell.chart.costs"), context);
    }

    /** While the months and components stay the same, only the heights change, which keeps typing quick. */
    public void show(MonthlyCosts all) {
        MonthlyCosts costs = all.limitedTo(COLOURS, Message.of("shell.chart.others"));
        List<YearMonth> months = costs.months();
        List<Message> components = costs.components();
        boolean sameShape = months.equals(shown.months()) && components.equals(shown.components());
        shown = costs;

        if (!sameShape) {
            getData().clear();
            monthAxis
                    .getCategories()
                    .setAll(months.stream().map(texts.dates()::shortMonth).toList());
            components.forEach(component -> addSeries(component, months));
            monthsChanged = true;
            fitBars();
        }
        if (sameShape && !getYAxis().isNeedsLayout() && suitsAxis()) {
            // Laying out the axes and the legend is most of a chart's work, and bars that fit the axis need none of it.
            layoutPlotChildren();
        } else {
            updateAxisRange();
            requestChartLayout();
        }
    }

    /** The heights come straight from the costs, which is several times quicker than through the chart's data. */
    @Override
    protected void layoutPlotChildren() {
        List<YearMonth> months = shown.months();
        List<Message> components = shown.components();
        double width = Math.max(1, monthAxis.getCategorySpacing() - getCategoryGap());
        for (int month = 0; month < months.size(); month++) {
            double left = monthAxis.getDisplayPosition(monthAxis.getCategories().get(month)) - width / 2;
            double fees = 0;
            double rebates = 0;
            for (int series = 0; series < components.size(); series++) {
                double amount = shown.amount(components.get(series), months.get(month))
                        .zloty()
                        .doubleValue();
                double from = amount < 0 ? rebates : fees;
                double start = getYAxis().getDisplayPosition(from);
                double end = getYAxis().getDisplayPosition(from + amount);
                barOf(series, month).resizeRelocate(left, Math.min(start, end), width, Math.abs(end - start));
                fees += Math.max(0, amount);
                rebates += Math.min(0, amount);
            }
        }
    }

    private Node barOf(int series, int month) {
        return getData().get(series).getData().get(month).getNode();
    }

    /** Whether the bars fit the axis as it stands, and fill a good part of it. */
    private boolean suitsAxis() {
        NumberAxis axis = (NumberAxis) getYAxis();
        DoubleSummaryStatistics ends =
                endsOfBars().stream().mapToDouble(Number::doubleValue).summaryStatistics();
        return ends.getMin() >= axis.getLowerBound()
                && ends.getMax() <= axis.getUpperBound()
                && ends.getMax() - ends.getMin() >= LEAST_FILL * (axis.getUpperBound() - axis.getLowerBound());
    }

    /** Left to itself, the chart would build the months' labels anew for every change of a height. */
    @Override
    protected void updateAxisRange() {
        if (monthsChanged) {
            monthsChanged = false;
            monthAxis.invalidateRange(List.copyOf(monthAxis.getCategories()));
        }
        getYAxis().invalidateRange(endsOfBars());
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    /** It grows with a legend of several lines. */
    @Override
    protected double computeMinHeight(double width) {
        return PLOT_HEIGHT + (getLegendSide().isHorizontal() ? getLegend().prefHeight(width) : 0);
    }

    @Override
    protected double computePrefHeight(double width) {
        return computeMinHeight(width);
    }

    /** The top and the bottom of each month's bar. Fees stack upwards and rebates downwards. */
    private List<Number> endsOfBars() {
        List<Number> ends = new ArrayList<>();
        for (YearMonth month : shown.months()) {
            double top = 0;
            double bottom = 0;
            for (Message component : shown.components()) {
                double amount = shown.amount(component, month).zloty().doubleValue();
                top += Math.max(0, amount);
                bottom += Math.min(0, amount);
            }
            ends.add(top);
            ends.add(bottom);
        }
        return ends;
    }

    private void addSeries(Message component, List<YearMonth> months) {
        Series<String, Number> series = new Series<>();
        series.setName(texts.of(component));
        months.forEach(month -> series.getData()
                .add(new Data<>(
                        texts.dates().shortMonth(month),
                        shown.amount(component, month).zloty())));
        getData().add(series);

        for (int i = 0; i < months.size(); i++) {
            YearMonth month = months.get(i);
            installTooltip(
                    series.getData().get(i).getNode(),
                    () -> texts.get("shell.chart.bar", month, component, shown.amount(component, month)));
        }
    }

    private void fitBars() {
        setCategoryGap(Charts.gapBetweenBars(
                monthAxis.getWidth() / Math.max(1, shown.months().size()), 1));
    }
}
