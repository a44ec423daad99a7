package pl.tariffworkbench.ui.picture;

import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.PLAIN;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.SMALL;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.STRONG;
import static pl.tariffworkbench.ui.picture.DrawingSurface.WIDTH;
import static pl.tariffworkbench.ui.picture.DrawingSurface.fill;

import java.util.stream.Stream;
import pl.tariffworkbench.analysis.learn.picture.ColourRole;
import pl.tariffworkbench.analysis.learn.picture.MonthlyThresholdPicture;
import pl.tariffworkbench.analysis.learn.picture.MonthlyThresholdPicture.Column;
import pl.tariffworkbench.analysis.learn.picture.MonthlyThresholdPicture.Panel;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.text.Texts;

/** Draws a column for each month, and the threshold as a line. Months that fail it have another colour. */
record MonthlyThresholdDrawing(MonthlyThresholdPicture picture, DrawingSurface surface) implements PictureDrawing {
    private static final double TOP = 84;
    private static final double FLOOR = 230;
    private static final double PANEL_GAP = 40;
    private static final double WIDEST_COLUMN = 70;

    @Override
    public void draw() {
        double step = (WIDTH + PANEL_GAP) / picture.panels().size();
        for (int i = 0; i < picture.panels().size(); i++) {
            drawPanel(picture.panels().get(i), i * step, step - PANEL_GAP);
        }
    }

    private void drawPanel(Panel panel, double left, double width) {
        Texts texts = surface.texts();
        Stream<Rational> values = panel.columns().stream().map(Column::value);
        DrawingAxis axis = DrawingAxis.upTo(
                Stream.concat(values, Stream.of(panel.threshold().value())), FLOOR, TOP);
        double slot = width / Math.max(1, panel.columns().size());
        double bar = Math.min(WIDEST_COLUMN, slot * 0.8);

        surface.left(texts.of(panel.title()), left, 12, width, STRONG);
        surface.line(left, 38, left + 36, 38, "guide");
        surface.left(texts.get("picture.threshold.name", panel.threshold()), left + 46, 38, width - 46, SMALL);
        double threshold = axis.at(panel.threshold().value());
        for (int i = 0; i < panel.columns().size(); i++) {
            Column column = panel.columns().get(i);
            double x = left + (i + 0.5) * slot;
            double top = axis.at(column.value());
            surface.box(x - bar / 2, top, bar, FLOOR - top, fill(column.fails() ? ColourRole.BAD : ColourRole.MAIN));
            // A value just under the threshold is written above the line, not across it.
            double labelFoot = top > threshold && top - threshold < 28 ? threshold : top;
            surface.centred(
                    texts.numbers().of(column.value()), x, labelFoot - 14, slot, column.fails() ? STRONG : PLAIN);
            surface.centred(texts.dates().shortMonth(column.month()), x, FLOOR + 16, slot, SMALL);
        }
        surface.line(left, threshold, left + width, threshold, "guide");
        surface.line(left, FLOOR, left + width, FLOOR, "rule");
    }
}
