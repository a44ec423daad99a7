package pl.tariffworkbench.ui.importing;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.RowProblem;
import pl.tariffworkbench.io.series.GasPeriodValues;
import pl.tariffworkbench.io.series.MeteredSeries;
import pl.tariffworkbench.io.series.Readings;
import pl.tariffworkbench.io.series.SeriesFindings;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.series.time.SeriesStep;
import pl.tariffworkbench.text.NumberText;
import pl.tariffworkbench.ui.controls.FigureTile;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.TableColumns;
import pl.tariffworkbench.ui.screen.ViewContext;

/** What was read: its totals, its chart, its gas days and months, and its faults. */
final class SeriesResults extends VBox {

    private final ViewContext context;
    private final FigureTile count = new FigureTile("series-count", Styles.TITLE_4);
    private final FigureTile total = new FigureTile("series-total", Styles.TITLE_4);
    private final Label reading = Nodes.withId("series-reading", Nodes.hint(""));
    private final Label faults = Nodes.withId("series-faults", Nodes.paragraph("", "import-warning"));
    private final SeriesChart chart;
    private final TableView<GasPeriodValues> days = Nodes.withId("series-days", new TableView<>());
    private final TableView<GasPeriodValues> months = Nodes.withId("series-months", new TableView<>());
    private final MessagesTab findings;

    SeriesResults(ViewContext context) {
        super(Nodes.GAP);
        this.context = context;
        chart = new SeriesChart(context);
        findings = new MessagesTab("series-findings", "series.tab.findings", context);
        TabPane tabs = new TabPane(
                tab("series.tab.chart", chart),
                tab("series.tab.days", days),
                tab("series.tab.months", months),
                findings);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        for (TableView<GasPeriodValues> table : List.of(days, months)) {
            RowHighlight.install(table, period -> !period.isComplete());
            table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
            table.setPlaceholder(Nodes.label(context.text("import.nothingToReport"), Styles.TEXT_MUTED));
        }
        Nodes.setShown(faults, false);
        getStyleClass().add("page");
        setMinSize(0, 0);
        getChildren().addAll(Nodes.styled(new HBox(count, total), "tiles"), reading, faults, Nodes.growing(tabs));
    }

    void show(MeteredSeries series) {
        Readings readings = series.readings();
        SeriesUnit unit = series.unit().value();
        boolean summed = series.addsUp();
        Optional<GasPeriodValues> whole = readings.span().flatMap(readings::of);
        count.show(readings.span().map(context.texts().dates()::range).orElse(""), context.text(series.count()));
        total.show(
                context.text(summed ? "series.sum" : "series.mean"),
                whole.filter(period -> series.areValuesCertain())
                        .map(period -> summed ? amount(period.sum(), unit.ofSum()) : amount(period.mean(), unit))
                        .orElse("–"));

        SeriesFindings found = series.findings();
        List<Message> how = series.areValuesCertain() ? found.mainNotes() : List.of(Message.of("series.previewOnly"));
        Nodes.showText(reading, how.stream().map(context::text).collect(Collectors.joining(" ")));
        List<Message> bad = found.badRows().stream().map(RowProblem::message).toList();
        List<Message> gaps = found.gaps();
        List<Message> duplicates = found.duplicates();
        faults.setText(context.text("series.faults", gaps.size(), duplicates.size(), bad.size()));
        Nodes.setShown(faults, gaps.size() + duplicates.size() + bad.size() > 0);
        findings.show(Stream.of(bad, found.notes(), gaps, duplicates)
                .flatMap(List::stream)
                .toList());

        chart.show(readings, unit, summed);
        show(days, "series.column.day", readings.byDay(), series);
        show(months, "series.column.month", readings.byMonth(), series);
    }

    private void show(
            TableView<GasPeriodValues> table, String titleKey, List<GasPeriodValues> periods, MeteredSeries series) {
        SeriesUnit unit = series.unit().value();
        boolean summed = series.addsUp();
        boolean hourly = series.step() == SeriesStep.HOUR;
        table.getColumns()
                .setAll(List.of(
                        TableColumns.<GasPeriodValues>text(
                                context.text(titleKey),
                                130,
                                period -> context.texts().dates().range(period.days())),
                        TableColumns.<GasPeriodValues>figures(
                                context.text(hourly ? "series.column.hours" : "series.column.days"),
                                90,
                                period -> context.text("series.countOf", period.count(), period.expected())),
                        TableColumns.<GasPeriodValues>figures(
                                context.text(summed ? "series.sum" : "series.mean"),
                                165,
                                period -> summed ? amount(period.sum(), unit.ofSum()) : amount(period.mean(), unit)),
                        TableColumns.<GasPeriodValues>figures(
                                context.text("series.column.peak"), 160, period -> amount(period.peak(), unit))));
        table.getItems().setAll(periods);
    }

    private String amount(BigDecimal number, SeriesUnit unit) {
        return context.texts().numbers().of(number)
                + (unit == SeriesUnit.OTHER ? "" : NumberText.NO_BREAK_SPACE + context.text(unit.label()));
    }

    private Tab tab(String titleKey, Node content) {
        content.setAccessibleText(context.text(titleKey));
        return new Tab(context.text(titleKey), Nodes.styled(new VBox(Nodes.growing(content)), "tab-page"));
    }
}
