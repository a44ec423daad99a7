package pl.tariffworkbench.ui.compare;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.compare.FigureChange;
import pl.tariffworkbench.analysis.compare.FigureChangeStatus;
import pl.tariffworkbench.analysis.compare.HeatMapShade;
import pl.tariffworkbench.analysis.compare.TariffTableDiff;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.text.NumberFormatter;
import pl.tariffworkbench.ui.controls.CellFactories;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The list of tables, the heat map of the chosen one, and the sources of the chosen figure. */
final class TableComparisonPage extends HBox {

    private static final int LIST_WIDTH = 240;

    private final ObservableValue<VersionComparison> comparison;
    private final ViewContext context;
    private final Label detail = withId("compare-figure", paragraph(""));
    private final VBox links = new VBox(2);

    TableComparisonPage(
            ObservableValue<VersionComparison> comparison, TableComparisonViewModel model, ViewContext context) {
        super(GAP);
        this.comparison = comparison;
        this.context = context;
        CheckBox changesOnly = withId("compare-changes-only", new CheckBox(context.text("compare.changesOnly")));
        changesOnly.setMinWidth(USE_PREF_SIZE);
        context.link(changesOnly.selectedProperty(), model.changesOnly());
        TariffTableHeatMap map = new TariffTableHeatMap(this::explain, context);
        Label hidden = withId("compare-hidden", hint(""));
        ListView<TariffTableDiff> list = list(model);
        context.watchPresent(model.shown(), table -> {
            map.show(table);
            hidden.setText(context.text("compare.hidden", table.hiddenUnconfirmed()));
            setShown(hidden, table.hiddenUnconfirmed() > 0);
            explain(Optional.empty());
        });
        HBox detailAndLinks = styled(row(detail, spacer(), links), "callout", "figure-detail");
        VBox right = new VBox(GAP / 2.0, row(changesOnly, spacer(), legend()), growing(map), hidden, detailAndLinks);
        right.setMinWidth(0);
        getChildren().addAll(list, growing(right));
    }

    private ListView<TariffTableDiff> list(TableComparisonViewModel model) {
        ListView<TariffTableDiff> list = withId("compare-tables", styled(new ListView<>(), "table-list"));
        list.setAccessibleText(context.text("compare.tab.tables"));
        keepWidth(list, LIST_WIDTH);
        CellFactories.draw(list, this::drawEntry);
        context.watch(comparison, compared -> {
            list.getSelectionModel().clearSelection();
            list.getItems().setAll(compared.tables());
            model.shown().getValue().ifPresent(shown -> list.getSelectionModel().select(shown.table()));
        });
        list.getSelectionModel().selectedItemProperty().addListener((property, before, table) -> {
            if (table != null) {
                model.choose(table);
            }
        });
        return list;
    }

    private Node legend() {
        HBox legend = styled(new HBox(), "heat-legend");
        int levels = HeatMapShade.THRESHOLDS.size();
        for (int level = -levels; level <= levels; level++) {
            if (level != 0) {
                int size = Math.abs(level);
                String range = size == levels
                        ? context.text("compare.legend.over", HeatMapShade.THRESHOLDS.get(size - 1))
                        : context.text("compare.legend.upTo", HeatMapShade.THRESHOLDS.get(size));
                legend.getChildren()
                        .add(label(
                                TariffHeatMapCellFactory.arrow(level) + range,
                                Styles.TEXT_SMALL,
                                TariffHeatMapCellFactory.shade(level)));
            }
        }
        return legend;
    }

    private void explain(Optional<FigureChange> chosen) {
        detail.setText(chosen.map(this::explanation).orElseGet(() -> context.text("compare.figure.hint")));
        links.getChildren().clear();
        chosen.ifPresent(this::addLinks);
    }

    private void addLinks(FigureChange figure) {
        TariffVersion before = comparison.getValue().before();
        TariffVersion after = comparison.getValue().after();
        TariffCellAddress address = figure.address();
        if (figure.before() != null) {
            boolean renamed = before.cell(address).isEmpty();
            addLink("open-old-figure", before, renamed ? after.inParent(address) : address);
        }
        if (figure.after() != null) {
            addLink("open-new-figure", after, address);
        }
    }

    private void addLink(String id, TariffVersion version, TariffCellAddress address) {
        Hyperlink link = new Hyperlink(context.text("document.openIn", version.name()));
        link.setMinWidth(USE_PREF_SIZE);
        link.setMnemonicParsing(false);
        link.setOnAction(event -> context.documents().openCell(version, address));
        links.getChildren().add(withId(id, styled(link, "figure-link")));
    }

    private String explanation(FigureChange figure) {
        List<String> lines = new ArrayList<>();
        lines.add(context.text("compare.summary.figure", figure.name(), ComparisonWording.change(figure))
                + ComparisonWording.reason(figure)
                        .map(reason -> " " + context.text(reason))
                        .orElse(""));
        lines.add(sources(figure.before(), figure.after()));
        figure.restatedFor()
                .ifPresent(basis ->
                        lines.add(context.text("compare.figure.volume", sources(basis.before(), basis.after()))));
        return String.join("\n", lines);
    }

    private String sources(@Nullable TariffCell before, @Nullable TariffCell after) {
        VersionComparison pair = comparison.getValue();
        return Stream.of(source(pair.before(), before), source(pair.after(), after))
                .flatMap(Optional::stream)
                .map(String::strip)
                .collect(Collectors.joining(" "));
    }

    private Optional<String> source(TariffVersion version, @Nullable TariffCell cell) {
        return Optional.ofNullable(cell)
                .map(found -> context.text(
                        "compare.figure.source",
                        version.name(),
                        context.texts().cited(found.provenance().label(), found.clause()),
                        found.note() == null ? "" : found.note()));
    }

    /** A table's title over the count of what differs in it, and of what is not known. */
    private void drawEntry(ListCell<TariffTableDiff> cell, TariffTableDiff table) {
        String title = context.text(table.title());
        String counts = Arrays.stream(FigureChangeStatus.values())
                .filter(status -> status != FigureChangeStatus.UNCHANGED && table.count(status) > 0)
                .map(status -> context.text("compare.count." + status.code(), countIn(table, status)))
                .map(count -> count.replace(' ', NumberFormatter.NO_BREAK_SPACE))
                .reduce((first, next) -> first + " · " + next)
                .orElseGet(() -> context.text(FigureChangeStatus.UNCHANGED.label()));
        VBox lines = new VBox(paragraph(title), hint(counts));
        keepWidth(lines, LIST_WIDTH - 2.5 * GAP);
        cell.setGraphic(new Group(lines));
        cell.setAccessibleText(title + ", " + counts);
    }

    /** A withdrawn group counts once, however many figures it had. */
    private static long countIn(TariffTableDiff table, FigureChangeStatus status) {
        if (status != FigureChangeStatus.ADDED && status != FigureChangeStatus.REMOVED) {
            return table.count(status);
        }
        return Lists.count(table.rows(), row -> row.figures().stream().anyMatch(figure -> figure.status() == status));
    }
}
