package pl.tariffworkbench.ui.whatif.shared;

import static pl.tariffworkbench.ui.controls.NodeFactory.installTooltip;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.geometry.Side;
import javafx.scene.chart.BarChart;
import javafx.scene.chart.CategoryAxis;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.NumberFormatter;
import pl.tariffworkbench.text.TextShortener;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Charts;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A bar chart of a scenario comparison: a group for each row, with a bar for each variant. */
public final class VariantComparisonChart extends BarChart<String, Number> {
    /** More could not be told apart. */
    private static final int MOST_ROWS = 72;

    private static final int LONGEST_LABEL = 28;

    private final Texts texts;
    private final CategoryAxis rowAxis;
    private List<ScenarioComparison.Row> rows = List.of();
    private List<String> labels = List.of();

    public VariantComparisonChart(ViewContext context) {
        this(new CategoryAxis(), context);
    }

    private VariantComparisonChart(CategoryAxis rowAxis, ViewContext context) {
        super(rowAxis, Charts.numberAxis(context.texts()));
        this.texts = context.texts();
        this.rowAxis = rowAxis;
        setAnimated(false);
        setVerticalGridLinesVisible(false);
        setBarGap(0);
        // JavaFX would hide a legend at the bottom of a chart this low.
        setLegendSide(Side.RIGHT);
        getStyleClass().add("low-chart");
        rowAxis.setAnimated(false);
        rowAxis.widthProperty().subscribe(this::fitBars);
        Charts.offerAsPicture(this, context.text("what-if.chart.rows"), context);
    }

    /** While the rows stay the same, only the heights change, which keeps typing quick. */
    public void show(List<Phrase> names, List<ScenarioComparison.Row> newRows) {
        rows = newRows.stream().limit(MOST_ROWS).toList();
        List<String> newLabels = distinctLabels();
        if (!newLabels.equals(labels) || names.size() != getData().size()) {
            labels = newLabels;
            getData().clear();
            rowAxis.getCategories().setAll(labels);
            IntStream.range(0, names.size()).forEach(this::addSeries);
            fitBars();
        }
        setLegendVisible(names.size() > 1);
        Optional<Unit> unit = rows.stream().findFirst().flatMap(ScenarioComparison.Row::unit);
        getYAxis().setLabel(unit.map(texts::unit).orElse(""));
        for (int variant = 0; variant < names.size(); variant++) {
            Series<String, Number> series = getData().get(variant);
            series.setName(TextShortener.cut(texts.of(names.get(variant)), LONGEST_LABEL));
            for (int row = 0; row < rows.size(); row++) {
                series.getData().get(row).setYValue(heightOf(row, variant));
            }
        }
    }

    private void addSeries(int variant) {
        Series<String, Number> series = new Series<>();
        IntStream.range(0, rows.size())
                .forEach(row -> series.getData().add(new Data<>(labels.get(row), heightOf(row, variant))));
        getData().add(series);
        IntStream.range(0, rows.size())
                .forEach(row ->
                        installTooltip(series.getData().get(row).getNode(), () -> describe(rows.get(row), variant)));
    }

    private String describe(ScenarioComparison.Row row, int variant) {
        String shown = row.shown(variant).map(texts::of).orElse("–");
        return texts.get("shell.chart.bar", row.label(), getData().get(variant).getName(), shown);
    }

    private BigDecimal heightOf(int row, int variant) {
        return rows.get(row).entries().get(variant).number().orElse(BigDecimal.ZERO);
    }

    /** An axis takes each label only once. */
    private List<String> distinctLabels() {
        Set<String> distinct = new LinkedHashSet<>();
        for (ScenarioComparison.Row row : rows) {
            String label = row.month()
                    .map(texts.dates()::shortMonth)
                    .orElseGet(() -> TextShortener.cut(texts.of(row.label()), LONGEST_LABEL));
            while (!distinct.add(label)) {
                label += NumberFormatter.NO_BREAK_SPACE;
            }
        }
        return List.copyOf(distinct);
    }

    private void fitBars() {
        setCategoryGap(Charts.gapBetweenBars(
                rowAxis.getWidth() / Math.max(1, rows.size()), getData().size()));
    }
}
