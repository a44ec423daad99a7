package pl.tariffworkbench.ui.grid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** The widths and positions of a grid's columns in pixels, sized to the content of the first rows. */
final class GridColumnWidths {

    private static final int SAMPLE_ROWS = 100;
    private static final double PADDING = 20;
    private static final double LEAST = 60;
    private static final double MOST = 300;
    private static final double DROP_DOWN = 22;
    private static final double MOST_SPARE = 80;
    private static final double ROW_HEADER_SHARE = 0.45;

    /** A header wraps between words, into two or three lines. */
    private static final double HEADER_LINES = 2.4;

    /** Headers are bold. */
    private static final double HEADER_FACTOR = 1.12;

    private final Text ruler = new Text();
    private final double rowHeader;
    private final boolean cutsRowHeaders;
    private final double[] edges;
    private final double[] widths;
    private final List<GridColumn> columns;
    private final double room;

    GridColumnWidths(GridModel model, double room) {
        ruler.setFont(Font.font(13));
        this.room = room;
        columns = model.columns();
        int rows = Math.min(SAMPLE_ROWS, model.rowCount());
        widths = IntStream.range(0, columns.size())
                .mapToDouble(column -> widthOf(model, columns.get(column), column, rows))
                .toArray();
        double needed = Arrays.stream(widths).sum();
        Stream<String> headers = IntStream.range(0, model.rowCount())
                .filter(row -> row < rows || row == model.rowCount() - 1)
                .mapToObj(model::rowHeader);
        double wanted = Math.ceil(widest(headers) + PADDING);
        rowHeader = Math.min(wanted, Math.floor(Math.max(room * ROW_HEADER_SHARE, room - needed)));
        cutsRowHeaders = rowHeader < wanted;
        double spare = Math.max(0, Math.min(MOST_SPARE, (room - rowHeader - needed) / widths.length));
        edges = new double[widths.length + 1];
        for (int column = 0; column < widths.length; column++) {
            edges[column + 1] = edges[column] + Math.floor(widths[column] + spare);
        }
    }

    /** Whether these widths still fit the freshly measured content. Keeping them stops columns jumping at each edit. */
    boolean stillFit(GridColumnWidths fresh) {
        return columns.equals(fresh.columns)
                && room == fresh.room
                && rowHeader >= fresh.rowHeader
                && IntStream.range(0, widths.length).allMatch(column -> width(column) >= fresh.widths[column]);
    }

    double rowHeader() {
        return rowHeader;
    }

    boolean fitsRowHeader(String name) {
        return !cutsRowHeaders || measure(name) + PADDING <= rowHeader;
    }

    double left(int column) {
        return edges[column];
    }

    double width(int column) {
        return edges[column + 1] - edges[column];
    }

    double total() {
        return edges[edges.length - 1];
    }

    /** The column at this x, or the nearest one. */
    int columnAt(double x) {
        int column = 0;
        while (column < edges.length - 2 && x >= edges[column + 1]) {
            column++;
        }
        return column;
    }

    private double widthOf(GridModel model, GridColumn definition, int column, int rows) {
        double cells = widest(IntStream.range(0, rows)
                .mapToObj(row -> model.cell(row, column))
                .map(cell -> String.join(" ", cell.lead(), cell.text(), cell.aside())));
        double choices =
                definition.choices().isEmpty() ? 0 : Math.max(cells, widest(definition.choices().stream())) + DROP_DOWN;
        double longestWord = widest(Arrays.stream(definition.header().split(" ")));
        double header = HEADER_FACTOR * Math.max(longestWord, measure(definition.header()) / HEADER_LINES);
        double content = Math.max(Math.max(cells, choices), Math.max(header, measure(definition.unit())));
        return Math.ceil(Math.max(LEAST, Math.min(MOST, content + PADDING)));
    }

    private double widest(Stream<String> texts) {
        return texts.mapToDouble(this::measure).max().orElse(0);
    }

    private double measure(String text) {
        ruler.setText(text);
        return ruler.getLayoutBounds().getWidth();
    }
}
