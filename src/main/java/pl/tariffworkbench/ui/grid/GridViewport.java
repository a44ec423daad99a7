package pl.tariffworkbench.ui.grid;

import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TextField;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.ui.controls.NodeFactory;

/** Lays out the cells in view, and the fixed row and column headers. It has nodes for those cells only. */
final class GridViewport extends Region {

    private static final double ROW_HEIGHT = 28;
    private static final double BAR = 10;
    private static final int MOST_SPARE_ROWS = 3;

    /** Numbers that are partly out of view are faint, so that nobody takes the 40 of 400 for the figure. */
    private static final double CUT_OPACITY = 0.35;

    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");

    private final GridViewModel grid;
    private final GridModel model;
    private final RecyclingPane<GridCellNode> cells = new RecyclingPane<>(GridCellNode::new);
    private final RecyclingPane<Label> rowHeaders = new RecyclingPane<>(() -> styled(new Label(), "row-header"));
    private final RecyclingPane<Label> columnHeaders = new RecyclingPane<>(() -> styled(new Label(), "column-header"));
    private final ScrollBar verticalBar = new ScrollBar();
    private final ScrollBar horizontalBar = new ScrollBar();
    private final TextField editor;
    private final Region dropDown;
    private @Nullable GridColumnWidths widths;
    private boolean outdated;
    private double headerHeight;
    private boolean revealing = true;

    GridViewport(GridViewModel grid, TextField editor, Region dropDown) {
        this.grid = grid;
        this.model = grid.model();
        this.editor = editor;
        this.dropDown = dropDown;
        getStyleClass().add("sheet");
        verticalBar.setOrientation(Orientation.VERTICAL);
        horizontalBar.setUnitIncrement(ROW_HEIGHT);
        cells.getChildren().addAll(dropDown, editor);
        getChildren().addAll(cells, rowHeaders, columnHeaders, verticalBar, horizontalBar);
        Stream.of(cells, rowHeaders, columnHeaders, editor, dropDown).forEach(node -> node.setManaged(false));
        verticalBar.valueProperty().subscribe(this::requestLayout);
        horizontalBar.valueProperty().subscribe(this::requestLayout);
        widthProperty().subscribe(this::refresh);
        setOnScroll(this::scroll);
    }

    /** Measures the columns and lays out again. Call it after the model has changed. */
    void refresh() {
        outdated = true;
        requestLayout();
    }

    /** Scrolls to the moving corner of the selection. */
    void reveal() {
        revealing = true;
        requestLayout();
    }

    int rowsInView() {
        return Math.max(1, (int) ((getHeight() - headerHeight - (horizontalBar.isVisible() ? BAR : 0)) / ROW_HEIGHT));
    }

    boolean isColumnHeader(double y) {
        return y < headerHeight;
    }

    boolean isRowHeader(double x) {
        return x < widths().rowHeader();
    }

    /** The row at this y, which may be outside the model's rows. */
    int rowAt(double y) {
        return firstRow() + (int) Math.floor((y - headerHeight) / ROW_HEIGHT);
    }

    int columnAt(double x) {
        return widths().columnAt(x - widths().rowHeader() + horizontalBar.getValue());
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.max(headerHeight, 2 * ROW_HEIGHT) + ROW_HEIGHT * Math.min(model.rowCount(), 10) + BAR;
    }

    @Override
    protected double computePrefWidth(double height) {
        return 10 * ROW_HEIGHT;
    }

    @Override
    protected double computeMinHeight(double width) {
        return 4 * ROW_HEIGHT;
    }

    @Override
    protected void layoutChildren() {
        List<GridColumn> columns = model.columns();
        double left = widths().rowHeader();
        double room = Math.max(0, getWidth() - left - BAR);
        setRange(horizontalBar, widths().total(), room);
        GridSelection block = grid.selection();
        if (revealing && !grid.isEmpty() && !isWhole(block.width(), columns.size())) {
            int column = block.farColumn();
            scrollIntoView(horizontalBar, widths().left(column), widths().width(column), room);
        }
        layOutColumnHeaders(columns);
        // When the problem line disappears and the grid grows, keep a few empty rows so that nothing moves under the
        // pointer.
        int spare = firstRow() + rowsInView() - model.rowCount();
        boolean keepsSpare = firstRow() > 0 && spare > 0 && spare <= MOST_SPARE_ROWS;
        setRange(verticalBar, model.rowCount() + (keepsSpare ? spare : 0), rowsInView());
        if (revealing && !isWhole(block.height(), model.rowCount())) {
            scrollIntoView(verticalBar, block.farRow(), 1, rowsInView());
        }
        revealing = false;
        layOutRows(columns, room);
        placeEditor();

        double height = Math.max(0, getHeight() - headerHeight - (horizontalBar.isVisible() ? BAR : 0));
        columnHeaders.finish(left, 0, room, headerHeight);
        rowHeaders.finish(0, headerHeight, left, height);
        cells.finish(left, headerHeight, room, height);
        // Each bar lies along the table, also where that is narrower or shorter than the grid.
        verticalBar.resizeRelocate(left + Math.min(room, widths().total()), headerHeight, BAR, height);
        horizontalBar.resizeRelocate(left, headerHeight + Math.min(height, model.rowCount() * ROW_HEIGHT), room, BAR);
    }

