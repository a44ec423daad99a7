package pl.tariffworkbench.ui.quote.shared;

import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;

/** A table with a column for each option of an offer, and labelled rows. */
public class OptionColumnsGridPane extends GridPane {

    public OptionColumnsGridPane() {
        getStyleClass().add("comparison");
    }

    /** The options' columns shrink where there is no room. */
    public final void setColumns(double labelWidth, int options, double optionWidth) {
        getColumnConstraints().setAll(new ColumnConstraints(labelWidth));
        for (int option = 0; option < options; option++) {
            getColumnConstraints().add(new ColumnConstraints(0, optionWidth, optionWidth));
        }
    }

    public final Label addCell(String text, int column, int row) {
        Label cell = paragraph(text, "comparison-cell");
        cell.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        add(cell, column, row);
        return cell;
    }

    /** A screen reader says the option and the row's label before the figure. */
    public final Label addFigure(String option, String label, String figure, int column, int row) {
        Label cell = styled(addCell(figure, column, row), "figure");
        cell.setAccessibleText(option + ", " + label + ": " + figure);
        return cell;
    }
}
