package pl.tariffworkbench.ui.picture;

import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.PLAIN;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.SMALL;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.STRONG;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.TITLE;
import static pl.tariffworkbench.ui.picture.DrawingSurface.WIDTH;
import static pl.tariffworkbench.ui.picture.DrawingSurface.fill;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.shape.Circle;
import pl.tariffworkbench.analysis.learn.picture.ColourRole;
import pl.tariffworkbench.analysis.learn.picture.NominationTolerancePicture;
import pl.tariffworkbench.analysis.learn.picture.NominationTolerancePicture.Day;
import pl.tariffworkbench.text.Texts;

/** Draws each day's tolerance band, the nomination in its middle, and a dot for the quantity taken. */
record NominationToleranceDrawing(NominationTolerancePicture picture, DrawingSurface surface)
        implements PictureDrawing {
    private static final int MOST_DAYS = 31;
    private static final double TOP = 68;
    private static final double BOTTOM = 236;

    @Override
    public void draw() {
        Texts texts = surface.texts();
        List<Day> days = picture.days().stream().limit(MOST_DAYS).toList();
        DoubleSummaryStatistics range = days.stream()
                .flatMap(day -> Stream.of(day.least(), day.most(), day.taken()))
                .mapToDouble(DrawingSurface::toDouble)
                .summaryStatistics();
        DrawingAxis axis = new DrawingAxis(range.getMin(), range.getMax(), BOTTOM, TOP);

        Map<String, String> legend = new LinkedHashMap<>();
        legend.put(texts.get("picture.corridor.tolerance", picture.tolerance()), "fill-corridor");
        legend.put(texts.get("picture.corridor.taken"), "fill-ink");
        legend.put(texts.get("picture.corridor.outside"), fill(ColourRole.BAD));
        surface.legend(legend, 12);
        int leftOut = picture.days().size() - days.size();
        if (leftOut > 0) {
            surface.right(texts.get("learn.step.more", leftOut), WIDTH, 36, WIDTH, SMALL);
        }

        double width = WIDTH / days.size();
        for (int i = 0; i < days.size(); i++) {
            drawDay(days.get(i), i * width, width, axis);
        }
    }

    private void drawDay(Day day, double left, double width, DrawingAxis axis) {
        Texts texts = surface.texts();
        double x = left + width / 2;
        double top = axis.at(day.most());
        double bottom = axis.at(day.least());
        double nominated = axis.at(day.nominated());
        double taken = axis.at(day.taken());
        surface.box(left + 1, top, width - 2, bottom - top, "fill-corridor");
        surface.line(left + 1, nominated, left + width - 1, nominated, "guide");

        double edge = Math.max(top, Math.min(bottom, taken));
        double bar = Math.min(26, width / 2);
        surface.box(x - bar / 2, Math.min(edge, taken), bar, Math.abs(edge - taken), fill(ColourRole.BAD));
        surface.add(new Circle(x, taken, Math.min(8, width / 4)), "fill-ink", "outlined");
        boolean above = day.taken().compareTo(day.nominated()) >= 0;
        double labelY = above ? Math.min(taken - 20, top - 13) : Math.max(taken + 20, bottom + 13);
        surface.centred(texts.numbers().of(day.taken()), x, labelY, width, STRONG);
        surface.left(texts.numbers().of(day.nominated()), left + 5, nominated - 10, width / 2 - 20, SMALL);

        String date = width > 70
                ? texts.dates().day(day.date())
                : String.valueOf(day.date().getDayOfMonth());
        boolean charged = day.charge().signum() != 0 && surface.isRevealed(day.keys());
        String charge = surface.revealed(texts.money(day.charge()), day.keys());
        surface.centred(date, x, 282, width - 4, SMALL);
        surface.centred(charge, x, 306, width - 4, charged ? TITLE : PLAIN, surface.highlight(day.keys()));
    }
}
