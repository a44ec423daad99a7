package pl.tariffworkbench.ui.grid;

import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import java.util.List;
import java.util.Set;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import pl.tariffworkbench.ui.controls.NodeFactory;

/** The node that shows a cell. It is reused for other cells as the grid scrolls. */
final class GridCellNode extends HBox {

    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final PseudoClass PROBLEM = PseudoClass.getPseudoClass("problem");
    private static final PseudoClass READ_ONLY = PseudoClass.getPseudoClass("readonly");

    private final Label text = styled(new Label(), "value");
    private final Label lead = styled(new Label(), "aside");
    private final Label aside = label("", "aside");
    private List<String> styles = List.of();

    GridCellNode() {
        getStyleClass().add("grid-cell");
        // Not in the style sheet: JavaFX loses a styled padding when a node's classes change during layout.
        setPadding(new Insets(0, 8, 0, 8));
        setSpacing(5);
        getChildren().addAll(lead, text, aside);
    }

    void show(GridCell cell, GridColumn column, boolean selected, boolean current) {
        text.setText(cell.text());
        // A truncated number would be misread, so the lead text shrinks instead.
        text.setMinWidth(column.numeric() ? USE_PREF_SIZE : USE_COMPUTED_SIZE);
        showText(lead, cell.lead());
        showText(aside, cell.aside());
        setAlignment(column.numeric() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
        Set<PseudoClass> statesBefore = Set.copyOf(getPseudoClassStates());
        boolean restyled = !styles.equals(cell.styles());
        if (restyled) {
            getStyleClass().removeAll(styles);
            styles = cell.styles();
            getStyleClass().addAll(styles);
        }
        pseudoClassStateChanged(NodeFactory.SELECTED, selected);
        pseudoClassStateChanged(CURRENT, current);
        pseudoClassStateChanged(PROBLEM, !cell.problem().isEmpty());
        pseudoClassStateChanged(READ_ONLY, !cell.editable());
        // This frame's CSS pass is over, so apply CSS now, or the previous cell's style would show.
        if (restyled || !statesBefore.equals(Set.copyOf(getPseudoClassStates()))) {
            applyCss();
        }
    }
}
