package pl.tariffworkbench.ui.whatif.wholecase;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.evenly;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.compare.FigureChangeWording;
import pl.tariffworkbench.analysis.whatif.WhatIfVariant;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.controls.FormField;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.controls.SearchButton;
import pl.tariffworkbench.ui.repricing.RepricingMappingButton;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.FigureOverrideRow;

/** What one scenario of the whole case changes: the version, the rates, the volumes and single figures. */
final class CaseScenarioPanel extends VBox {
    private final CaseWhatIfViewModel model;
    private final CaseScenarioFormViewModel form;
    private final ViewContext context;

    CaseScenarioPanel(CaseWhatIfViewModel model, ViewContext context) {
        this.model = model;
        this.form = model.form();
        this.context = context;
        getStyleClass().addAll("inputs", "case-inputs");
        HBox percents = evenly(
                FormField.number(
                        "case-rates", context.text("revenue.rates.change"), Unit.PERCENT, form.rates(), context),
                FormField.number(
                        "case-volumes", context.text("revenue.volumes.change"), Unit.PERCENT, form.volumes(), context));
        percents.setSpacing(GAP);
        VBox fields = column(
                name(),
                version(),
                new RepricingMappingButton(model.mapping(), context),
                percents,
                hint(context.text("revenue.volumes.help")),
                overrides());
        getChildren().add(scrolling(styled(fields, "case-fields")));
        context.watch(model.emptyCase(), fields::setDisable);
    }

    private Node name() {
        TextField name = withId("case-scenario-name", growing(new TextField()));
        context.link(name.textProperty(), form.name());
        context.watch(
                model.selected(),
                variant -> name.setPromptText(context.text(WhatIfVariant.defaultName(variant.intValue()))));
        Button remove = iconButton(
                "remove-case-scenario", context.text("what-if.scenario.remove"), Feather.TRASH_2, model::remove);
        return new FormField(context.text("what-if.scenario.name"), name, row(name, remove));
    }

    private Node version() {
        Picker<Optional<TariffVersion>> picker = withId(
                "case-version",
                new Picker<>(
                        version -> context.text(
                                version.map(FigureChangeWording::name).orElse(Message.of("revenue.version.own"))),
                        form::chooseVersion));
        picker.setMaxWidth(Double.MAX_VALUE);
        context.watch(
                model.revision(),
                revision -> picker.show(
                        Stream.concat(
                                        Stream.of(Optional.<TariffVersion>empty()),
                                        form.versions().stream().map(Optional::of))
                                .toList(),
                        form.version()));
        return new FormField(context.text("revenue.version"), picker);
    }

    private Node overrides() {
        VBox rows = new VBox(GAP / 2.0);
        ViewContext rowsContext = context.child();
        context.watchList(form.overrides(), all -> {
            rowsContext.end();
            rows.getChildren()
                    .setAll(all.stream()
                            .map(row -> new FigureOverrideRow(
                                    row, () -> form.remove(row), () -> true, model.revision(), rowsContext))
                            .toList());
        });
        SearchButton<WhatIfVariable.Cells> add = SearchButton.ofTexts(
                "add-case-override",
                form::figures,
                cells -> context.text(form.describe(cells)),
                cells -> {
                    form.add(cells);
                    Platform.runLater(((FigureOverrideRow)
                            rows.getChildren().get(rows.getChildren().size() - 1))::startTyping);
                },
                context);
        add.setText(context.text("what-if.override.add"));
        add.setMaxWidth(Double.MAX_VALUE);
        return new VBox(GAP / 2.0, rows, add);
    }
}
