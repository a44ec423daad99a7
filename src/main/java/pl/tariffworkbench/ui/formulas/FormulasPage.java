package pl.tariffworkbench.ui.formulas;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.controls.MenuButtonFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The editor's formulas page: the outline, the form of the selected definition, and the priced example. */
public final class FormulasPage extends HBox {

    private static final String PREFIX = "formula-";

    private final FormulasViewModel model;
    private final TableStructureViewModel structure;
    private final FormulaOutlineList list;
    private final VBox form = styled(new VBox(8), "definition");

    public FormulasPage(FormulasViewModel model, TableStructureViewModel structure, ViewContext context) {
        super(GAP);
        this.model = model;
        this.structure = structure;
        getStylesheets().add(stylesheet("formulas.css"));
        setMinSize(0, 0);
        model.refresh();

        list = growing(new FormulaOutlineList(model, context));
        VBox side = new VBox(8, commands(context), list);
        keepWidth(side, FormulaOutlineList.WIDTH);
        context.watch(model.outline(), rows -> setShown(side, !rows.isEmpty()));

        ViewContext formContext = context.child();
        ObservableValue<Boolean> editable =
                model.edited().version().map(version -> model.edited().isEditable());
        context.watchAll(List.of(model.form(), editable), () -> {
            boolean hadFocus = form.isFocusWithin();
            formContext.end();
            Optional<DefinitionForm> shown = model.form().getValue();
            form.getChildren().setAll(shown.isPresent() ? formOf(shown.get(), formContext) : introduction(formContext));
            if (hadFocus) {
                requestFocus();
            }
        });

        ScrollPane middle = scrolling(form);
        middle.setPrefWidth(0);
        getChildren().addAll(side, middle, new FormulaExamplePanel(model.example(), context));
    }

    /** Focuses the formula field if there is one, else the first field. */
    @Override
    public void requestFocus() {
        // The form is in the scene only once its scroll pane has a skin.
        applyCss();
        Optional.ofNullable(form.lookup("#" + PREFIX + "formula"))
                .or(() -> Optional.ofNullable(form.lookup("#" + PREFIX + "test")))
                .or(() -> Focus.firstControlIn(form))
                .orElse(list)
                .requestFocus();
    }

    private Node commands(ViewContext context) {
        MenuButton add = MenuButtonFactory.named("add-definition", context.text("formula.add"));
        for (FormulaDefinition.Role role : FormulaDefinition.Role.values()) {
            add.getItems().add(addItem(role.code(), role.label(), () -> model.addFormula(role), context));
        }
        MenuItem rule = addItem("rule", Message.of("formula.add.rule"), model::addRule, context);
        MenuItem input =
                addItem("input", Message.of("formula.add.input"), () -> model.addInput(Optional.empty()), context);
        MenuItem figure = MenuButtonFactory.item(context.text("formula.table.figure"), () -> structure.addFigure(""));
        add.getItems().addAll(new SeparatorMenuItem(), rule, input, new SeparatorMenuItem(), figure);
        add.setOnShowing(event -> input.setDisable(!model.canAddInput()));

        Button remove = iconButton("remove-definition", context.text("formula.remove"), Feather.TRASH_2, model::remove);
        context.watch(model.selected(), place -> remove.setDisable(!model.canRemove()));
        HBox commands = new HBox(
                add,
                spacer(),
                iconButton("move-up", context.text("formula.moveUp"), Feather.ARROW_UP, () -> model.move(-1)),
                iconButton("move-down", context.text("formula.moveDown"), Feather.ARROW_DOWN, () -> model.move(1)),
                remove);
        context.watch(
                model.edited().version(),
                version -> setShown(commands, model.edited().isEditable()));
        return commands;
    }

    private MenuItem addItem(String code, Message what, Runnable action, ViewContext context) {
        MenuItem item = MenuButtonFactory.item(context.text("formula.add.menu", what), Focus.returningTo(this, action));
        item.setId("add-" + code);
        return item;
    }

    private List<Node> formOf(DefinitionForm definition, ViewContext context) {
        Label about = hint("");
        showText(about, context.text(definition.about()));
        Label findings = paragraph("", Styles.WARNING);
        context.watch(
                model.findings(), all -> showText(findings, context.texts().join("\n", all)));

        return List.of(
                paragraph(context.text(definition.heading()), Styles.TEXT_BOLD),
                about,
                new DefinitionFormView(
                        PREFIX, definition, model.edited().isEditable(), name -> quickFixes(name, context), context),
                findings);
    }

    private List<Node> quickFixes(String name, ViewContext context) {
        Node figure = button(
                "add-as-figure",
                context.text("formula.remedy.figure", name),
                Feather.PLUS,
                () -> structure.addFigure(name),
                Styles.SMALL);
        Node input = button(
                "add-as-input",
                context.text("formula.remedy.input", name),
                Feather.PLUS,
                Focus.returningTo(this, () -> model.addInput(Optional.of(name))),
                Styles.SMALL);
        return model.canAddInput() ? List.of(figure, input) : List.of(figure);
    }

    /** The introduction that is shown while the version has no formulas. */
    private List<Node> introduction(ViewContext context) {
        Runnable addCharge = Focus.returningTo(this, () -> model.addFormula(FormulaDefinition.Role.CHARGE));
        Runnable addRule = Focus.returningTo(this, model::addRule);
        Button charge = button("first-charge", context.text("formula.first.charge"), Feather.PLUS, addCharge);
        Button rule = button("first-rule", context.text("formula.first.rule"), Feather.PLUS, addRule);
        HBox buttons = model.canAddFormula() ? row(charge, rule) : row(rule);
        setShown(buttons, model.edited().isEditable());

        Label heading = paragraph(context.text("formula.first.heading"), Styles.TEXT_BOLD);
        Label about =
                paragraph(context.text(model.canAddFormula() ? "formula.first.about" : "formula.first.aboutRules"));
        return List.of(styled(column(heading, about, buttons), "introduction"));
    }
}
