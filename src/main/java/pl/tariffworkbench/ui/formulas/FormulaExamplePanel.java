package pl.tariffworkbench.ui.formulas;

import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.ui.controls.OutcomeList;
import pl.tariffworkbench.ui.form.FormView;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Shows the priced example of the selected rule: its lines with their workings, and its inputs below them. */
final class FormulaExamplePanel extends VBox {

    private static final double WIDTH = 420;
    private static final double LINES_HEIGHT = 230;

    FormulaExamplePanel(FormulaExampleViewModel model, ViewContext context) {
        super(8);
        getStyleClass().add("example-panel");
        keepWidth(this, WIDTH);

        Label summary = withId("example-summary", paragraph(""));
        // Symbol actions change the open case, and the example is not in it.
        ViewContext withoutActions = new ViewContext(context.texts(), context.desktop());
        OutcomeList lines = withId("example-lines", new OutcomeList(Item::id, List.of(), withoutActions));
        lines.setMinHeight(LINES_HEIGHT);
        lines.setPrefHeight(LINES_HEIGHT);
        context.watch(model.result(), result -> {
            setShown(this, result.isPresent());
            result.ifPresent(now -> {
                summary.setText(context.text(now.summary()));
                summary.pseudoClassStateChanged(Styles.STATE_DANGER, now.refused());
                lines.setVisible(now.lines().isPresent());
                now.lines().ifPresent(settlement -> lines.show(List.of(settlement)));
            });
        });

        VBox holder = new VBox();
        ScrollPane inputs = withId("example-inputs", scrolling(holder));
        inputs.setPrefHeight(0);
        context.rebuildOn(model.form(), (form, formContext) -> {
            holder.getChildren().clear();
            form.ifPresent(found -> holder.getChildren().add(new FormView(found, formContext)));
        });
        Label heading = subheading(context.text("formula.example"));
        getChildren().addAll(heading, summary, lines, hint(context.text("formula.example.inputs")), inputs);
    }
}
