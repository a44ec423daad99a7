package pl.tariffworkbench.ui.compare;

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
import pl.tariffworkbench.analysis.compare.ChangeWording;
import pl.tariffworkbench.analysis.compare.ComparisonResult;
import pl.tariffworkbench.analysis.compare.Trend;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.controls.TableColumns;
import pl.tariffworkbench.ui.controls.TwoLineCell;
import pl.tariffworkbench.ui.entry.NumberEntry;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The versions with their price levels, beside each rate or bill under every one of them. */
final class HistoryPage extends HBox {
    private static final int PANEL_WIDTH = 320;
    private static final int LEVEL_WIDTH = 90;
    private static final int NAME_WIDTH = 300;

    private static final int VALUE_WIDTH = 140;

    private final CompareViewModel model;
    private final HistoryViewModel history;
    private final ViewContext context;
    private final TableView<Trend> table =
            Nodes.withId("history-table", Nodes.styled(new TableView<>(), Styles.DENSE, "wrapping-names"));
    private final BarList chart;
    private final Label note = Nodes.withId("history-note", Nodes.hint(""));

    HistoryPage(CompareViewModel model, ViewContext context) {
        super(Nodes.GAP);
        this.model = model;
        this.history = model.history();
        this.context = context;
        chart = new BarList("history-chart", context.text("history.title"), context);

        table.setAccessibleText(context.text("history.title"));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPlaceholder(Nodes.hint(context.text("history.empty")));
        table.getSelectionModel().selectedItemProperty().subscribe((before, trend) -> draw());

        ScrollPane panel = Nodes.scrolling(Nodes.styled(Nodes.column(versions(), chart), "history-panel"));
        Nodes.keepWidth(panel, PANEL_WIDTH);
        VBox right = new VBox(Nodes.GAP / 2.0, choices(), Nodes.growing(table), note);
        right.setMinWidth(0);
        getChildren().addAll(panel, Nodes.growing(right));

        context.watch(model.impact().result(), result -> list());
        context.watch(history.subject(), subject -> list());
        context.watch(history.measure(), measure -> redraw());
        context.watch(history.prices(), prices -> redraw());
    }

    private Node versions() {
        VBox rows = new VBox(Nodes.GAP / 2.0);
        ViewContext rowsContext = context.child();
        context.watch(model.versions(), versions -> {
            rowsContext.end();
            rows.getChildren()
                    .setAll(IntStream.range(0, versions.size())
                            .mapToObj(index -> version(versions, index, rowsContext))
                            .toList());
        });
        return new VBox(
                Nodes.GAP / 2.0,
                Nodes.subheading(context.text("history.priceIndex")),
                rows,
                Nodes.hint(context.text("history.priceIndex.help")));
    }

    private Node version(List<TariffVersion> versions, int index, ViewContext rowContext) {
        String name = context.text(ChangeWording.name(versions.get(index)));
        NumberEntry entry = history.levelOf(versions.get(index));
        TextField level = Nodes.withId("price-level-" + index, Nodes.styled(new TextField(), "number-input"));
        level.setAccessibleText(context.text("study.labelled", Message.of("history.priceIndex"), name));
        Nodes.keepWidth(level, LEVEL_WIDTH);
        rowContext.link(level.textProperty(), entry.text());
        Label problem = Nodes.paragraph("", Styles.DANGER, Styles.TEXT_SMALL);
        rowContext.watch(entry.problem(), found -> {
            Nodes.showText(problem, found.map(context::text).orElse(""));
            level.pseudoClassStateChanged(Styles.STATE_DANGER, found.isPresent());
        });
        Button remove = Nodes.iconButton(
                "remove-version-" + index,
                context.text("history.remove", name),
                Feather.X,
                () -> model.removeVersion(index));
        Nodes.setShown(remove, versions.size() > 2);
        HBox row = Nodes.row(Nodes.paragraph(name), Nodes.spacer(), level, remove);
        row.setSpacing(Nodes.GAP / 4.0);
        return new VBox(row, problem);
    }

    private Node choices() {
        SegmentedChoice<HistoryViewModel.Subject> subject = new SegmentedChoice<>(
                each -> "history-" + each.code(), each -> context.text(each.label()), history.subject()::set);
        SegmentedChoice<Trend.Measure> measure = new SegmentedChoice<>(
                each -> "history-" + each.code(), each -> context.text(each.label()), history.measure()::set);
        context.watch(history.subject(), chosen -> subject.show(List.of(HistoryViewModel.Subject.values()), chosen));
        context.watch(history.measure(), chosen -> measure.show(List.of(Trend.Measure.values()), chosen));
        return Nodes.row(subject, Nodes.spacer(), measure);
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
        boolean rates = history.subject().get() == HistoryViewModel.Subject.RATES;
        List<TableColumn<Trend, Trend>> columns = new ArrayList<>();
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
        Trend trend = table.getSelectionModel().getSelectedItem();
        List<TariffVersion> versions = result().map(ComparisonResult::versions).orElse(List.of());
        Nodes.setShown(chart, trend != null && !versions.isEmpty());
        if (trend == null) {
            return;
        }
        chart.show(
                context.text("core.cited", trend.name(), history.measure().get().label()),
                IntStream.range(0, versions.size())
                        .boxed()
                        .flatMap(version -> history
                                .shown(trend, version)
                                .map(value -> new BarList.Bar(
                                        versions.get(version).name(),
                                        "",
                                        BigDecimal.ZERO,
                                        value,
                                        context.texts().numbers().of(value),
                                        true))
                                .stream())
                        .toList());
    }

    private Optional<ComparisonResult> result() {
        return model.impact().result().getValue();
    }
}
