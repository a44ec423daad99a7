package pl.tariffworkbench.ui.picture;

import pl.tariffworkbench.analysis.learn.RevealableResults;
import pl.tariffworkbench.analysis.learn.picture.ColourRole;
import pl.tariffworkbench.analysis.learn.picture.OverrunPicture;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.picture.DrawingSurface.Lettering;

/** The month as a block of capacity, one thin peak, and the band across the whole month that the peak is charged as. */
final class OverrunDrawing {
    private static final double LEFT = 190;
    private static final double RIGHT = DrawingSurface.WIDTH - 4;
    private static final double TOP = 62;
    private static final double FLOOR = 286;
    private static final double PEAK_X = LEFT + 60;
    private static final double LABEL_HEIGHT = 52;

    private OverrunDrawing() {}

    static void draw(OverrunPicture overrun, DrawingSurface surface) {
        Texts texts = surface.texts();
        Rational highest = overrun.allowed().value().max(overrun.peak().value());
        DrawingAxis axis = new DrawingAxis(0, DrawingSurface.size(highest), FLOOR, TOP);
        double allowed = axis.at(overrun.allowed().value());
        double peak = axis.at(overrun.peak().value());
        double middle = (PEAK_X + RIGHT) / 2;

        surface.box(LEFT, allowed, RIGHT - LEFT, FLOOR - allowed, DrawingSurface.fill(ColourRole.QUIET));
        overrun.charge().ifPresent(charge -> {
            Quantity excess = new Quantity(
                    overrun.peak().value().minus(overrun.allowed().value()),
                    overrun.peak().unit());
            surface.box(LEFT, peak, RIGHT - LEFT, Math.max(2, allowed - peak), DrawingSurface.fill(ColourRole.BAD));
            String charged = texts.get(
                    "picture.overrun.charged",
                    excess,
                    charge.hours(),
                    charge.multiplier(),
                    surface.revealed(texts.money(charge.amount()), charge.sources()));
            surface.centred(
                    charged,
                    (LEFT + RIGHT) / 2,
                    peak - 22,
                    RIGHT - LEFT,
                    Lettering.TITLE,
                    surface.highlight(charge.sources()));
        });
        if (overrun.charge().isEmpty()) {
            surface.centred(
                    surface.revealed(texts.get("picture.overrun.none"), RevealableResults.TOTAL),
                    middle,
                    TOP - 22,
                    RIGHT - PEAK_X,
                    Lettering.TITLE);
        }
        surface.line(LEFT - 8, allowed, RIGHT, allowed, "marker");
        surface.box(PEAK_X, peak, 14, FLOOR - peak, DrawingSurface.fill(ColourRole.MAIN), "outlined");
        surface.left(texts.get("picture.overrun.hour"), PEAK_X + 24, FLOOR - 20, 400, Lettering.PLAIN);
        surface.line(LEFT, FLOOR, RIGHT, FLOOR, "rule");
        surface.centred(
                texts.dates().range(overrun.month()), (LEFT + RIGHT) / 2, FLOOR + 18, RIGHT - LEFT, Lettering.PLAIN);

        // The two labels are pushed apart where the levels are close.
        double push = Math.max(0, LABEL_HEIGHT - Math.abs(allowed - peak)) / 2 * (peak <= allowed ? 1 : -1);
        level(texts.get("picture.overrun.peak"), overrun.peak(), peak - push, surface);
        level(texts.get("picture.overrun.allowed"), overrun.allowed(), allowed + push, surface);
    }

    private static void level(String name, Quantity value, double y, DrawingSurface surface) {
        double middle = Math.min(y, FLOOR);
        surface.right(name, LEFT - 16, middle - 12, LEFT - 16, Lettering.SMALL);
        surface.right(surface.texts().quantity(value), LEFT - 16, middle + 11, LEFT - 16, Lettering.TITLE);
    }
}
