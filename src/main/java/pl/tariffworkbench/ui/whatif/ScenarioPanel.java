package pl.tariffworkbench.ui.whatif;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.whatif.WhatIfVariant;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.controls.FormField;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.controls.SearchButton;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.FigureOverrideRow;
import pl.tariffworkbench.ui.whatif.shared.FigureOverrideViewModel;

/** Above a scenario's form: its name, its length and its overrides of tariff figures. */
final class ScenarioPanel extends VBox {
    private final WhatIfViewModel model;
    private final ScenarioViewModel scenario;
    private final ViewContext context;
    private final VBox overrides = new VBox(GAP / 2.0);
    private ViewContext rowsContext;

    ScenarioPanel(WhatIfViewModel model, ViewContext context) {
        this.model = model;
        this.scenario = model.scenario();
        this.context = context;
        this.rowsContext = context.child();
        getStyleClass().add("scenario");

        SearchButton<WhatIfVariable.Cells> add = SearchButton.ofTexts(
                "add-override",
                () -> scenario.catalogue()
                        .map(catalogue -> catalogue.all(model.results().shown()))
                        .orElse(List.of()),
                cells -> context.text(scenario.catalogue().orElseThrow().describe(cells)),
                scenario::add,
                context);
        add.setText(context.text("what-if.override.add"));
        add.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(name(), length(), overrides, add, new Separator());

        context.watchList(scenario.overrides(), this::showOverrides);
        context.watch(
                scenario.lastAdded(),
                added -> added.map(scenario.overrides()::indexOf)
                        .filter(index -> index >= 0)
                        .ifPresent(index -> Platform.runLater(
                                ((FigureOverrideRow) overrides.getChildren().get(index))::startTyping)));
    }

    private Node name() {
        TextField name = withId("scenario-name", growing(new TextField()));
        context.link(name.textProperty(), scenario.name());
        context.watch(
                model.revision(),
                revision -> name.setPromptText(context.text(WhatIfVariant.defaultName(Math.max(1, model.selected())))));
        Button remove = iconButton(
                "remove-scenario", context.text("what-if.scenario.remove"), Feather.TRASH_2, model::removeScenario);
        return new FormField(context.text("what-if.scenario.name"), name, row(name, remove));
    }

    private Node length() {
        TextField count = withId("scenario-length", growing(styled(new TextField(), "number-input")));
        context.link(count.textProperty(), scenario.length().text());
        Picker<Unit> unit = withId(
                "scenario-length-unit",
                new Picker<>(
                        chosen -> context.text(chosen == Unit.MONTH ? "what-if.length.months" : "what-if.length.days"),
                        scenario::chooseLengthUnit));
        unit.setAccessibleText(context.text("what-if.length.unit"));
        context.watch(scenario.lengthUnit(), shown -> unit.show(List.of(Unit.DAY, Unit.MONTH), shown));

        FormField field = new FormField(context.text("study.dial.length"), count, row(count, unit));
        context.watch(scenario.length().problem(), problem -> field.setProblem(problem.map(context::text)));
        context.watch(model.revision(), revision -> setShown(field, scenario.hasLength()));
        return field;
    }

    private void showOverrides(List<FigureOverrideViewModel> rows) {
        rowsContext.end();
        rowsContext = context.child();
        overrides
                .getChildren()
                .setAll(rows.stream()
                        .map(row -> new FigureOverrideRow(
                                row, () -> scenario.remove(row), scenario::takesDates, model.revision(), rowsContext))
                        .toList());
        setShown(overrides, !rows.isEmpty());
    }
}
