package pl.tariffworkbench.ui.whatif;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.form.FormView;
import pl.tariffworkbench.ui.form.RulePicker;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The rule, then the form of the selected variant. */
final class VariantInputsPanel extends VBox {
    private final WhatIfViewModel model;
    private final ViewContext context;

    VariantInputsPanel(WhatIfViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        getStyleClass().add("inputs");

        RulePicker rules = Nodes.withId(
                "rule", new RulePicker("", model.calculator().rules(), context, model.openItem()::startExampleOf));
        rules.setMaxWidth(Double.MAX_VALUE);
        rules.setMinWidth(0);
        rules.getStyleClass().add("chooser");
        Label summary = Nodes.hint("");
        ScenarioPanel scenario = new ScenarioPanel(model, context);
        Button fill = Nodes.button(
                "fill-from-file", context.text("what-if.fill"), Feather.UPLOAD, model::fillFromFile, Styles.SMALL);
        ScrollPane scroller =
                Nodes.scrolling(Nodes.styled(Nodes.column(scenario, new FormView(model.form(), context)), "entry"));
        getChildren().addAll(Nodes.styled(new VBox(rules, summary, itemSteps(), fill), "rule-choice"), scroller);

        context.watch(model.revision(), revision -> {
            rules.show(model.calculator().titleOf(model.item()));
            summary.setText(model.calculator()
                    .rules()
                    .find(model.item().rule())
                    .map(Rule::summary)
                    .map(context::text)
                    .orElse(""));
            Nodes.setShown(scenario, model.selected() > 0);
            Nodes.setShown(fill, model.canFillFromFile());
        });
        context.watch(
                model.revision().map(revision -> List.of(model.openItem().position(), model.selected())),
                shown -> scroller.setVvalue(0));
        context.watch(model.scenario().lastAdded(), added -> added.ifPresent(row -> scroller.setVvalue(0)));
    }

    private Node itemSteps() {
        OpenItem open = model.openItem();
        Label place = Nodes.withId("item-place", Nodes.label("", Styles.TEXT_MUTED, Styles.TEXT_SMALL));
        Button previous = Nodes.iconButton(
                "previous-item", context.text("what-if.item.previous"), Feather.CHEVRON_LEFT, () -> open.move(-1));
        Button next = Nodes.iconButton(
                "next-item", context.text("what-if.item.next"), Feather.CHEVRON_RIGHT, () -> open.move(1));
        HBox steps = Nodes.styled(Nodes.row(place, Nodes.spacer(), previous, next), "item-steps");
        context.watch(model.revision(), revision -> {
            Nodes.setShown(steps, open.count() > 1);
            place.setText(context.text("what-if.item.place", open.position() + 1, open.count()));
            previous.setDisable(open.position() == 0);
            next.setDisable(open.position() >= open.count() - 1);
        });
        return steps;
    }
}
