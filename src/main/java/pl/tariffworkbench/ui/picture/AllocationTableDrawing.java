package pl.tariffworkbench.ui.picture;

import static pl.tariffworkbench.ui.picture.DrawingSurface.FAINT;
import static pl.tariffworkbench.ui.picture.DrawingSurface.HEIGHT;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.PLAIN;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.SMALL;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.STRONG;
import static pl.tariffworkbench.ui.picture.DrawingSurface.WIDTH;

import java.util.List;
import pl.tariffworkbench.analysis.learn.picture.AllocationTablePicture;
import pl.tariffworkbench.analysis.learn.picture.AllocationTablePicture.Row;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.picture.DrawingSurface.Lettering;

/** Draws a row for each party, with its numbers right-aligned, and the total under a line. */
record AllocationTableDrawing(AllocationTablePicture table, DrawingSurface surface) implements PictureDrawing {
    private static final double NAMES = 190;
    private static final double HEADING = 44;
    private static final double TALLEST_ROW = 52;
    private static final int MOST_ROWS = 8;

    @Override
    public void draw() {
        Texts texts = surface.texts();
        List<Row> rows = table.rows().stream()
                .limit(table.rows().size() > MOST_ROWS ? MOST_ROWS - 1 : MOST_ROWS)
                .toList();
        int leftOut = table.rows().size() - rows.size();
        int lines = rows.size() + (leftOut > 0 ? 1 : 0) + (table.total().isPresent() ? 1 : 0);
        double height = Math.min(TALLEST_ROW, (HEIGHT - HEADING) / Math.max(1, lines));
        double top = (HEIGHT + HEADING - lines * height) / 2;
        double width = (WIDTH - NAMES) / (table.headings().size() - 1);

        surface.left(texts.of(table.headings().get(0)), 0, top - HEADING / 2, NAMES, SMALL, FAINT);
        for (int column = 1; column < table.headings().size(); column++) {
            String heading = texts.of(table.headings().get(column));
            surface.right(heading, NAMES + column * width - 6, top - HEADING / 2, width - 14, SMALL, FAINT);
        }
        surface.line(0, top, WIDTH, top, "rule");

        for (int i = 0; i < rows.size(); i++) {
            drawRow(rows.get(i), top + (i + 0.5) * height, PLAIN);
        }
        if (leftOut > 0) {
            double y = top + (rows.size() + 0.5) * height;
            surface.left(texts.get("learn.step.more", leftOut), 0, y, WIDTH, SMALL, FAINT);
        }
        table.total().ifPresent(total -> {
            double y = top + (lines - 1) * height;
            surface.line(0, y, WIDTH, y, "rule");
            drawRow(total, y + height / 2, STRONG);
        });
    }

    private void drawRow(Row row, double y, Lettering type) {
        double width = (WIDTH - NAMES) / row.cells().size();
        surface.left(surface.texts().of(row.name()), 0, y, NAMES, STRONG);
        for (int column = 0; column < row.cells().size(); column++) {
            String figure = surface.texts().quantity(row.cells().get(column));
            double right = NAMES + (column + 1) * width - 6;
            if (column == 0) {
                surface.right(figure, right, y, width - 14, type);
            } else {
                String shown = surface.revealed(figure, row.keys());
                surface.right(shown, right, y, width - 14, type, surface.highlight(row.keys()));
            }
        }
    }
}
