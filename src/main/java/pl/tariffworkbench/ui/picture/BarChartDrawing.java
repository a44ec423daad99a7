package pl.tariffworkbench.ui.picture;

import static pl.tariffworkbench.ui.picture.DrawingSurface.FAINT;
import static pl.tariffworkbench.ui.picture.DrawingSurface.HEIGHT;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.PLAIN;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.SMALL;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.STRONG;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.TITLE;
import static pl.tariffworkbench.ui.picture.DrawingSurface.WIDTH;
import static pl.tariffworkbench.ui.picture.DrawingSurface.toDouble;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.analysis.learn.picture.BarChartPicture;
import pl.tariffworkbench.analysis.learn.picture.BarChartPicture.Bar;
import pl.tariffworkbench.analysis.learn.picture.BarChartPicture.Panel;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.text.TextShortener;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.picture.DrawingSurface.Lettering;

/** Draws horizontal bars with their totals: at the bars' ends in a single panel, and above the bars in several. */
final class BarChartDrawing implements PictureDrawing {
    private static final double LEAST_LEFT = 160;
    private static final double MOST_LEFT = 420;

    private static final double TOP = 36;
    private static final double TALLEST_ROW = 56;
    private static final double ROOM_FOR_TOTAL = 180;
    private static final int LONGEST_LABEL_LINE = 24;
    private static final double HEIGHT_OF_TWO_LINES = 46;

    private final BarChartPicture picture;
    private final DrawingSurface surface;
    private final Texts texts;
    private final List<Phrase> series;
    private final List<Phrase> rows;
    private final boolean single;
    private final boolean stacked;
    private final double rowHeight;

    BarChartDrawing(BarChartPicture picture, DrawingSurface surface) {
        this.picture = picture;
        this.surface = surface;
        this.texts = surface.texts();
        this.series = picture.panels().stream()
                .flatMap(panel -> panel.bars().stream())
                .flatMap(bar -> bar.parts().keySet().stream())
                .distinct()
                .toList();
        this.rows = picture.rows();
        this.single = picture.panels().size() == 1;
        this.stacked = single && series.size() > 1 && !rows.containsAll(series);
        this.rowHeight = Math.min(single ? TALLEST_ROW : HEIGHT, (HEIGHT - TOP - (stacked ? 34 : 0)) / rows.size());
    }

    @Override
    public void draw() {
        double labels = rows.stream()
                .mapToDouble(label -> DrawingSurface.widthOf(texts.of(label), STRONG))
                .max()
                .orElse(0);
        double left = single ? Math.max(LEAST_LEFT, Math.min(MOST_LEFT, labels + 16)) : LEAST_LEFT;
        for (int i = 0; i < rows.size(); i++) {
            double y = TOP + (i + (single ? 0.5 : 0.68)) * rowHeight;
            surface.right(wrapped(texts.of(rows.get(i))), left - 12, y, left - 12, STRONG);
        }
        double width = (WIDTH - left) / picture.panels().size();
        for (int i = 0; i < picture.panels().size(); i++) {
            drawPanel(picture.panels().get(i), left + i * width, width - 16);
        }
        if (stacked) {
            Map<String, String> legend = new LinkedHashMap<>();
            series.forEach(part -> legend.put(texts.of(part), colourOf(part)));
            surface.legend(legend, HEIGHT - 14);
        }
    }

    private String wrapped(String label) {
        return rowHeight < HEIGHT_OF_TWO_LINES ? label : TextShortener.inTwoLines(label, LONGEST_LABEL_LINE);
    }

    private void drawPanel(Panel panel, double left, double width) {
        double longest =
                panel.bars().stream().mapToDouble(BarChartDrawing::length).max().orElse(0);
        double scale = longest == 0 ? 0 : (single ? width - ROOM_FOR_TOTAL : width) / longest;
        surface.left(texts.of(panel.title()), left, 14, width, PLAIN, FAINT);
        for (int i = 0; i < panel.bars().size(); i++) {
            Bar bar = panel.bars().get(i);
            double top = TOP + (i + (single ? 0.16 : 0.44)) * rowHeight;
            double height = rowHeight * (single ? 0.68 : 0.48);
            drawBar(bar, left, top, height, scale);

            String figure = texts.quantity(new Quantity(bar.total(), panel.unit()));
            String total = panel.result() ? surface.revealed(figure, bar.keys()) : figure;
            String highlight = surface.highlight(panel.result() ? bar.keys() : LessonResultKeys.NONE);
            Lettering type = rowHeight < (single ? 30 : 60) ? SMALL : TITLE;
            if (single) {
                surface.left(total, left + length(bar) * scale + 10, top + height / 2, ROOM_FOR_TOTAL, type, highlight);
            } else {
                surface.left(total, left + 6, top - rowHeight * 0.18, width, type, highlight);
            }
        }
        surface.line(left, TOP, left, TOP + rowHeight * panel.bars().size(), "rule");
    }

    private void drawBar(Bar bar, double left, double top, double height, double scale) {
        double end = left;
        for (Map.Entry<Phrase, Rational> part : bar.parts().entrySet()) {
            double length = Math.max(0, toDouble(part.getValue())) * scale;
            surface.box(end, top, length, height, colourOf(part.getKey()));
            end += length;
        }
        end = left + length(bar) * scale;
        for (Map.Entry<Phrase, Rational> part : bar.parts().entrySet()) {
            double length = Math.max(0, -toDouble(part.getValue())) * scale;
            if (length > 0) {
                end -= length;
                surface.box(end, top + height / 4, length, height / 2, colourOf(part.getKey()), "outlined");
            }
        }
    }

    /** A bar's length: the sum of its charges or of its rebates, whichever is larger. */
    private static double length(Bar bar) {
        double charges = bar.parts().values().stream()
                .mapToDouble(part -> Math.max(0, toDouble(part)))
                .sum();
        return Math.max(charges, charges - toDouble(bar.total()));
    }

    private String colourOf(Phrase part) {
        return DrawingSurface.series(series.indexOf(part));
    }
}
