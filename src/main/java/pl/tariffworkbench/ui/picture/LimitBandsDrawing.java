package pl.tariffworkbench.ui.picture;

import javafx.scene.shape.Polygon;
import pl.tariffworkbench.analysis.learn.picture.ColourRole;
import pl.tariffworkbench.analysis.learn.picture.LimitBandsPicture;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.picture.DrawingSurface.Lettering;

/** A row for each scale. Bands are drawn equally wide, since their real widths differ a thousandfold. */
final class LimitBandsDrawing {
    private static final double LEFT = 260;
    private static final double TALLEST_ROW = 120;

    private LimitBandsDrawing() {}

    static void draw(LimitBandsPicture bands, DrawingSurface surface) {
        double row =
                Math.min(TALLEST_ROW, DrawingSurface.HEIGHT / bands.scales().size());
        double top = (DrawingSurface.HEIGHT - row * bands.scales().size()) / 2;
        for (LimitBandsPicture.Scale scale : bands.scales()) {
            draw(scale, top + 20, row - 48, surface);
            top += row;
        }
    }

    private static void draw(LimitBandsPicture.Scale scale, double top, double height, DrawingSurface surface) {
        Texts texts = surface.texts();
        double middle = top + height / 2;
        surface.left(texts.of(scale.title()), 0, middle - 14, LEFT - 14, Lettering.PLAIN);
        surface.left(
                texts.quantity(rounded(scale.value())),
                0,
                middle + 14,
                LEFT - 14,
                Lettering.TITLE,
                surface.highlight(scale.sources()));

        double width = (DrawingSurface.WIDTH - LEFT) / scale.zones().size();
        for (int i = 0; i < scale.zones().size(); i++) {
            LimitBandsPicture.Zone zone = scale.zones().get(i);
            ColourRole tone = surface.isRevealed(scale.sources()) ? zone.tone() : ColourRole.QUIET;
            double x = LEFT + i * width;
            surface.box(x + 2, top, width - 4, height, DrawingSurface.fill(tone));
            surface.centred(
                    texts.of(zone.label()),
                    x + width / 2,
                    middle,
                    width - 12,
                    tone == ColourRole.QUIET ? Lettering.PLAIN : Lettering.STRONG,
                    DrawingSurface.on(tone));
            if (i > 0) {
                surface.line(x, top, x, top + height + 5, "rule");
                surface.centred(
                        texts.numbers().of(scale.limits().get(i - 1)), x, top + height + 16, width, Lettering.STRONG);
            }
        }

        double x = LEFT + (scale.current() + placeInBand(scale)) * width;
        surface.add(new Polygon(x - 11, top - 15, x + 11, top - 15, x, top + 7), "fill-ink", "outlined");
    }

    /** From 0 to 1. The last band has no end, so it is taken to be as wide as all before it. */
    private static double placeInBand(LimitBandsPicture.Scale scale) {
        int index = scale.current();
        double from = index == 0 ? 0 : DrawingSurface.size(scale.limits().get(index - 1));
        double to = index < scale.limits().size()
                ? DrawingSurface.size(scale.limits().get(index))
                : 2 * from;
        return Math.max(
                0.04,
                Math.min(0.96, new DrawingAxis(from, to, 0, 1).at(scale.value().value())));
    }

    private static Quantity rounded(Quantity value) {
        int places = 4;
        return value.value().fitsIn(places) ? value : Quantity.of(value.value().round(places), value.unit());
    }
}
