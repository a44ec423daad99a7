package pl.tariffworkbench.ui.whatif.shared;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.ui.controls.DayField;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.screen.ViewContext;

/** One override: what it changes, how, by how much, and from when. */
public final class FigureOverrideRow extends VBox {
    private final CustomTextField amount =
            NodeFactory.withId("override-amount", NodeFactory.styled(new CustomTextField(), "number-input"));

    /** The row is refreshed with each revision. */
    public FigureOverrideRow(
            FigureOverrideViewModel row,
            Runnable whenRemoved,
            BooleanSupplier takesDates,
            ObservableValue<?> revisions,
            ViewContext context) {
        getStyleClass().add("override");
        Label title = NodeFactory.paragraph("", Styles.TEXT_BOLD);
        Button remove = NodeFactory.styled(
                NodeFactory.iconButton(
                        "remove-override", context.text("what-if.override.remove"), Feather.X, whenRemoved),
                "symbol-action");
        Label published = NodeFactory.hint("");
        Label problem = NodeFactory.paragraph("", Styles.DANGER, Styles.TEXT_SMALL);
        Node day = day(row, context);
        getChildren()
                .addAll(
                        NodeFactory.row(title, NodeFactory.spacer(), remove),
                        published,
                        amount(row, context),
                        day,
                        problem);

        context.watch(revisions, revision -> {
            title.setText(context.text(row.label()));
            amount.setAccessibleText(title.getText());
            published.setText(row.published()
                    .map(figure -> context.text("what-if.override.published", figure))
                    .orElse(""));
            NodeFactory.setShown(published, row.published().isPresent());
            NodeFactory.setShown(day, takesDates.getAsBoolean() || row.value().from() != null);
            NodeFactory.showText(problem, row.unreadable().map(context::text).orElse(""));
        });
    }

    public void startTyping() {
        amount.requestFocus();
        amount.selectAll();
    }

    private Node amount(FigureOverrideViewModel row, ViewContext context) {
        Picker<FigureOverride.Mode> mode = NodeFactory.withId(
                "override-mode", new Picker<>(shown -> context.text("what-if.mode." + shown.code()), row::chooseMode));
        mode.setAccessibleText(context.text("what-if.override.how"));
        Label unit = NodeFactory.label("", Styles.TEXT_MUTED, "unit");
        amount.setRight(unit);
        context.link(amount.textProperty(), row.amount().text());
        context.watch(
                row.amount().problem(),
                problem -> amount.pseudoClassStateChanged(Styles.STATE_DANGER, problem.isPresent()));
        context.watch(row.changes(), override -> {
            mode.show(List.of(FigureOverride.Mode.values()), override.mode());
            unit.setText(context.texts().unit(row.unit()));
        });
        return NodeFactory.row(NodeFactory.styled(mode, "lead"), NodeFactory.growing(amount));
    }

    private static Node day(FigureOverrideViewModel row, ViewContext context) {
        DayField input = NodeFactory.withId("override-from", NodeFactory.growing(new DayField(context.texts())));
        Optional.ofNullable(row.value().from()).ifPresent(input::show);
        input.setPromptText(context.text("what-if.override.allDays"));
        input.textProperty().subscribe((before, typed) -> row.typeDay(typed));
        context.watch(
                row.dayProblem(), problem -> input.pseudoClassStateChanged(Styles.STATE_DANGER, problem.isPresent()));

        Label label = NodeFactory.styled(new Label(context.text("what-if.override.from")), "lead");
        label.setLabelFor(input);
        input.setAccessibleText(label.getText());
        return NodeFactory.row(label, input);
    }
}
