package pl.tariffworkbench.ui.picture;

import java.util.List;
import pl.tariffworkbench.analysis.learn.picture.AllocationTablePicture;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.picture.DrawingSurface.Lettering;

/** A row for each party, with its figures right-aligned, and the total under a rule. */
final class AllocationTableDrawing {
    private static final double NAMES = 190;
    private static final double HEADING = 44;
    private static final double TALLEST_ROW = 52;
    private static final int MOST_ROWS = 8;

    private AllocationTableDrawing() {}

    static void draw(AllocationTablePicture table, DrawingSurface surface) {
        Texts texts = surface.texts();
        List<AllocationTablePicture.Row> rows = table.rows().stream()
                .limit(table.rows().size() > MOST_ROWS ? MOST_ROWS - 1 : MOST_ROWS)
                .toList();
        int leftOut = table.rows().size() - rows.size();
        int lines = rows.size() + (leftOut > 0 ? 1 : 0) + (table.total().isPresent() ? 1 : 0);
        double height = Math.min(TALLEST_ROW, (DrawingSurface.HEIGHT - HEADING) / Math.max(1, lines));
        double top = (DrawingSurface.HEIGHT + HEADING - lines * height) / 2;
        double width = (DrawingSurface.WIDTH - NAMES) / (table.headings().size() - 1);

        surface.left(texts.of(table.headings().get(0)), 0, top - HEADING / 2, NAMES, Lettering.SMALL, "faint");
        for (int column = 1; column < table.headings().size(); column++) {
            surface.right(
                    texts.of(table.headings().get(column)),
                    NAMES + column * width - 6,
                    top - HEADING / 2,
                    width - 14,
                    Lettering.SMALL,
                    "faint");
        }
        surface.line(0, top, DrawingSurface.WIDTH, top, "rule");

        for (int i = 0; i < rows.size(); i++) {
            drawRow(rows.get(i), table.givenColumns(), top + (i + 0.5) * height, Lettering.PLAIN, surface);
        }
        if (leftOut > 0) {
            surface.left(
                    texts.get("learn.step.more", leftOut),
                    0,
                    top + (rows.size() + 0.5) * height,
                    DrawingSurface.WIDTH,
                    Lettering.SMALL,
                    "faint");
        }
        table.total().ifPresent(total -> {
            double y = top + (lines - 1) * height;
            surface.line(0, y, DrawingSurface.WIDTH, y, "rule");
            drawRow(total, table.givenColumns(), y + height / 2, Lettering.STRONG, surface);
        });
    }

    private static void drawRow(
            AllocationTablePicture.Row row, int givenColumns, double y, Lettering type, DrawingSurface surface) {
        double width = (DrawingSurface.WIDTH - NAMES) / row.cells().size();
        surface.left(surface.texts().of(row.name()), 0, y, NAMES, Lettering.STRONG);
        for (int column = 0; column < row.cells().size(); column++) {
            String figure = surface.texts().quantity(row.cells().get(column));
            double right = NAMES + (column + 1) * width - 6;
            if (column < givenColumns) {
                surface.right(figure, right, y, width - 14, type);
            } else {
                surface.right(
                        surface.revealed(figure, row.sources()),
                        right,
                        y,
                        width - 14,
                        type,
                        surface.highlight(row.sources()));
            }
        }
    }
}
