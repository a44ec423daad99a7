package pl.tariffworkbench.ui.compare;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.FigureChange;
import pl.tariffworkbench.analysis.compare.FigureChangeStatus;
import pl.tariffworkbench.analysis.compare.TariffRowDiff;
import pl.tariffworkbench.analysis.compare.TariffTableDiff;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.text.TextShortener;
import pl.tariffworkbench.ui.controls.TableColumns;
import pl.tariffworkbench.ui.screen.ViewContext;

/**
 * One tariff table compared between two versions, as a heat map of its changes. The column of row names does not
 * scroll.
 */
final class TariffTableHeatMap extends TableView<TariffRowDiff> {
    /** A cell's padding and borders, in pixels. */
    private static final int MARGINS = 20;

    private static final int WIDEST_COLUMN = 460;

    /** A longer title takes two lines, so that it does not make its column wider than its figures. */
    private static final int LONGEST_TITLE_LINE = 20;

    /** The style sheet's sizes of text, for measuring a cell before it is shown. */
    private static final int TEXT = 13;

    private static final int SMALL_TEXT = 12;

    private final ViewContext context;
    private final TariffHeatMapCellFactory cells;
    private final FrozenColumn names = new FrozenColumn(this);
    private final List<Double> neededWidths = new ArrayList<>();

    TariffTableHeatMap(Consumer<Optional<FigureChange>> whenFocused, ViewContext context) {
        this.context = context;
        this.cells = new TariffHeatMapCellFactory(context);
        setId("compare-heat-map");
        getStyleClass().addAll("heat-map", Styles.BORDERED);
        setPlaceholder(hint(context.text("compare.noChangedRows")));
        getSelectionModel().setCellSelectionEnabled(true);
        getSelectionModel().getSelectedCells().addListener((InvalidationListener) selected -> {
            whenFocused.accept(selectedFigure());
            // After the table's own scrolling, which takes no account of the names.
            Platform.runLater(this::uncoverSelection);
        });
        focusVisibleProperty().subscribe(byKeyboard -> {
            if (byKeyboard && getSelectionModel().isEmpty() && getColumns().size() > 1) {
                getSelectionModel().select(0, getColumns().get(1));
            }
        });
        widthProperty().subscribe(this::fitColumns);
    }

    void show(TableComparisonViewModel.Shown shown) {
        getSelectionModel().clearSelection();
        setAccessibleText(context.text(shown.table().title()));
        getColumns().clear();
        neededWidths.clear();
        getItems().setAll(shown.rows());
        addColumn(context.texts().clause(shown.table().clause()), cells::name)
                .getStyleClass()
                .add("names");
        shown.columns().forEach(column -> addFigures(shown.table(), column));
        scrollTo(0);
        names.uncover(0);
        fitColumns();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        names.followLayout();
    }

    private void addFigures(TariffTableDiff table, TariffColumn figures) {
        boolean uniform = isUniform(table, figures);
        String unit = uniform ? context.texts().unit(figures.unit()) : "";
        String title = TextShortener.inTwoLines(context.text(figures.title()), LONGEST_TITLE_LINE)
                + (unit.isEmpty() ? "" : "\n[" + unit + "]");
        Function<TariffRowDiff, VBox> content = row -> row.figure(figures.id())
                .map(figure -> cells.figure(figure, !uniform))
                .orElseGet(VBox::new);
        addColumn(title, content).setId(figures.id());
    }

    /** The first column holds the names. */
    private TableColumn<TariffRowDiff, ?> addColumn(String title, Function<TariffRowDiff, VBox> content) {
        boolean frozen = getColumns().isEmpty();
        double width = widthOf(title, content);
        TableColumn<TariffRowDiff, TariffRowDiff> column = TableColumns.plain(title, width);
        column.setCellFactory(ignored -> frozen ? names.pin(new Cell(content)) : new Cell(content));
        neededWidths.add(width);
        getColumns().add(column);
        return column;
    }

    private double widthOf(String title, Function<TariffRowDiff, VBox> content) {
        Text ruler = new Text(title);
        ruler.setFont(Font.font(null, FontWeight.BOLD, SMALL_TEXT));
        double widest = ruler.getLayoutBounds().getWidth();
        for (TariffRowDiff row : getItems()) {
            for (Label line : TariffHeatMapCellFactory.linesOf(content.apply(row))) {
                ruler.setFont(Font.font(line.getStyleClass().contains(Styles.TEXT_SMALL) ? SMALL_TEXT : TEXT));
                ruler.setText(line.getText());
                widest = Math.max(widest, ruler.getLayoutBounds().getWidth());
            }
        }
        return Math.min(Math.ceil(widest) + MARGINS, WIDEST_COLUMN);
    }

    /** Each column has the width that its texts need, and a share of any that is left. */
    private void fitColumns() {
        double needed = neededWidths.stream().mapToDouble(Double::doubleValue).sum();
        double spare = Math.max(0, getWidth() - GAP - needed);
        for (int i = 0; i < neededWidths.size(); i++) {
            getColumns().get(i).setPrefWidth(neededWidths.get(i) + Math.floor(spare / neededWidths.size()));
        }
    }

    private void uncoverSelection() {
        getSelectionModel().getSelectedCells().forEach(cell -> names.uncover(Math.max(0, cell.getColumn())));
    }

    private Optional<FigureChange> selectedFigure() {
        return getSelectionModel().getSelectedCells().stream()
                .filter(cell -> cell.getTableColumn() != null
                        && cell.getRow() >= 0
                        && cell.getRow() < getItems().size())
                .findFirst()
                .flatMap(cell -> getItems()
                        .get(cell.getRow())
                        .figure(String.valueOf(cell.getTableColumn().getId())));
    }

    private static boolean isUniform(TariffTableDiff table, TariffColumn column) {
        return table.rows().stream()
                .flatMap(row -> row.figure(column.id()).stream())
                .allMatch(figure -> figure.unit() == column.unit() && figure.status() != FigureChangeStatus.OTHER_UNIT);
    }

    private static final class Cell extends TableCell<TariffRowDiff, TariffRowDiff> {
        private final Function<TariffRowDiff, VBox> content;

        Cell(Function<TariffRowDiff, VBox> content) {
            this.content = content;
        }

        @Override
        protected void updateItem(@Nullable TariffRowDiff row, boolean empty) {
            super.updateItem(row, empty);
            VBox box = row == null || empty ? new VBox() : content.apply(row);
            String text = TariffHeatMapCellFactory.linesOf(box).stream()
                    .map(Label::getText)
                    .collect(Collectors.joining("\n"));
            setGraphic(box);
            setAccessibleText(text);
            setTooltip(text.isEmpty() ? null : new Tooltip(text));
        }
    }
}
