package pl.tariffworkbench.ui.form;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.common.ServicePeriod;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.GroupKind;
import pl.tariffworkbench.text.parse.TypedValue;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The form of a {@link FormViewModel}, for a column about 380 pixels wide. Put it in {@link Nodes#scrolling}. */
public final class FormView extends VBox {

    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");
    private static final int MOST_STRAYS = 5;

    private final FormViewModel model;
    private final ViewContext context;
    private final Label problem = Nodes.withId("form-problem", Nodes.paragraph("", "form-problem"));
    private final VBox strays = Nodes.styled(new VBox(), "tight");
    private final List<Part> parts = new ArrayList<>();
    private ViewContext partsContext;
    private @Nullable EnteredValues builtFor;

    /** An editor in its frame, which marks it as changed and holds the buttons that put it right. */
    private record Part(String name, FieldEditor editor, Node frame, Button revert, Button remove) {}

    public FormView(FormViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        this.partsContext = context.child();
        getStyleClass().add("rule-form");
        getStylesheets().add(Nodes.stylesheet("form.css"));
        context.watch(model.workbench().versions().calculator(), calculator -> model.reconsider());
        context.watch(model.revision(), revision -> refresh());
    }

    private void refresh() {
        if (!model.entered().equals(builtFor)) {
            builtFor = model.entered();
            build();
        }
        Nodes.showText(problem, model.generalProblem().map(context::text).orElse(""));
        strays.getChildren()
                .setAll(model.strays().stream()
                        .limit(MOST_STRAYS)
                        .map(this::draw)
                        .toList());
        Nodes.setShown(strays, !strays.getChildren().isEmpty());

        Set<String> shown = model.fields().stream().map(Field::name).collect(Collectors.toSet());
        for (Part part : parts) {
            boolean isShown =
                    part.name().equals(FormViewModel.TARIFF) ? model.showsVersion() : shown.contains(part.name());
            Nodes.setShown(part.frame(), isShown);
            if (isShown) {
                part.editor().refresh();
                boolean differs = model.differs(part.name());
                part.frame().pseudoClassStateChanged(CHANGED, differs);
                Nodes.setShown(part.revert(), differs);
                Nodes.setShown(part.remove(), model.entered().isSurplus(part.name()));
            }
        }
    }

    private void build() {
        parts.forEach(part -> part.editor().close());
        parts.clear();
        partsContext.end();
        partsContext = context.child();

        add(FormViewModel.TARIFF, new VersionEditor(model, partsContext));
        model.entered().declared().forEach(field -> add(field.name(), editorOf(field)));
        getChildren().setAll(problem, strays);
        Iterator<Part> remaining = parts.iterator();
        while (remaining.hasNext()) {
            Part part = remaining.next();
            getChildren().add(opensPeriod(part) ? sideBySide(part, remaining.next()) : part.frame());
        }
    }

    private boolean opensPeriod(Part part) {
        int next = parts.indexOf(part) + 1;
        return part.name().equals(ServicePeriod.FROM.name())
                && next < parts.size()
                && parts.get(next).name().equals(ServicePeriod.TO.name());
    }

    private static Node sideBySide(Part first, Part second) {
        HBox row = Nodes.evenly(first.frame(), second.frame());
        row.setSpacing(0);
        row.managedProperty()
                .bind(first.frame().managedProperty().or(second.frame().managedProperty()));
        return row;
    }

    private FieldEditor editorOf(Field<?> field) {
        if (field.kind() instanceof GroupKind group) {
            return new GroupEditor(model, field, group, partsContext);
        }
        return TypedValue.fitsOneLine(field.kind())
                ? new LineEditor(model, field.name(), partsContext)
                : new TableEditor(model.table(field.name()), field, partsContext);
    }

    private void add(String name, FieldEditor editor) {
        Button revert = Nodes.iconButton(
                "revert-" + name, context.text("form.revert"), Feather.ROTATE_CCW, () -> model.revert(name));
        Button remove = Nodes.iconButton(
                "clear-" + name, context.text("form.remove"), Feather.TRASH_2, () -> model.clear(name));
        HBox buttons = Nodes.styled(new HBox(revert, remove), "field-buttons");
        buttons.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane frame = Nodes.styled(new StackPane(editor.node(), buttons), "field-frame");
        parts.add(new Part(name, editor, frame, revert, remove));
    }

    private Node draw(UnrecognisedValue stray) {
        Label text = Nodes.paragraph(context.text("form.stray", stray.label(), stray.value(), stray.advice()));
        text.setMaxWidth(Double.MAX_VALUE);
        Button remove =
                Nodes.button("remove-stray", context.text("form.remove"), () -> model.remove(stray), Styles.SMALL);
        return Nodes.styled(Nodes.row(Nodes.growing(text), remove), "form-problem");
    }
}
