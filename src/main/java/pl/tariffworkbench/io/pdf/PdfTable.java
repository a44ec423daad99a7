package pl.tariffworkbench.io.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws rows of texts in columns. A row that does not fit moves whole to the next page, under the repeated header,
 * unless it is very tall.
 */
final class PdfTable {
    /** A column takes its weight's share of the page's width. */
    record Column(float weight, boolean toTheRight) {
        static Column left(float weight) {
            return new Column(weight, false);
        }

        static Column right(float weight) {
            return new Column(weight, true);
        }
    }

    /** One line of a cell, with its distance from the left margin and from the top of its row. */
    private record PlacedLine(StyledText line, float x, float top) {
        float bottom() {
            return top + line.style().lineHeight();
        }
    }

    private static final float TABLE_PADDING = 3;
    private static final float GUTTER = 4;

    private final PdfPageWriter pages;
    private final List<Column> columns;
    private final float padding;
    private List<PlacedLine> header = List.of();

    private PdfTable(PdfPageWriter pages, List<Column> columns, float padding) {
        this.pages = pages;
        this.columns = columns;
        this.padding = padding;
    }

    /** A table with no lines and no padding, flush with the margins. */
    static PdfTable unpadded(PdfPageWriter pages, Column... columns) {
        return new PdfTable(pages, List.of(columns), 0);
    }

    /** A padded table with no header and no lines. */
    static PdfTable padded(PdfPageWriter pages, Column... columns) {
        return new PdfTable(pages, List.of(columns), TABLE_PADDING);
    }

    /** A table with a line under each row, and its header on every page. */
    static PdfTable headed(PdfPageWriter pages, List<Column> columns, List<List<StyledText>> headings)
            throws IOException {
        PdfTable table = new PdfTable(pages, columns, TABLE_PADDING);
        table.header = table.place(headings);
        table.drawHeader();
        return table;
    }

    /** Draws a row. Each cell is a list of texts, one under another. */
    void row(List<List<StyledText>> cells) throws IOException {
        draw(place(cells), false);
    }

    void shadedRow(List<List<StyledText>> cells) throws IOException {
        draw(place(cells), true);
    }

    /** Keeps the next rows, of one line each, on one page. */
    void keepTogether(int rows) throws IOException {
        makeRoom(heightOfRows(rows));
    }

    /** Keeps a row that is about to be drawn on one page with a row of one line after it. */
    void keepWithNextRow(List<List<StyledText>> cells) throws IOException {
        makeRoom(Math.min(heightOf(cells), pages.height() / 3) + heightOfRows(1));
    }

    private static float heightOfRows(int rows) {
        return rows * (PdfTextStyle.BODY.lineHeight() + 2 * TABLE_PADDING);
    }

    float heightOf(List<List<StyledText>> cells) throws IOException {
        return height(place(cells));
    }

    private void draw(List<PlacedLine> row, boolean shaded) throws IOException {
        float mostAtOnce = pages.height() / 3;
        List<PlacedLine> rest = row;
        do {
            List<PlacedLine> part = rest.stream()
                    .filter(placed -> placed.bottom() <= mostAtOnce)
                    .toList();
            List<PlacedLine> later =
                    rest.stream().filter(placed -> placed.bottom() > mostAtOnce).toList();
            makeRoom(height(part));
            if (shaded) {
                pages.shade(height(part), PdfTextStyle.TINT);
            }
            write(part);
            float top = later.stream().map(PlacedLine::top).reduce(mostAtOnce, Math::min);
            rest = later.stream()
                    .map(placed -> new PlacedLine(placed.line, placed.x, placed.top - top))
                    .toList();
        } while (!rest.isEmpty());
        if (!header.isEmpty()) {
            pages.horizontalLine(PdfTextStyle.HAIRLINE);
        }
    }

    private void makeRoom(float height) throws IOException {
        if (pages.makeRoom(height) && !header.isEmpty()) {
            drawHeader();
        }
    }

    private void drawHeader() throws IOException {
        write(header);
        pages.horizontalLine(PdfTextStyle.ACCENT);
    }

    private void write(List<PlacedLine> row) throws IOException {
        for (PlacedLine placed : row) {
            pages.write(placed.line, placed.x, padding + placed.top);
        }
        pages.down(height(row));
    }

    private float height(List<PlacedLine> row) {
        return 2 * padding + row.stream().map(PlacedLine::bottom).reduce(0f, Math::max);
    }

    private List<PlacedLine> place(List<List<StyledText>> cells) throws IOException {
        float inset = padding == 0 ? 0 : GUTTER;
        float shared = pages.width() - 2 * inset - 2 * GUTTER * (columns.size() - 1);
        float weights = columns.stream().map(Column::weight).reduce(0f, Float::sum);
        List<PlacedLine> placed = new ArrayList<>();
        float x = inset;
        for (int i = 0; i < cells.size(); i++) {
            Column column = columns.get(i);
            float width = shared * column.weight / weights;
            float top = 0;
            for (StyledText styled : cells.get(i)) {
                for (StyledText line : linesOf(styled, column, width)) {
                    float left =
                            column.toTheRight ? x + width - pages.typeface().width(line) : x;
                    placed.add(new PlacedLine(line, left, top));
                    top += line.style().lineHeight();
                }
            }
            x += width + 2 * GUTTER;
        }
        return placed;
    }

    /** An amount broken over two lines could be misread, so one that is too wide is set smaller instead. */
    private List<StyledText> linesOf(StyledText styled, Column column, float width) throws IOException {
        List<StyledText> lines = pages.typeface().wrap(styled, width);
        if (!column.toTheRight || lines.size() <= 1 || !styled.text().matches("[−-]?\\d[\\d.,\\u00A0]*(zł)?")) {
            return lines;
        }
        PdfTextStyle style = styled.style();
        float size = style.size() * width / pages.typeface().width(styled);
        return List.of(new PdfTextStyle(size, style.bold(), style.colour()).of(styled.text()));
    }
}
