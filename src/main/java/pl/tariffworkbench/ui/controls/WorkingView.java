package pl.tariffworkbench.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import pl.tariffworkbench.text.Explanation;

/** An explanation: each formula in the tariff's symbols, then with numbers and units, then what the symbols are. */
public final class WorkingView extends VBox {

    public WorkingView(Explanation explanation, List<SymbolAction> actions, ViewContext context) {
        getStyleClass().add("working");
        getChildren().addAll(equations(explanation), legend(explanation, actions, context));
    }

    private static Node equations(Explanation explanation) {
        GridPane grid = Nodes.styled(new GridPane(), "equations");
        for (Explanation.Equation equation : explanation.equations()) {
            Text meaning = Nodes.styled(new Text(equation.meaning()), "meaning", Styles.TEXT_SMALL);
            TextFlow formula =
                    new TextFlow(Nodes.styled(new Text("= " + equation.formula() + "   "), "formula"), meaning);
            formula.setMinHeight(USE_PREF_SIZE);

            addRow(grid, Nodes.label(equation.symbol(), "formula"), formula);
            addRow(grid, new Label(), Nodes.paragraph("= " + String.join(" = ", equation.evaluation())));
        }
        return grid;
    }

    private static Node legend(Explanation explanation, List<SymbolAction> actions, ViewContext context) {
        GridPane grid = Nodes.styled(new GridPane(), "legend");
        for (Explanation.Entry entry : explanation.legend()) {
            HBox buttons = new HBox();
            Stream.concat(actions.stream(), context.symbolActions().stream())
                    .filter(action -> action.appliesTo().test(entry.term()))
                    .map(action -> Nodes.styled(
                            Nodes.iconButton(
                                    "symbol-action",
                                    context.text(action.label()),
                                    action.icon(),
                                    () -> action.run().accept(entry.term())),
                            "symbol-action"))
                    .forEach(buttons.getChildren()::add);

            Label value = Nodes.label(entry.value(), Styles.TEXT_SMALL);
            GridPane.setHalignment(value, HPos.RIGHT);
            addRow(
                    grid,
                    Nodes.label(entry.symbol(), "formula", Styles.TEXT_SMALL),
                    value,
                    buttons,
                    Nodes.hint(
                            entry.source().isEmpty()
                                    ? entry.meaning()
                                    : entry.meaning() + " (" + entry.source() + ")"));
        }
        return grid;
    }

    private static void addRow(GridPane grid, Node... cells) {
        Arrays.stream(cells).forEach(cell -> GridPane.setValignment(cell, VPos.TOP));
        GridPane.setHgrow(cells[cells.length - 1], Priority.ALWAYS);
        grid.addRow(grid.getRowCount(), cells);
    }
}
