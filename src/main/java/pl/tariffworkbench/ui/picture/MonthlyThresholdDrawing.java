package pl.tariffworkbench.ui.picture;

import pl.tariffworkbench.analysis.learn.picture.ColourRole;
import pl.tariffworkbench.analysis.learn.picture.MonthlyThresholdPicture;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.picture.DrawingSurface.Lettering;

/** Columns by month, with the threshold across them. Those on its wrong side stand out. */
final class MonthlyThresholdDrawing {
    private static final double TOP = 84;
    private static final double FLOOR = 230;
    private static final double PANEL_GAP = 40;
    private static final double WIDEST_COLUMN = 70;

    private MonthlyThresholdDrawing() {}

    static void draw(MonthlyThresholdPicture picture, DrawingSurface surface) {
        double step = (DrawingSurface.WIDTH + PANEL_GAP) / picture.panels().size();
        for (int i = 0; i < picture.panels().size(); i++) {
            draw(picture.panels().get(i), i * step, step - PANEL_GAP, surface);
        }
    }

    private static void draw(MonthlyThresholdPicture.Panel panel, double left, double width, DrawingSurface surface) {
        Texts texts = surface.texts();
        Rational highest = panel.columns().stream()
                .map(MonthlyThresholdPicture.Column::value)
                .reduce(panel.threshold().value(), Rational::max);
        DrawingAxis axis = new DrawingAxis(0, DrawingSurface.size(highest), FLOOR, TOP);
        double slot = width / Math.max(1, panel.columns().size());
        double bar = Math.min(WIDEST_COLUMN, slot * 0.8);

        surface.left(texts.of(panel.title()), left, 12, width, Lettering.STRONG);
        surface.line(left, 38, left + 36, 38, "guide");
        surface.left(
                texts.get("picture.threshold.name", panel.threshold()), left + 46, 38, width - 46, Lettering.SMALL);
        double threshold = axis.at(panel.threshold().value());
        for (int i = 0; i < panel.columns().size(); i++) {
            MonthlyThresholdPicture.Column column = panel.columns().get(i);
            double x = left + (i + 0.5) * slot;
            double top = axis.at(column.value());
            surface.box(
                    x - bar / 2,
                    top,
                    bar,
                    FLOOR - top,
                    DrawingSurface.fill(column.fails() ? ColourRole.BAD : ColourRole.MAIN));
            // A value just under the threshold is written above the line, not across it.
            double labelFoot = top > threshold && top - threshold < 28 ? threshold : top;
            surface.centred(
                    texts.numbers().of(column.value()),
                    x,
                    labelFoot - 14,
                    slot,
                    column.fails() ? Lettering.STRONG : Lettering.PLAIN);
            surface.centred(texts.dates().shortMonth(column.month()), x, FLOOR + 16, slot, Lettering.SMALL);
        }
        surface.line(left, threshold, left + width, threshold, "guide");
        surface.line(left, FLOOR, left + width, FLOOR, "rule");
    }
}
