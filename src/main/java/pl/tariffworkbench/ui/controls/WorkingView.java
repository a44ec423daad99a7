package pl.tariffworkbench.ui.controls;

import static java.util.Objects.requireNonNull;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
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
import pl.tariffworkbench.text.TextShortener;
import pl.tariffworkbench.text.formula.Explanation;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.screen.WorkingSymbolAction;

/** Shows a working: each formula in the tariff's symbols, then with numbers and units, and last a legend of the symbols. */
final class WorkingView extends VBox {

    /** A working over years of daily prices has thousands of steps, so it is shown a page at a time. */
    private static final int EQUATIONS_ON_PAGE = 16;

    private static final int SYMBOLS_ON_PAGE = 24;

    /** In characters. A sum of thousands of terms is cut short; its result is not. */
    private static final int LONGEST_FORMULA = 600;

    private final List<WorkingSymbolAction> actions;
    private final ViewContext context;
    private final GridPane equationGrid = styled(new GridPane(), "equations");
    private final GridPane legendGrid = styled(new GridPane(), "legend");
    private final List<EquationRows> equations = new ArrayList<>();
    private final List<LegendRow> legend = new ArrayList<>();

    private final Hyperlink more = withId("more-working", styled(new Hyperlink(), "figure-link"));
    private @Nullable Explanation shown;
    private int page;

    WorkingView(List<WorkingSymbolAction> ownActions, ViewContext context) {
        this.actions = Stream.concat(ownActions.stream(), context.symbolActions().stream())
                .toList();
        this.context = context;
        getStyleClass().add("working");
        getChildren().addAll(more, equationGrid, legendGrid);
        more.setOnAction(event -> {
            page++;
            show(requireNonNull(shown));
        });
    }

    /** While the number of rows stays the same, as it does from keystroke to keystroke, only their texts change. */
    void show(Explanation explanation) {
        boolean sameWorking = shown != null
                && shown.equations().size() == explanation.equations().size()
                && shown.legend().size() == explanation.legend().size();
        shown = explanation;
        int pages = Math.max(
                pagesOf(explanation.equations(), EQUATIONS_ON_PAGE), pagesOf(explanation.legend(), SYMBOLS_ON_PAGE));
        page = sameWorking && page < pages ? page : 0;
        String pagerKey = page + 1 < pages ? "controls.working.next" : "controls.working.first";
        showText(more, pages > 1 ? context.text(pagerKey, page + 1, pages) : "");

        List<Explanation.Equation> steps = onPage(explanation.equations(), EQUATIONS_ON_PAGE);
        List<Explanation.Entry> symbols = onPage(explanation.legend(), SYMBOLS_ON_PAGE);
        resize(equations, steps.size(), equationGrid, EquationRows::new);
        resize(legend, symbols.size(), legendGrid, LegendRow::new);
        for (int i = 0; i < steps.size(); i++) {
            equations.get(i).show(steps.get(i));
        }
        for (int i = 0; i < symbols.size(); i++) {
            legend.get(i).show(symbols.get(i));
        }
    }

    private static int pagesOf(List<?> rows, int onPage) {
        return (rows.size() + onPage - 1) / onPage;
    }

    private <T> List<T> onPage(List<T> rows, int onPage) {
        return rows.subList(Math.min(rows.size(), page * onPage), Math.min(rows.size(), (page + 1) * onPage));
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

        private final Label symbol = label("", "formula");
        private final Text formula = styled(new Text(), "formula");
        private final Text meaning = styled(new Text(), "meaning", Styles.TEXT_SMALL);
        private final Label numbers = paragraph("");

        EquationRows(int position) {
            TextFlow flow = new TextFlow(formula, meaning);
            flow.setMinHeight(USE_PREF_SIZE);
            addRow(equationGrid, 2 * position, symbol, flow);
            addRow(equationGrid, 2 * position + 1, new Region(), numbers);
        }

        void show(Explanation.Equation equation) {
            symbol.setText(equation.symbol());
            formula.setText("= " + TextShortener.cut(equation.formula(), LONGEST_FORMULA) + "   ");
            meaning.setText(equation.meaning());
            numbers.setText("= "
                    + equation.evaluation().stream()
                            .map(part -> TextShortener.cut(part, LONGEST_FORMULA))
                            .collect(Collectors.joining(" = ")));
        }
    }

    private final class LegendRow {

        private final Label symbol = label("", "formula", Styles.TEXT_SMALL);
        private final Hyperlink value = styled(new Hyperlink(), "figure-link", Styles.TEXT_SMALL);
        private final HBox buttons = new HBox();
        private final CitingLabel meaning = CitingLabel.hint("");
        private List<WorkingSymbolAction> offered = List.of();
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
            meaning.citing(openable().map(Figure::version), context.documents());
            meaning.setText(entry.source().isEmpty() ? entry.meaning() : entry.meaning() + " (" + entry.source() + ")");

            List<WorkingSymbolAction> applying = actions.stream()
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

        private Node buttonFor(WorkingSymbolAction action) {
            Runnable run = () -> action.run().accept(requireNonNull(term));
            return styled(
                    iconButton("symbol-action", context.text(action.label()), action.icon(), run), "symbol-action");
        }
    }
}
