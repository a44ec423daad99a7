package pl.tariffworkbench.ui.picture;

import java.util.List;
import pl.tariffworkbench.analysis.learn.picture.ColourRole;
import pl.tariffworkbench.analysis.learn.picture.ColumnChartPicture;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.picture.DrawingSurface.Lettering;

/** Columns from a common floor, each under its value. */
final class ColumnChartDrawing {
    private static final double TOP = 74;
    private static final double FLOOR = 288;

    private ColumnChartDrawing() {}

    static void draw(ColumnChartPicture picture, DrawingSurface surface) {
        Texts texts = surface.texts();
        List<ColumnChartPicture.Column> columns = picture.columns();
        double tallest = columns.stream()
                .mapToDouble(column -> DrawingSurface.size(column.value()))
                .max()
                .orElse(0);
        DrawingAxis axis = new DrawingAxis(0, Math.max(0, tallest), FLOOR, TOP);
        double width = DrawingSurface.WIDTH / columns.size();
        double gap = picture.staircase() ? Math.min(2, width / 4) : width / 5;

        surface.centred(
                texts.of(picture.title()), DrawingSurface.WIDTH / 2, 14, DrawingSurface.WIDTH, Lettering.STRONG);
        for (int i = 0; i < columns.size(); i++) {
            ColumnChartPicture.Column column = columns.get(i);
            double x = (i + 0.5) * width;
            double top = Math.min(FLOOR, axis.at(column.value()));
            String value = texts.numbers().of(column.value());
            boolean quiet = column.tone() == ColourRole.QUIET;
            surface.box(x - (width - gap) / 2, top, width - gap, FLOOR - top, DrawingSurface.fill(column.tone()));
            surface.centred(
                    picture.staircase() ? surface.revealed(value, column.sources()) : value,
                    x,
                    top - 16,
                    width - 4,
                    quiet ? Lettering.PLAIN : Lettering.TITLE,
                    surface.highlight(column.sources()));
            surface.centred(
                    texts.of(column.label()), x, FLOOR + 18, width - 4, quiet ? Lettering.PLAIN : Lettering.STRONG);
            if (FLOOR - top > 24) {
                column.remark()
                        .ifPresent(remark -> surface.centred(
                                texts.of(remark),
                                x,
                                FLOOR - 14,
                                width - 8,
                                Lettering.SMALL,
                                DrawingSurface.on(column.tone())));
            }
        }
        surface.line(0, FLOOR, DrawingSurface.WIDTH, FLOOR, "rule");
    }
}
