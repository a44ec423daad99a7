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
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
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
import pl.tariffworkbench.domain.tariff.Formula;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.ActionMenu;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The list of formulas, the form of the selected one, and the example. */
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
        context.watch(model.outline(), entries -> setShown(side, !entries.isEmpty()));

        ViewContext formContext = context.child();
        Runnable build = () -> {
            boolean hadKeyboard = form.isFocusWithin();
            formContext.end();
            form.getChildren()
                    .setAll(model.form()
                            .getValue()
                            .map(found -> formOf(found, formContext))
                            .orElseGet(() -> introduction(formContext)));
            if (hadKeyboard) {
                requestFocus();
            }
        };
        context.watch(model.form(), any -> build.run());
        context.watch(model.edited().version().map(version -> model.edited().isEditable()), any -> build.run());

        ScrollPane middle = scrolling(form);
        middle.setPrefWidth(0);
        getChildren().addAll(side, middle, new FormulaExamplePanel(model.example(), context));
    }

    /** The keyboard goes to the formula if there is one, else to the first field. */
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
        List<MenuItem> ofFormulas = Arrays.stream(Formula.Role.values())
                .map(role -> item(
                        "add-" + role.code(),
                        context.text("formula.add.menu", role.label()),
                        () -> model.addFormula(role)))
                .toList();
        MenuItem input = item(
                "add-input",
                context.text("formula.add.menu", Message.of("formula.add.input")),
                () -> model.addInput(Optional.empty()));
        MenuButton add =
                ActionMenu.named("add-definition", context.text("formula.add"), ofFormulas.toArray(MenuItem[]::new));
        add.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item(
                                "add-rule",
                                context.text("formula.add.menu", Message.of("formula.add.rule")),
                                model::addRule),
                        input,
                        new SeparatorMenuItem(),
                        ActionMenu.item(context.text("formula.table.figure"), () -> structure.addFigure("")));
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

    private MenuItem item(String id, String text, Runnable action) {
        MenuItem item = ActionMenu.item(text, thenFocus(action));
        item.setId(id);
        return item;
    }

    private Runnable thenFocus(Runnable action) {
        return () -> {
            action.run();
            requestFocus();
        };
    }

    private List<Node> formOf(EntryForm definition, ViewContext context) {
        Label about = hint("");
        showText(about, context.text(definition.about()));
        Label findings = paragraph("", Styles.WARNING);
        context.watch(
                model.findings(),
                all -> showText(findings, all.stream().map(context::text).collect(Collectors.joining("\n"))));

        return List.of(
                paragraph(context.text(definition.heading()), Styles.TEXT_BOLD),
                about,
                new EntryFormView(
                        PREFIX, definition, model.edited().isEditable(), name -> remedies(name, context), context),
                findings);
    }

    private List<Node> remedies(String name, ViewContext context) {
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
                thenFocus(() -> model.addInput(Optional.of(name))),
                Styles.SMALL);
        return model.canAddInput() ? List.of(figure, input) : List.of(figure);
    }

    /** What the page is for, while the version has no formulas. */
    private List<Node> introduction(ViewContext context) {
        HBox buttons = row();
        if (model.canAddFormula()) {
            buttons.getChildren()
                    .add(button(
                            "first-charge",
                            context.text("formula.first.charge"),
                            Feather.PLUS,
                            thenFocus(() -> model.addFormula(Formula.Role.CHARGE))));
        }
        buttons.getChildren()
                .add(button("first-rule", context.text("formula.first.rule"), Feather.PLUS, thenFocus(model::addRule)));
        setShown(buttons, model.edited().isEditable());
        return List.of(styled(
                column(
                        paragraph(context.text("formula.first.heading"), Styles.TEXT_BOLD),
                        paragraph(context.text(
                                model.canAddFormula() ? "formula.first.about" : "formula.first.aboutRules")),
                        buttons),
                "introduction"));
    }
}