    private void layOutColumnHeaders(List<GridColumn> columns) {
        List<Label> labels = new ArrayList<>();
        headerHeight = ROW_HEIGHT;
        for (int column = 0; column < columns.size(); column++) {
            GridColumn definition = columns.get(column);
            Label label = columnHeaders.next();
            label.setText(definition.header() + (definition.unit().isEmpty() ? "" : "\n[" + definition.unit() + "]"));
            label.setAlignment(definition.numeric() ? Pos.BOTTOM_RIGHT : Pos.BOTTOM_LEFT);
            label.setTextAlignment(definition.numeric() ? TextAlignment.RIGHT : TextAlignment.LEFT);
            headerHeight = Math.max(headerHeight, Math.ceil(label.prefHeight(widths().width(column))));
            labels.add(label);
        }
        for (int column = 0; column < labels.size(); column++) {
            labels.get(column).resizeRelocate(xOf(column), 0, widths().width(column), headerHeight);
        }
    }

    private void layOutRows(List<GridColumn> columns, double room) {
        GridSelection block = grid.selection();
        int end = Math.min(model.rowCount(), firstRow() + rowsInView() + 1);
        for (int row = firstRow(); row < end; row++) {
            Label header = rowHeaders.next();
            showRowHeader(header, model.rowHeader(row));
            header.pseudoClassStateChanged(NodeFactory.SELECTED, row >= block.top() && row <= block.bottom());
            header.resizeRelocate(0, yOf(row), widths().rowHeader(), ROW_HEIGHT);
            for (int column = 0; column < columns.size(); column++) {
                if (xOf(column) < room && xOf(column) + widths().width(column) > 0) {
                    GridCellNode node = cells.next();
                    boolean current = row == block.row() && column == block.column();
                    // The id counts from the top row in view: a new id makes JavaFX restyle the node, which slows
                    // scrolling.
                    node.setId("cell-" + (row - firstRow()) + "-" + column);
                    node.show(model.cell(row, column), columns.get(column), block.contains(row, column), current);
                    node.setOpacity(columns.get(column).numeric() && isCut(column, room) ? CUT_OPACITY : 1);
                    node.resizeRelocate(xOf(column), yOf(row), widths().width(column), ROW_HEIGHT);
                }
            }
        }
    }

    /** Whether the edge of the view cuts a column that scrolling could show whole. */
    private boolean isCut(int column, double room) {
        double width = widths().width(column);
        return width <= room && (xOf(column) < -1 || xOf(column) + width > room + 1);
    }

    /** A name that does not fit takes two lines of smaller type. */
    private void showRowHeader(Label header, String name) {
        header.setText(name);
        boolean tooLong = !widths().fitsRowHeader(name);
        if (tooLong != header.getPseudoClassStates().contains(LONG)) {
            header.pseudoClassStateChanged(LONG, tooLong);
            header.applyCss();
        }
    }

    private void placeEditor() {
        dropDown.setVisible(!grid.choices().isEmpty());
        if (!grid.isEmpty()) {
            GridSelection block = grid.selection();
            double x = xOf(block.column());
            double width = widths().width(block.column());
            editor.resizeRelocate(x, yOf(block.row()), width, ROW_HEIGHT);
            dropDown.resizeRelocate(x + width - ROW_HEIGHT, yOf(block.row()), ROW_HEIGHT, ROW_HEIGHT);
        }
    }

    /** At either end of the range the event is not consumed, so that an enclosing pane can scroll. */
    private void scroll(ScrollEvent event) {
        boolean sideways = Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY());
        ScrollBar bar = sideways ? horizontalBar : verticalBar;
        double before = bar.getValue();
        double step = sideways ? event.getDeltaX() : 2 * event.getDeltaY() / ROW_HEIGHT;
        bar.setValue(Math.max(0, Math.min(bar.getMax(), before - step)));
        if (bar.getValue() != before) {
            event.consume();
        }
    }

    /** Whether whole rows or columns are selected, which does not scroll the view. */
    private static boolean isWhole(int selected, int count) {
        return selected > 1 && selected == count;
    }

    private static void setRange(ScrollBar bar, double content, double room) {
        double hidden = Math.max(0, content - room);
        bar.setVisible(hidden > 0);
        bar.setMax(hidden);
        bar.setVisibleAmount(hidden * room / Math.max(1, content));
        bar.setBlockIncrement(room);
        bar.setValue(Math.min(bar.getValue(), hidden));
    }

    private static void scrollIntoView(ScrollBar bar, double start, double size, double room) {
        bar.setValue(Math.min(start, Math.max(bar.getValue(), start + size - room)));
    }

    private GridColumnWidths widths() {
        if (widths == null || outdated) {
            GridColumnWidths fresh = new GridColumnWidths(model, getWidth() - BAR);
            widths = widths != null && widths.stillFit(fresh) ? widths : fresh;
            outdated = false;
        }
        return widths;
    }

    private int firstRow() {
        return (int) Math.round(verticalBar.getValue());
    }

    private double xOf(int column) {
        return widths().left(column) - Math.round(horizontalBar.getValue());
    }

    private double yOf(int row) {
        return (row - firstRow()) * ROW_HEIGHT;
    }
}
