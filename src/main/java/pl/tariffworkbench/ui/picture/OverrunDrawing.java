package pl.tariffworkbench.ui.picture;

import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.PLAIN;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.SMALL;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.TITLE;
import static pl.tariffworkbench.ui.picture.DrawingSurface.WIDTH;
import static pl.tariffworkbench.ui.picture.DrawingSurface.fill;

import java.util.stream.Stream;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.analysis.learn.picture.ColourRole;
import pl.tariffworkbench.analysis.learn.picture.OverrunPicture;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.text.Texts;

/** Draws the month's capacity as a block, the peak as a thin column, and the charged excess as a month-long band. */
record OverrunDrawing(OverrunPicture overrun, DrawingSurface surface) implements PictureDrawing {
    private static final double LEFT = 190;
    private static final double RIGHT = WIDTH - 4;
    private static final double TOP = 62;
    private static final double FLOOR = 286;
    private static final double PEAK_X = LEFT + 60;
    private static final double LABEL_HEIGHT = 52;

    @Override
    public void draw() {
        Texts texts = surface.texts();
        DrawingAxis axis =
                DrawingAxis.upTo(Stream.of(overrun.allowed(), overrun.peak()).map(Quantity::value), FLOOR, TOP);
        double allowed = axis.at(overrun.allowed().value());
        double peak = axis.at(overrun.peak().value());
        double middle = (LEFT + RIGHT) / 2;

        surface.box(LEFT, allowed, RIGHT - LEFT, FLOOR - allowed, fill(ColourRole.QUIET));
        if (overrun.charge().isPresent()) {
            OverrunPicture.Charge charge = overrun.charge().get();
            String amount = surface.revealed(texts.money(charge.amount()), charge.keys());
            String label =
                    texts.get("picture.overrun.charged", charge.excess(), charge.hours(), charge.multiplier(), amount);
            surface.box(LEFT, peak, RIGHT - LEFT, Math.max(2, allowed - peak), fill(ColourRole.BAD));
            surface.centred(label, middle, peak - 22, RIGHT - LEFT, TITLE, surface.highlight(charge.keys()));
        } else {
            String label = surface.revealed(texts.get("picture.overrun.none"), LessonResultKeys.TOTAL);
            surface.centred(label, (PEAK_X + RIGHT) / 2, TOP - 22, RIGHT - PEAK_X, TITLE);
        }
        surface.line(LEFT - 8, allowed, RIGHT, allowed, "marker");
        surface.box(PEAK_X, peak, 14, FLOOR - peak, fill(ColourRole.MAIN), "outlined");
        surface.left(texts.get("picture.overrun.hour"), PEAK_X + 24, FLOOR - 20, 400, PLAIN);
        surface.line(LEFT, FLOOR, RIGHT, FLOOR, "rule");
        surface.centred(texts.dates().range(overrun.month()), middle, FLOOR + 18, RIGHT - LEFT, PLAIN);

        // The two labels are pushed apart where the levels are close.
        double push = Math.max(0, LABEL_HEIGHT - Math.abs(allowed - peak)) / 2 * (peak <= allowed ? 1 : -1);
        labelLevel(texts.get("picture.overrun.peak"), overrun.peak(), peak - push);
        labelLevel(texts.get("picture.overrun.allowed"), overrun.allowed(), allowed + push);
    }

    private void labelLevel(String name, Quantity value, double y) {
        double middle = Math.min(y, FLOOR);
        surface.right(name, LEFT - 16, middle - 12, LEFT - 16, SMALL);
        surface.right(surface.texts().quantity(value), LEFT - 16, middle + 11, LEFT - 16, TITLE);
    }
}
