package pl.tariffworkbench.ui.form;

import static pl.tariffworkbench.ui.controls.NodeFactory.evenly;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.distribution.DistributionBillFields;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.ownrule.OwnRuleGasTakenCalculator;
import pl.tariffworkbench.text.parse.FieldValueTextConverter;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/**
 * The form of a {@link FormViewModel}, for a column about 380 pixels wide: the main fields, then the rare ones, which
 * are folded away until they are asked for. Put it in {@link NodeFactory#scrolling}.
 */
public final class FormView extends VBox {

    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");

    /** Fields that stand side by side, in the place of the first. */
    private static final Map<String, String> PAIRS = Map.of(
            ServicePeriodFields.FROM.name(),
            ServicePeriodFields.TO.name(),
            OwnRuleGasTakenCalculator.PREVIOUS.name(),
            OwnRuleGasTakenCalculator.CURRENT.name(),
            DistributionBillFields.CONVERSION.name(),
            DistributionBillFields.QUANTITY.name());

    private final FormViewModel model;
    private final FieldHelpPlacement helpPlace;
    private final ViewContext context;
    private final ViewContext partsContext;
    private final Label problem = withId("form-problem", paragraph("", "form-problem"));
    private final InputsWithoutFieldView unrecognised;
    private final MoreFieldsButton more;
    private final List<Part> parts = new ArrayList<>();

    private @Nullable FormValues builtFor;
    private List<FieldSignature> builtSignatures = List.of();

    /** An editor and its frame, which marks it as changed and holds the Revert and Remove buttons. */
    private record Part(String name, FieldEditor editor, Node frame, Button revert, Button remove) {}

    public FormView(FormViewModel model, ViewContext context) {
        this(model, FieldHelpPlacement.UNDER_FIELD, context);
    }

    public FormView(FormViewModel model, FieldHelpPlacement helpPlace, ViewContext context) {
        this.helpPlace = helpPlace;
        this.model = model;
        this.context = context;
        this.partsContext = context.child();
        this.unrecognised = new InputsWithoutFieldView(model::remove, context);
        this.more = new MoreFieldsButton(this::toggleFolding, context);

        getStyleClass().add("rule-form");
        getStylesheets().add(stylesheet("form.css"));
        context.watch(model.calculator(), calculator -> model.tariffsChanged());
        context.watch(model.changes(), change -> refresh());
    }

    private void refresh() {
        if (!model.entered().equals(builtFor) || !model.entered().signatures().equals(builtSignatures)) {
            builtFor = model.entered();
            builtSignatures = model.entered().signatures();
            build();
        }

        showText(problem, context.textOrEmpty(model.generalProblem()));
        unrecognised.show(model.entered().unrecognised());
        VisibleFields visible = model.visible();
        more.show(visible.foldable(), visible.isUnfolded());

        Set<String> inView = visible.inView().stream().map(Field::name).collect(Collectors.toSet());
        for (Part part : parts) {
            boolean shown =
                    part.name().equals(FormViewModel.TARIFF) ? visible.includesVersion() : inView.contains(part.name());
            setShown(part.frame(), shown);
            if (shown) {
                refresh(part);
            }
        }
    }

    private void refresh(Part part) {
        part.editor().refresh();

        boolean differs = model.differs(part.name());
        part.frame().pseudoClassStateChanged(CHANGED, differs);
        setShown(part.revert(), differs);
        setShown(part.remove(), model.entered().isInapplicable(part.name()));
    }

    /** The focus goes to the first field that unfolds, which stands where the button stood. */
    private void toggleFolding() {
        Set<String> foldable =
                model.visible().foldable().stream().map(Field::name).collect(Collectors.toSet());
        model.toggleFolding();
        parts.stream()
                .filter(part -> foldable.contains(part.name()))
                .findFirst()
                .flatMap(part -> Focus.firstControlIn(part.frame()))
                .ifPresent(Node::requestFocus);
    }

    private void build() {
        parts.forEach(part -> part.editor().close());
        parts.clear();
        partsContext.end();

        add(FormViewModel.TARIFF, new VersionFieldEditor(model, helpPlace, partsContext));
        model.entered().declared().stream()
                .sorted(Comparator.comparing(Field::isRare))
                .forEach(field -> add(field.name(), editorOf(field)));

        getChildren().setAll(problem, unrecognised);
        List<Part> remaining = new ArrayList<>(parts);
        while (!remaining.isEmpty()) {
            Part part = remaining.remove(0);
            Optional<Part> partner = remaining.stream()
                    .filter(other -> other.name().equals(PAIRS.get(part.name())))
                    .findFirst();
            partner.ifPresent(remaining::remove);
            getChildren().add(partner.map(second -> sideBySide(part, second)).orElse(part.frame()));
        }
        getChildren().add(more);
    }

    private static Node sideBySide(Part first, Part second) {
        HBox row = evenly(0, first.frame(), second.frame());
        row.managedProperty()
                .bind(first.frame().managedProperty().or(second.frame().managedProperty()));
        return row;
    }

    private FieldEditor editorOf(Field<?> field) {
        if (field.kind() instanceof CompositeFieldKind group) {
            return new CompositeFieldEditor(model, field, group, helpPlace, partsContext);
        }
        return FieldValueTextConverter.fitsOneLine(field.kind())
                ? new SingleLineFieldEditor(model, field.name(), helpPlace, partsContext)
                : new TableFieldEditor(model.table(field.name()), field, helpPlace, partsContext);
    }

    private void add(String name, FieldEditor editor) {
        Button revert =
                iconButton("revert-" + name, context.text("form.revert"), Feather.ROTATE_CCW, () -> model.revert(name));
        Button remove =
                iconButton("clear-" + name, context.text("form.remove"), Feather.TRASH_2, () -> model.clear(name));
        HBox buttons = styled(new HBox(revert, remove), "field-buttons");
        buttons.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);

        StackPane frame = styled(new StackPane(editor.node(), buttons), "field-frame");
        parts.add(new Part(name, editor, frame, revert, remove));
    }
}
