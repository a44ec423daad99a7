package pl.tariffworkbench.ui.picture;

import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.PLAIN;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.SMALL;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.STRONG;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.TITLE;
import static pl.tariffworkbench.ui.picture.DrawingSurface.WIDTH;
import static pl.tariffworkbench.ui.picture.DrawingSurface.fill;
import static pl.tariffworkbench.ui.picture.DrawingSurface.on;

import java.util.List;
import pl.tariffworkbench.analysis.learn.picture.ColourRole;
import pl.tariffworkbench.analysis.learn.picture.ColumnChartPicture;
import pl.tariffworkbench.analysis.learn.picture.ColumnChartPicture.Column;
import pl.tariffworkbench.text.Texts;

/** Draws a column chart, with each value above its column. */
record ColumnChartDrawing(ColumnChartPicture picture, DrawingSurface surface) implements PictureDrawing {
    private static final double TOP = 74;
    private static final double FLOOR = 288;

    @Override
    public void draw() {
        Texts texts = surface.texts();
        List<Column> columns = picture.columns();
        DrawingAxis axis = DrawingAxis.upTo(columns.stream().map(Column::value), FLOOR, TOP);
        double width = WIDTH / columns.size();
        double gap = picture.isSupplyLevels() ? Math.min(2, width / 4) : width / 5;

        surface.centred(texts.of(picture.title()), WIDTH / 2, 14, WIDTH, STRONG);
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            double x = (i + 0.5) * width;
            double top = Math.min(FLOOR, axis.at(column.value()));
            String value = texts.numbers().of(column.value());
            String shown = picture.isSupplyLevels() ? surface.revealed(value, column.keys()) : value;
            boolean quiet = column.colour() == ColourRole.QUIET;
            surface.box(x - (width - gap) / 2, top, width - gap, FLOOR - top, fill(column.colour()));
            surface.centred(shown, x, top - 16, width - 4, quiet ? PLAIN : TITLE, surface.highlight(column.keys()));
            surface.centred(texts.of(column.label()), x, FLOOR + 18, width - 4, quiet ? PLAIN : STRONG);
            if (FLOOR - top > 24) {
                surface.centred(texts.orEmpty(column.remark()), x, FLOOR - 14, width - 8, SMALL, on(column.colour()));
            }
        }
        surface.line(0, FLOOR, WIDTH, FLOOR, "rule");
    }
}
