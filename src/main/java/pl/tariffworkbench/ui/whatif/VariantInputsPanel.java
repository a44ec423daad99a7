package pl.tariffworkbench.ui.whatif;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.ui.form.FieldHelpBar;
import pl.tariffworkbench.ui.form.FieldHelpPlacement;
import pl.tariffworkbench.ui.form.FormView;
import pl.tariffworkbench.ui.form.RulePicker;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The inputs of one item's what-if: the rule, the selected variant's form, and help on the rule or focused field. */
final class VariantInputsPanel extends VBox {
    private static final double LEAST_WIDTH = 392;
    private static final double MOST_WIDTH = 580;
    private static final double SHARE_OF_WINDOW = 0.33;

    private final ItemWhatIfViewModel model;
    private final ViewContext context;

    VariantInputsPanel(ItemWhatIfViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        getStyleClass().add("inputs");
        // A wider window gives the form's tables room for more of their columns.
        context.watch(sceneProperty().flatMap(Scene::widthProperty).orElse(0), width -> {
            double share = Math.floor(width.doubleValue() * SHARE_OF_WINDOW);
            keepWidth(this, Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, share)));
        });

        RulePicker rules = withId(
                "rule",
                new RulePicker("", () -> model.calculator().rules(), context, model.selectedItem()::startExampleOf));
        rules.setMaxWidth(Double.MAX_VALUE);
        rules.setMinWidth(0);
        rules.getStyleClass().add("chooser");

        ItemScenarioPanel scenario = new ItemScenarioPanel(model, context);
        Button fill = button(
                "fill-from-file", context.text("what-if.fill"), Feather.UPLOAD, model::fillFromFile, Styles.SMALL);
        ScrollPane scroller = scrolling(
                styled(column(scenario, new FormView(model.form(), FieldHelpPlacement.HELP_BAR, context)), "entry"));
        scroller.setPrefSize(0, 0);
        Label option = hint("");
        FieldHelpBar help = new FieldHelpBar(scroller, context);
        getChildren().addAll(styled(new VBox(rules, itemNavigation(fill), option), "rule-choice"), scroller, help);

        context.watch(model.revision(), revision -> {
            rules.show(model.calculator().titleOf(model.item()));
            help.show(context.textOrEmpty(model.rule().map(Rule::summary)));
            showText(option, context.textOrEmpty(model.selectedItem().noteOnOptions()));
            setShown(scenario, model.selected() > 0);
        });
        context.watch(
                model.revision().map(revision -> List.of(model.selectedItem().position(), model.selected())),
                shown -> scroller.setVvalue(0));
        context.watchPresent(model.scenario().overrides().rowToFocus(), row -> scroller.setVvalue(0));
    }

    /** One row with the button that fills the item from a file, and those for the previous and next item. */
    private Node itemNavigation(Button fill) {
        SelectedItemOrExample item = model.selectedItem();
        Label place = withId("item-place", label("", Styles.TEXT_MUTED, Styles.TEXT_SMALL));
        Button previous = iconButton(
                "previous-item", context.text("what-if.item.previous"), Feather.CHEVRON_LEFT, () -> item.move(-1));
        Button next =
                iconButton("next-item", context.text("what-if.item.next"), Feather.CHEVRON_RIGHT, () -> item.move(1));
        HBox navigation = styled(row(fill, spacer(), place, previous, next), "item-steps");
        context.watch(model.revision(), revision -> {
            setShown(fill, model.canFillFromFile());
            Stream.of(place, previous, next).forEach(node -> setShown(node, item.count() > 1));
            setShown(navigation, item.count() > 1 || fill.isVisible());
            place.setText(context.text("what-if.item.place", item.position() + 1, item.count()));
            previous.setDisable(item.position() == 0);
            next.setDisable(item.position() >= item.count() - 1);
        });
        return navigation;
    }
}
