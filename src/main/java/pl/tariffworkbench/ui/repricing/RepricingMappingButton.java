package pl.tariffworkbench.ui.repricing;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.fullWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.analysis.repricing.RepricingMappingQuestions;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.controls.PopOvers;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A button whose pop-over asks for successor groups, a conversion factor or an area. Hidden with nothing to ask. */
public final class RepricingMappingButton extends Button {
    private static final int PANEL_WIDTH = 380;
    private static final int MOST_PANEL_HEIGHT = 420;

    private final RepricingMappingViewModel model;
    private final ViewContext context;
    private final ViewContext panelContext;

    public RepricingMappingButton(RepricingMappingViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        this.panelContext = context.child();
        setId("mapping");
        setMinWidth(USE_PREF_SIZE);
        setOnAction(event -> PopOvers.showUnder(this, panel()));
        context.watchAll(List.of(model.questions(), model.mapping()), this::refresh);
    }

    private void refresh() {
        int open = model.unanswered();
        setText(open == 0 ? context.text("mapping.button") : context.text("mapping.button.open", open));
        setGraphic(new FontIcon(open == 0 ? Feather.CHECK : Feather.ALERT_TRIANGLE));
        setShown(this, model.questions().get().count() > 0);
    }

    private Node panel() {
        panelContext.end();
        RepricingMappingQuestions questions = model.questions().get();
        RepricingMapping answers = model.mapping().getValue();
        VBox fields = withId("mapping-panel", column(hint(context.text("mapping.intro"))));
        fields.setPadding(new Insets(GAP));
        if (questions.conversionFactor()) {
            String label = context.text("mapping.factor");
            LabelledControl factor = LabelledControl.number(
                    "mapping-factor", label, Unit.KWH_PER_M3, model.conversionFactor(), panelContext);
            fields.getChildren().add(factor.withHelp(context.text("mapping.factor.help")));
        }
        if (!questions.areas().isEmpty()) {
            String label = context.text("mapping.area");
            fields.getChildren()
                    .add(choice("mapping-area", label, questions.areas(), answers.area(), model::chooseArea));
        }
        questions.withdrawnGroups().forEach((group, offered) -> {
            String label = context.text("mapping.successor", group);
            Consumer<Optional<String>> choose = successor -> model.chooseSuccessor(group, successor);
            fields.getChildren()
                    .add(choice(
                            "mapping-successor",
                            label,
                            offered,
                            answers.successors().get(group),
                            choose));
        });
        ScrollPane pane = scrolling(fields);
        fields.setPrefWidth(PANEL_WIDTH);
        // A scroll pane measures its content as if no text wrapped.
        pane.prefViewportHeightProperty().bind(Bindings.min(fields.heightProperty(), MOST_PANEL_HEIGHT));
        return pane;
    }

    private Node choice(
            String id, String label, List<String> offered, @Nullable String chosen, Consumer<Optional<String>> choose) {
        DropDown<Optional<String>> picker = new DropDown<>(name -> name.orElse(context.text("mapping.none")), choose);
        picker.show(DropDown.noneOr(offered), Optional.ofNullable(chosen).filter(offered::contains));
        return new LabelledControl(label, withId(id, fullWidth(picker)));
    }
}
