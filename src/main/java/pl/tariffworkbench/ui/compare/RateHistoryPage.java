package pl.tariffworkbench.ui.compare;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.TrendAcrossVersions;
import pl.tariffworkbench.analysis.compare.TrendAcrossVersions.Measure;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.compare.RateHistoryViewModel.Subject;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.controls.TableColumns;
import pl.tariffworkbench.ui.controls.TwoLineCell;
import pl.tariffworkbench.ui.entry.NumberEntry;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The history tab: the versions with their price levels, beside a table of each rate or bill under them all. */
final class RateHistoryPage extends HBox {
    private static final int PANEL_WIDTH = 320;
    private static final int LEVEL_WIDTH = 90;
    private static final int NAME_WIDTH = 300;

    private static final int VALUE_WIDTH = 140;

    private final CompareViewModel model;
    private final RateHistoryViewModel history;
    private final ViewContext context;
    private final TableView<TrendAcrossVersions> table =
            withId("history-table", styled(new TableView<>(), Styles.DENSE, "wrapping-names"));
    private final LabelledBarChart chart;
    private final Label note = withId("history-note", hint(""));

    RateHistoryPage(CompareViewModel model, ViewContext context) {
        super(GAP);
        this.model = model;
        this.history = model.history();
        this.context = context;
        chart = new LabelledBarChart("history-chart", context.text("history.title"), context);

        table.setAccessibleText(context.text("history.title"));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPlaceholder(hint(context.text("history.empty")));
        table.getSelectionModel().selectedItemProperty().subscribe((before, trend) -> draw());

        ScrollPane panel = scrolling(styled(column(versions(), chart), "history-panel"));
        keepWidth(panel, PANEL_WIDTH);
        VBox right = new VBox(GAP / 2.0, choices(), growing(table), note);
        right.setMinWidth(0);
        getChildren().addAll(panel, growing(right));

        context.watchAll(List.of(model.impact().result(), history.subject()), this::list);
        context.watchAll(List.of(history.measure(), history.prices()), this::redraw);
    }

    private Node versions() {
        VBox rows = new VBox(GAP / 2.0);
        context.rebuildOn(model.versions(), (versions, rowsContext) -> {
            rows.getChildren().clear();
            for (int index = 0; index < versions.size(); index++) {
                rows.getChildren().add(version(versions, index, rowsContext));
            }
        });
        Label heading = subheading(context.text("history.priceIndex"));
        return new VBox(GAP / 2.0, heading, rows, hint(context.text("history.priceIndex.help")));
    }

    private Node version(List<TariffVersion> versions, int index, ViewContext rowContext) {
        String name = context.text(ComparisonWording.name(versions.get(index)));
        NumberEntry entry = history.levelOf(versions.get(index));
        TextField level = withId("price-level-" + index, styled(new TextField(), "number-input"));
        level.setAccessibleText(context.text("study.labelled", Message.of("history.priceIndex"), name));
        keepWidth(level, LEVEL_WIDTH);
        rowContext.link(level.textProperty(), entry.text());
        Label problem = paragraph("", Styles.DANGER, Styles.TEXT_SMALL);
        rowContext.watch(entry.problem(), found -> {
            showText(problem, context.textOrEmpty(found));
            level.pseudoClassStateChanged(Styles.STATE_DANGER, found.isPresent());
        });
        String removeText = context.text("history.remove", name);
        Button remove = iconButton("remove-version-" + index, removeText, Feather.X, () -> model.removeVersion(index));
        setShown(remove, versions.size() > 2);
        return new VBox(row(GAP / 4.0, paragraph(name), spacer(), level, remove), problem);
    }

    private Node choices() {
        return row(
                SegmentedChoice.of("history-", List.of(Subject.values()), Subject::label, history.subject(), context),
                spacer(),
                SegmentedChoice.of("history-", List.of(Measure.values()), Measure::label, history.measure(), context));
    }

    private void list() {
        table.getSelectionModel().clearSelection();
        table.getColumns().clear();
        table.getItems()
                .setAll(result().map(found -> history.rowsOf(found.history())).orElse(List.of()));
        result().ifPresent(found -> addColumns(found.versions()));
        table.getSelectionModel().selectFirst();
        redraw();
    }

    private void addColumns(List<TariffVersion> versions) {
        boolean rates = history.subject().get() == Subject.RATES;
        List<TableColumn<TrendAcrossVersions, TrendAcrossVersions>> columns = new ArrayList<>();
        columns.add(TableColumns.twoLines(
                context.text(rates ? "memo.column.rate" : "history.column.bill"),
                NAME_WIDTH,
                trend -> new TwoLineCell.Lines(
                        context.text(trend.name()), rates ? context.texts().unit(trend.unit()) : "")));

        IntStream.range(0, versions.size())
                .forEach(version -> columns.add(TableColumns.numbers(
                        versions.get(version).name(),
                        VALUE_WIDTH,
                        trend -> history.shown(trend, version).orElse(null),
                        context.texts().numbers()::of)));
        table.getColumns().setAll(columns);
    }

    private void redraw() {
        table.refresh();
        draw();
        boolean lacksIndex =
                history.measure().get().isReal() && !history.prices().getValue().isGiven();
        note.setText(context.text(lacksIndex ? "history.needsIndex" : "history.method"));
        note.pseudoClassStateChanged(Styles.STATE_DANGER, lacksIndex);
    }

    private void draw() {
        TrendAcrossVersions trend = table.getSelectionModel().getSelectedItem();
        List<TariffVersion> versions =
                result().map(PortfolioComparisonResult::versions).orElse(List.of());
        setShown(chart, trend != null && !versions.isEmpty());
        if (trend == null) {
            return;
        }
        List<LabelledBarChart.Bar> bars = new ArrayList<>();
        for (int version = 0; version < versions.size(); version++) {
            String name = versions.get(version).name();
            history.shown(trend, version)
                    .ifPresent(value -> bars.add(new LabelledBarChart.Bar(
                            name,
                            "",
                            BigDecimal.ZERO,
                            value,
                            context.texts().numbers().of(value),
                            true)));
        }
        chart.show(
                context.text("core.cited", trend.name(), history.measure().get().label()), bars);
    }

    private Optional<PortfolioComparisonResult> result() {
        return model.impact().result().getValue();
    }
}
