package pl.tariffworkbench.ui.importing;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;
import static pl.tariffworkbench.ui.controls.TableColumns.figures;
import static pl.tariffworkbench.ui.controls.TableColumns.text;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.series.GasPeriodSummary;
import pl.tariffworkbench.io.series.MeterColumnReadings;
import pl.tariffworkbench.io.series.SeriesFindings;
import pl.tariffworkbench.io.series.SeriesImportState;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.series.time.SeriesResolution;
import pl.tariffworkbench.text.NumberFormatter;
import pl.tariffworkbench.ui.controls.CaptionedAmount;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Previews a meter series: its total, a chart, tables by gas day and month, and its problems. */
final class MeterSeriesPreviewPane extends VBox {

    private final ViewContext context;
    private final CaptionedAmount count = new CaptionedAmount("series-count", Styles.TITLE_4);
    private final CaptionedAmount total = new CaptionedAmount("series-total", Styles.TITLE_4);
    private final Label reading = withId("series-reading", hint(""));
    private final Label faults = withId("series-faults", paragraph("", "import-warning"));
    private final MeterSeriesChart chart;
    private final TableView<GasPeriodSummary> days;
    private final TableView<GasPeriodSummary> months;
    private final ImportMessagesTab findings;

    MeterSeriesPreviewPane(ViewContext context) {
        super(GAP);
        this.context = context;
        chart = new MeterSeriesChart(context);
        findings = new ImportMessagesTab("series-findings", "series.tab.findings", context);
        days = periodTable("series-days");
        months = periodTable("series-months");
        TabPane tabs = ImportViewParts.previewTabs(
                tab("series.tab.chart", chart),
                tab("series.tab.days", days),
                tab("series.tab.months", months),
                findings);
        setShown(faults, false);
        getStyleClass().add("page");
        setMinSize(0, 0);
        getChildren().addAll(styled(new HBox(count, total), "tiles"), reading, faults, tabs);
    }

    void show(SeriesImportState series) {
        MeterColumnReadings readings = series.readings();
        Optional<GasPeriodSummary> whole = readings.span().flatMap(readings::of);
        count.show(readings.span().map(context.texts().dates()::range).orElse(""), context.text(series.count()));
        total.show(
                sumOrMeanTitle(series),
                whole.filter(period -> series.areValuesCertain())
                        .map(period -> sumOrMean(period, series))
                        .orElse("–"));

        SeriesFindings found = series.findings();
        List<Message> how = series.areValuesCertain() ? found.mainNotes() : List.of(Message.of("series.previewOnly"));
        showText(reading, context.texts().join(" ", how));
        List<Message> bad =
                found.badRows().stream().map(ImportRowProblem::message).toList();
        List<Message> gaps = found.gaps();
        List<Message> duplicates = found.duplicates();
        faults.setText(context.text("series.faults", gaps.size(), duplicates.size(), bad.size()));
        setShown(faults, gaps.size() + duplicates.size() + bad.size() > 0);
        findings.show(Stream.of(bad, found.notes(), gaps, duplicates)
                .flatMap(List::stream)
                .toList());

        chart.show(readings, series.unit().value(), series.addsUp());
        show(days, "series.column.day", readings.byDay(), series);
        show(months, "series.column.month", readings.byMonth(), series);
    }

    private void show(
            TableView<GasPeriodSummary> table,
            String titleKey,
            List<GasPeriodSummary> periods,
            SeriesImportState series) {
        String countKey = series.step() == SeriesResolution.HOUR ? "series.column.hours" : "series.column.days";
        SeriesUnit unit = series.unit().value();
        List<TableColumn<GasPeriodSummary, GasPeriodSummary>> columns = List.of(
                text(
                        context.text(titleKey),
                        130,
                        period -> context.texts().dates().range(period.days())),
                figures(
                        context.text(countKey),
                        90,
                        period -> context.text("series.countOf", period.count(), period.expected())),
                figures(sumOrMeanTitle(series), 165, period -> sumOrMean(period, series)),
                figures(context.text("series.column.peak"), 160, period -> amount(period.peak(), unit)));
        table.getColumns().setAll(columns);
        table.getItems().setAll(periods);
    }

    private String sumOrMeanTitle(SeriesImportState series) {
        return context.text(series.addsUp() ? "series.sum" : "series.mean");
    }

    private String sumOrMean(GasPeriodSummary period, SeriesImportState series) {
        SeriesUnit unit = series.unit().value();
        return series.addsUp() ? amount(period.sum(), unit.ofSum()) : amount(period.mean(), unit);
    }

    private String amount(BigDecimal number, SeriesUnit unit) {
        return context.texts().numbers().of(number)
                + (unit == SeriesUnit.OTHER ? "" : NumberFormatter.NO_BREAK_SPACE + context.text(unit.label()));
    }

    private TableView<GasPeriodSummary> periodTable(String id) {
        TableView<GasPeriodSummary> table = ImportViewParts.previewTable(id, period -> !period.isComplete());
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPlaceholder(label(context.text("import.nothingToReport"), Styles.TEXT_MUTED));
        return table;
    }

    private Tab tab(String titleKey, Node content) {
        content.setAccessibleText(context.text(titleKey));
        return new Tab(context.text(titleKey), styled(new VBox(growing(content)), "tab-page"));
    }
}
