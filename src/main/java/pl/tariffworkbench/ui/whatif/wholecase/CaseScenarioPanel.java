package pl.tariffworkbench.ui.whatif.wholecase;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.compare.ChangeWording;
import pl.tariffworkbench.analysis.whatif.Variant;
import pl.tariffworkbench.domain.cases.Variable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.controls.FormField;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.controls.SearchButton;
import pl.tariffworkbench.ui.repricing.MappingButton;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.OverrideRow;

/** What one scenario of the whole case changes: the version, the rates, the volumes and single figures. */
final class CaseScenarioPanel extends VBox {
    private final RevenueViewModel model;
    private final CaseScenarioViewModel form;
    private final ViewContext context;

    CaseScenarioPanel(RevenueViewModel model, ViewContext context) {
        this.model = model;
        this.form = model.form();
        this.context = context;
        getStyleClass().addAll("inputs", "case-inputs");
        HBox percents = Nodes.evenly(
                FormField.number(
                        "case-rates", context.text("revenue.rates.change"), Unit.PERCENT, form.rates(), context),
                FormField.number(
                        "case-volumes", context.text("revenue.volumes.change"), Unit.PERCENT, form.volumes(), context));
        percents.setSpacing(Nodes.GAP);
        VBox fields = Nodes.column(
                name(),
                version(),
                new MappingButton(model.mapping(), context),
                percents,
                Nodes.hint(context.text("revenue.volumes.help")),
                overrides());
        getChildren().add(Nodes.scrolling(Nodes.styled(fields, "case-fields")));
        context.watch(model.emptyCase(), fields::setDisable);
    }

    private Node name() {
        TextField name = Nodes.withId("case-scenario-name", Nodes.growing(new TextField()));
        context.link(name.textProperty(), form.name());
        context.watch(
                model.selected(), variant -> name.setPromptText(context.text(Variant.defaultName(variant.intValue()))));
        Button remove = Nodes.iconButton(
                "remove-case-scenario", context.text("what-if.scenario.remove"), Feather.TRASH_2, model::remove);
        return new FormField(context.text("what-if.scenario.name"), name, Nodes.row(name, remove));
    }

    private Node version() {
        Picker<Optional<TariffVersion>> picker = Nodes.withId(
                "case-version",
                new Picker<>(
                        version -> context.text(
                                version.map(ChangeWording::name).orElse(Message.of("revenue.version.own"))),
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
        VBox rows = new VBox(Nodes.GAP / 2.0);
        ViewContext rowsContext = context.child();
        context.watchList(form.overrides(), all -> {
            rowsContext.end();
            rows.getChildren()
                    .setAll(all.stream()
                            .map(row -> new OverrideRow(
                                    row, () -> form.remove(row), () -> true, model.revision(), rowsContext))
                            .toList());
        });
        SearchButton<Variable.Cells> add = SearchButton.ofTexts(
                "add-case-override",
                form::figures,
                cells -> context.text(form.describe(cells)),
                cells -> {
                    form.add(cells);
                    Platform.runLater(((OverrideRow)
                            rows.getChildren().get(rows.getChildren().size() - 1))::startTyping);
                },
                context);
        add.setText(context.text("what-if.override.add"));
        add.setMaxWidth(Double.MAX_VALUE);
        return new VBox(Nodes.GAP / 2.0, rows, add);
    }
}
