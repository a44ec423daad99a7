package pl.tariffworkbench.ui.casetable;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.OutcomeList;
import pl.tariffworkbench.ui.controls.WorkingAndNoticesTabs;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The lines of the current item, each of which unfolds to its working, and its notices. */
final class ItemWorkingPane extends VBox {

    private static final double TABLE_SHARE = 0.55;
    private static final int LEAST_TABLE_HEIGHT = 120;

    private ItemWorkingPane(CaseViewModel model, ViewContext context) {
        getStyleClass().add("working-pane");
        setMinHeight(0);

        Label differences = withId("working-differences", paragraph(""));
        differences.pseudoClassStateChanged(Styles.STATE_DANGER, true);
        OutcomeList lines = withId("working", growing(new OutcomeList(Item::id, List.of(), context)));
        lines.setPrefSize(0, 0);
        lines.setPlaceholder(hint(context.text("case.working.none")));
        WorkingAndNoticesTabs working = growing(new WorkingAndNoticesTabs(lines, context));
        getChildren().addAll(differences, working);

        context.watch(model.working().settlement(), current -> {
            List<Message> found = current.map(ItemWorkingPane::otherDifferences).orElse(List.of());
            showText(differences, context.texts().join(" ", found));
            working.show(current.stream().toList());
        });
    }

    /**
     * Puts a working pane under a table, with a button to collapse it and a divider to drag.
     *
     * @param note is shown under the table, beside the button
     */
    static Node under(Region table, Node note, BooleanProperty open, CaseViewModel model, ViewContext context) {
        Button fold = button("fold-working", "", () -> open.set(!open.get()), Styles.FLAT, "fold");
        fold.setMinWidth(0);
        context.watch(model.working().heading(), heading -> fold.setText(context.text(heading)));

        VBox upper = new VBox(growing(table), row(fold, spacer(), note));
        table.setMinHeight(0);
        upper.setMinHeight(LEAST_TABLE_HEIGHT);
        ItemWorkingPane working = new ItemWorkingPane(model, context);
        SplitPane split = growing(new SplitPane(upper));
        split.setOrientation(Orientation.VERTICAL);
        context.watch(open, isOpen -> {
            fold.setGraphic(new FontIcon(isOpen ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT));
            split.getItems().remove(working);
            if (isOpen) {
                split.getItems().add(working);
                split.setDividerPositions(TABLE_SHARE);
            }
        });
        return split;
    }

    /** How the outcome differs from the expected one, apart from the net amount, which has a column of its own. */
    private static List<Message> otherDifferences(Settlement settlement) {
        return new Settlement(InvoicedAmountParser.put(settlement.item(), Optional.empty()), settlement.outcome())
                .differences();
    }
}
