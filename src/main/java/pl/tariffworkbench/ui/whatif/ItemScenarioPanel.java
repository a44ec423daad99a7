package pl.tariffworkbench.ui.whatif;

import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.FigureOverrideListView;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** The controls above an item scenario's form: its name, its length and its overrides of tariff figures. */
final class ItemScenarioPanel extends VBox {
    ItemScenarioPanel(ItemWhatIfViewModel model, ViewContext context) {
        ItemScenarioFormViewModel scenario = model.scenario();
        ObservableValue<Number> number = model.revision().map(revision -> Math.max(1, model.selected()));
        Node name = WhatIfNodes.scenarioName("", scenario.name(), number, model::removeScenario, context);
        Node length = length(scenario, context);
        context.watch(model.revision(), revision -> setShown(length, scenario.hasLength()));

        FigureOverrideListView overrides =
                new FigureOverrideListView(scenario.overrides(), scenario::takesDates, model.revision(), context);
        context.watchList(scenario.overrides().rows(), rows -> setShown(overrides, !rows.isEmpty()));
        Button add = overrides.addButton(
                "add-override", () -> scenario.figures(model.results().shown()));

        getStyleClass().add("scenario");
        getChildren().addAll(name, length, overrides, add, new Separator());
    }

    private static Node length(ItemScenarioFormViewModel scenario, ViewContext context) {
        TextField count = withId("scenario-length", growing(styled(new TextField(), "number-input")));
        context.link(count.textProperty(), scenario.length().text());
        DropDown<Unit> unit = withId(
                "scenario-length-unit",
                new DropDown<>(
                        chosen -> context.text(chosen == Unit.MONTH ? "what-if.length.months" : "what-if.length.days"),
                        scenario::chooseLengthUnit));
        unit.setAccessibleText(context.text("what-if.length.unit"));
        context.watch(scenario.lengthUnit(), shown -> unit.show(List.of(Unit.DAY, Unit.MONTH), shown));

        LabelledControl field = new LabelledControl(context.text("study.dial.length"), count, row(count, unit));
        context.watch(scenario.length().problem(), problem -> field.setProblem(problem.map(context::text)));

        return field;
    }
}
