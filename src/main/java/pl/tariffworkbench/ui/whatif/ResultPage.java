package pl.tariffworkbench.ui.whatif;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Side;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.MonthlyCosts;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.CostChart;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.NoticesView;
import pl.tariffworkbench.ui.controls.OutcomeList;
import pl.tariffworkbench.ui.screen.SymbolAction;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The selected variant's chart, notices and lines, each of which unfolds to its working. */
final class ResultPage extends VBox {
    private final WhatIfViewModel model;
    private final CostChart months;
    private final RowsChart parts;
    private final NoticesView notices;
    private final ScrollPane noticesPane;
    private final OutcomeList lines;
    private Optional<Outcome> shown = Optional.empty();

    ResultPage(WhatIfViewModel model, ViewContext context) {
        this.model = model;
        months = Nodes.styled(new CostChart(context), "low-chart");
        // A chart this low would drop a legend beneath it.
        months.setLegendSide(Side.RIGHT);

        parts = new RowsChart(context);
        notices = Nodes.withId("notices", new NoticesView(context));
        noticesPane = Nodes.styled(Nodes.scrollingText(notices), "notices-strip");
        VBox.setVgrow(noticesPane, Priority.NEVER);
        SymbolAction override = new SymbolAction(
                Message.of("what-if.override"),
                Feather.EDIT_2,
                Figure.class::isInstance,
                term -> model.override((Figure) term));
        lines = Nodes.withId("lines", Nodes.growing(new OutcomeList(Item::id, List.of(override), context)));
        getChildren().addAll(months, parts, lines, noticesPane);
        context.watch(model.revision(), revision -> show());
    }

    private void show() {
        Optional<PricedVariant> variant = model.results().shown(model.selected());
        pseudoClassStateChanged(WhatIfNodes.STALE, variant.isPresent() && model.isStale(model.selected()));
        setVisible(variant.isPresent());
        if (variant.isPresent() && !shown.equals(variant.map(PricedVariant::outcome))) {
            shown = variant.map(PricedVariant::outcome);
            showChart(variant.get());
            notices.show(List.of(variant.get().settlement()));
            lines.show(List.of(variant.get().settlement()));
            Nodes.setShown(noticesPane, notices.isVisible());
        }
    }

    /** By month where lines have dates; otherwise by component or finding, where there are several to compare. */
    private void showChart(PricedVariant variant) {
        MonthlyCosts costs = MonthlyCosts.of(variant.outcome().lines());
        Nodes.setShown(months, !costs.months().isEmpty());
        List<ScenarioComparison.Row> rows = List.of();
        if (months.isVisible()) {
            months.show(costs);

        } else {
            ScenarioComparison alone = new ScenarioComparison(List.of(variant));
            rows = alone.breakdowns().stream().findFirst().map(alone::chartRows).orElse(List.of());
            parts.show(alone.names(), rows);
        }
        Nodes.setShown(parts, rows.size() > 1);
    }
}
