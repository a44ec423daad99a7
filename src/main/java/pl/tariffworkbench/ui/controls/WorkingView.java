package pl.tariffworkbench.ui.controls;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Term.Symbolic;
import pl.tariffworkbench.text.formula.Explanation;
import pl.tariffworkbench.ui.screen.SymbolAction;
import pl.tariffworkbench.ui.screen.ViewContext;

/** An explanation: each formula in the tariff's symbols, then with numbers and units, then what the symbols are. */
final class WorkingView extends VBox {

    private final List<SymbolAction> actions;
    private final ViewContext context;
    private final GridPane equationGrid = Nodes.styled(new GridPane(), "equations");
    private final GridPane legendGrid = Nodes.styled(new GridPane(), "legend");
    private final List<EquationRows> equations = new ArrayList<>();
    private final List<LegendRow> legend = new ArrayList<>();

    WorkingView(List<SymbolAction> ownActions, ViewContext context) {
        this.actions = Stream.concat(ownActions.stream(), context.symbolActions().stream())
                .toList();
        this.context = context;
        getStyleClass().add("working");
        getChildren().addAll(equationGrid, legendGrid);
    }

    /** While the number of rows stays the same, as it does from keystroke to keystroke, only their texts change. */
    void show(Explanation explanation) {
        resize(equations, explanation.equations().size(), equationGrid, EquationRows::new);
        resize(legend, explanation.legend().size(), legendGrid, LegendRow::new);
        for (int i = 0; i < equations.size(); i++) {
            equations.get(i).show(explanation.equations().get(i));
        }
        for (int i = 0; i < legend.size(); i++) {
            legend.get(i).show(explanation.legend().get(i));
        }
    }

    private static <R> void resize(List<R> rows, int wanted, GridPane grid, IntFunction<R> newRow) {
        if (rows.size() != wanted) {
            grid.getChildren().clear();
            rows.clear();
            IntStream.range(0, wanted).mapToObj(newRow).forEach(rows::add);
        }
    }

    private static void addRow(GridPane grid, int row, Node... cells) {
        for (int column = 0; column < cells.length; column++) {
            GridPane.setValignment(cells[column], VPos.TOP);
            grid.add(cells[column], column, row);
        }
        GridPane.setHgrow(cells[cells.length - 1], Priority.ALWAYS);
    }

    private final class EquationRows {

        private final Label symbol = Nodes.label("", "formula");
        private final Text formula = Nodes.styled(new Text(), "formula");
        private final Text meaning = Nodes.styled(new Text(), "meaning", Styles.TEXT_SMALL);
        private final Label numbers = Nodes.paragraph("");

        EquationRows(int position) {
            TextFlow flow = new TextFlow(formula, meaning);
            flow.setMinHeight(USE_PREF_SIZE);
            addRow(equationGrid, 2 * position, symbol, flow);
            addRow(equationGrid, 2 * position + 1, new Region(), numbers);
        }

        void show(Explanation.Equation equation) {
            symbol.setText(equation.symbol());
            formula.setText("= " + equation.formula() + "   ");
            meaning.setText(equation.meaning());
            numbers.setText("= " + String.join(" = ", equation.evaluation()));
        }
    }

    private final class LegendRow {

        private final Label symbol = Nodes.label("", "formula", Styles.TEXT_SMALL);
        private final Hyperlink value = Nodes.styled(new Hyperlink(), "figure-link", Styles.TEXT_SMALL);
        private final HBox buttons = new HBox();
        private final Label meaning = Nodes.hint("");
        private List<SymbolAction> offered = List.of();
        private @Nullable Symbolic term;

        LegendRow(int position) {
            value.setMinWidth(USE_PREF_SIZE);
            value.setFocusTraversable(false);
            value.setOnAction(event ->
                    openable().ifPresent(figure -> context.documents().openCell(figure.version(), figure.address())));
            GridPane.setHalignment(value, HPos.RIGHT);
            addRow(legendGrid, position, symbol, value, buttons, meaning);
        }

        void show(Explanation.Entry entry) {
            term = entry.term();
            symbol.setText(entry.symbol());
            value.setText(entry.value());
            value.setMouseTransparent(openable().isEmpty());
            value.pseudoClassStateChanged(ClauseLink.PLAIN, openable().isEmpty());
            meaning.setText(entry.source().isEmpty() ? entry.meaning() : entry.meaning() + " (" + entry.source() + ")");

            List<SymbolAction> applying = actions.stream()
                    .filter(action -> action.appliesTo().test(entry.term()))
                    .toList();
            if (!applying.equals(offered)) {
                offered = applying;
                buttons.getChildren()
                        .setAll(applying.stream().map(this::buttonFor).toList());
            }
        }

        private Optional<Figure> openable() {
            return term instanceof Figure figure && context.documents().canOpen(figure.version())
                    ? Optional.of(figure)
                    : Optional.empty();
        }

        private Node buttonFor(SymbolAction action) {
            return Nodes.styled(
                    Nodes.iconButton(
                            "symbol-action",
                            context.text(action.label()),
                            action.icon(),
                            () -> action.run().accept(requireNonNull(term))),
                    "symbol-action");
        }
    }
}
