package pl.tariffworkbench.ui.whatif.shared;

import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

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
import pl.tariffworkbench.ui.controls.DayTextField;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The controls of one figure override: the figure, the mode, the amount and the first day. */
final class FigureOverrideRow extends VBox {
    private final CustomTextField amount = withId("override-amount", styled(new CustomTextField(), "number-input"));

    /** The row is refreshed with each revision. */
    FigureOverrideRow(
            FigureOverrideViewModel row,
            Runnable whenRemoved,
            BooleanSupplier takesDates,
            ObservableValue<?> revisions,
            ViewContext context) {
        getStyleClass().add("override");
        Label title = paragraph("", Styles.TEXT_BOLD);
        Button remove = styled(
                iconButton("remove-override", context.text("what-if.override.remove"), Feather.X, whenRemoved),
                "symbol-action");
        Label published = hint("");
        Label problem = paragraph("", Styles.DANGER, Styles.TEXT_SMALL);
        Node day = day(row, context);
        getChildren().addAll(row(title, spacer(), remove), published, amount(row, context), day, problem);

        context.watch(revisions, revision -> {
            title.setText(context.text(row.label()));
            amount.setAccessibleText(title.getText());
            showText(
                    published,
                    row.published()
                            .map(figure -> context.text("what-if.override.published", figure))
                            .orElse(""));
            setShown(day, takesDates.getAsBoolean() || row.value().from() != null);
            showText(problem, context.textOrEmpty(row.unreadable()));
        });
    }

    void startTyping() {
        amount.requestFocus();
        amount.selectAll();
    }

    private Node amount(FigureOverrideViewModel row, ViewContext context) {
        DropDown<FigureOverride.Mode> mode = withId(
                "override-mode",
                new DropDown<>(shown -> context.text("what-if.mode." + shown.code()), row::chooseMode));
        mode.setAccessibleText(context.text("what-if.override.how"));
        Label unit = label("", Styles.TEXT_MUTED, "unit");
        amount.setRight(unit);
        context.link(amount.textProperty(), row.amount().text());
        context.watch(
                row.amount().problem(),
                problem -> amount.pseudoClassStateChanged(Styles.STATE_DANGER, problem.isPresent()));
        context.watch(row.changes(), override -> {
            mode.show(List.of(FigureOverride.Mode.values()), override.mode());
            unit.setText(context.texts().unit(row.unit()));
        });
        return row(styled(mode, "lead"), growing(amount));
    }

    private static Node day(FigureOverrideViewModel row, ViewContext context) {
        DayTextField input = withId("override-from", growing(new DayTextField(context.texts())));
        Optional.ofNullable(row.value().from()).ifPresent(input::show);
        input.setPromptText(context.text("what-if.override.allDays"));
        input.textProperty().subscribe((before, typed) -> row.typeDay(typed));
        context.watch(
                row.dayProblem(), problem -> input.pseudoClassStateChanged(Styles.STATE_DANGER, problem.isPresent()));

        Label label = styled(new Label(context.text("what-if.override.from")), "lead");
        label.setLabelFor(input);
        input.setAccessibleText(label.getText());
        return row(label, input);
    }
}
