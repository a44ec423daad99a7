package pl.tariffworkbench.ui.whatif;

import static pl.tariffworkbench.ui.controls.NodeFactory.growing;

import java.util.List;
import java.util.Optional;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.result.ResultView;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.screen.WorkingSymbolAction;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** The result tab: the selected variant's answer, picture, notices and lines, which expand to their workings. */
final class VariantResultPage extends VBox {
    private final ItemWhatIfViewModel model;
    private final ResultView view;
    private Optional<Outcome> shown = Optional.empty();

    VariantResultPage(ItemWhatIfViewModel model, ViewContext context) {
        this.model = model;
        WorkingSymbolAction override = new WorkingSymbolAction(
                Message.of("what-if.override"),
                Feather.EDIT_2,
                Figure.class::isInstance,
                term -> model.override((Figure) term));
        view = growing(new ResultView(List.of(override), context));
        getChildren().add(view);
        context.watch(model.revision(), revision -> show());
    }

    private void show() {
        Optional<PricedVariant> variant = model.results().shown(model.selected());
        pseudoClassStateChanged(WhatIfNodes.STALE, variant.isPresent() && model.isStale(model.selected()));
        setVisible(variant.isPresent());
        if (variant.isPresent() && !shown.equals(variant.map(PricedVariant::outcome))) {
            shown = variant.map(PricedVariant::outcome);
            view.show(variant.get().settlement(), model.calculator());
        }
    }
}
