package pl.tariffworkbench.ui.whatif.wholecase;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.fullWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.pair;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.repricing.RepricingMappingButton;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.FigureOverrideListView;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** The form of a case scenario: its name, version, changes of rates and volumes, and figure overrides. */
final class CaseScenarioPanel extends VBox {

    CaseScenarioPanel(CaseWhatIfViewModel model, ViewContext context) {
        CaseScenarioFormViewModel form = model.form();
        DropDown<Optional<TariffVersion>> version = new DropDown<>(
                chosen -> context.text(chosen.map(ComparisonWording::name).orElse(Message.of("revenue.version.own"))),
                form::chooseVersion);
        context.watch(model.revision(), revision -> version.show(DropDown.noneOr(form.versions()), form.version()));

        Node percents = pair(
                LabelledControl.number(
                        "case-rates", context.text("revenue.rates.change"), Unit.PERCENT, form.rates(), context),
                LabelledControl.number(
                        "case-volumes", context.text("revenue.volumes.change"), Unit.PERCENT, form.volumes(), context));
        FigureOverrideListView overrides =
                new FigureOverrideListView(form.overrides(), () -> true, model.revision(), context);

        VBox fields = column(
                WhatIfNodes.scenarioName("case-", form.name(), model.selected(), model::remove, context),
                new LabelledControl(context.text("revenue.version"), withId("case-version", fullWidth(version))),
                new RepricingMappingButton(model.mapping(), context),
                percents,
                hint(context.text("revenue.volumes.help")),
                new VBox(GAP / 2.0, overrides, overrides.addButton("add-case-override", form::figures)));
        context.watch(model.emptyCase(), fields::setDisable);
        getStyleClass().addAll("inputs", "case-inputs");
        getChildren().add(scrolling(styled(fields, "case-fields")));
    }
}
