package pl.tariffworkbench.ui.picture;

import static pl.tariffworkbench.ui.picture.DrawingSurface.HEIGHT;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.PLAIN;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.STRONG;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.TITLE;
import static pl.tariffworkbench.ui.picture.DrawingSurface.WIDTH;
import static pl.tariffworkbench.ui.picture.DrawingSurface.fill;
import static pl.tariffworkbench.ui.picture.DrawingSurface.on;
import static pl.tariffworkbench.ui.picture.DrawingSurface.toDouble;

import javafx.scene.shape.Polygon;
import pl.tariffworkbench.analysis.learn.picture.ColourRole;
import pl.tariffworkbench.analysis.learn.picture.LimitBandsPicture;
import pl.tariffworkbench.analysis.learn.picture.LimitBandsPicture.Scale;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.picture.DrawingSurface.Lettering;

/** Draws a row of bands for each scale. They are equally wide, since their real widths differ a thousandfold. */
record LimitBandsDrawing(LimitBandsPicture picture, DrawingSurface surface) implements PictureDrawing {
    private static final double LEFT = 260;
    private static final double TALLEST_ROW = 120;
    private static final int MOST_PLACES = 4;

    @Override
    public void draw() {
        double row = Math.min(TALLEST_ROW, HEIGHT / picture.scales().size());
        double top = (HEIGHT - row * picture.scales().size()) / 2;
        for (Scale scale : picture.scales()) {
            drawScale(scale, top + 20, row - 48);
            top += row;
        }
    }

    private void drawScale(Scale scale, double top, double height) {
        Texts texts = surface.texts();
        double middle = top + height / 2;
        String value = texts.quantity(rounded(scale.value()));
        surface.left(texts.of(scale.title()), 0, middle - 14, LEFT - 14, PLAIN);
        surface.left(value, 0, middle + 14, LEFT - 14, TITLE, surface.highlight(scale.keys()));

        double width = (WIDTH - LEFT) / scale.bands().size();
        for (int i = 0; i < scale.bands().size(); i++) {
            ColourRole colour =
                    i == scale.current() ? surface.revealed(scale.colour(), scale.keys()) : ColourRole.QUIET;
            Lettering type = colour == ColourRole.QUIET ? PLAIN : STRONG;
            double x = LEFT + i * width;
            surface.box(x + 2, top, width - 4, height, fill(colour));
            surface.centred(texts.of(scale.bands().get(i)), x + width / 2, middle, width - 12, type, on(colour));
            if (i > 0) {
                surface.line(x, top, x, top + height + 5, "rule");
                surface.centred(texts.numbers().of(scale.limits().get(i - 1)), x, top + height + 16, width, STRONG);
            }
        }

        double x = LEFT + (scale.current() + placeInBand(scale)) * width;
        surface.add(new Polygon(x - 11, top - 15, x + 11, top - 15, x, top + 7), "fill-ink", "outlined");
    }

    /**
     * The value's position in its band, from 0 to 1. The last band has no end, so it counts as wide as all before it.
     */
    private static double placeInBand(Scale scale) {
        int index = scale.current();
        double from = index == 0 ? 0 : toDouble(scale.limits().get(index - 1));
        double to = index < scale.limits().size() ? toDouble(scale.limits().get(index)) : 2 * from;
        double place = new DrawingAxis(from, to, 0, 1).at(scale.value().value());
        return Math.max(0.04, Math.min(0.96, place));
    }

    private static Quantity rounded(Quantity value) {
        return value.value().fitsIn(MOST_PLACES)
                ? value
                : Quantity.of(value.value().round(MOST_PLACES), value.unit());
    }
}
