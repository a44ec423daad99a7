package pl.tariffworkbench.ui.picture;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.shape.Circle;
import pl.tariffworkbench.analysis.learn.picture.ColourRole;
import pl.tariffworkbench.analysis.learn.picture.NominationTolerancePicture;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.picture.DrawingSurface.Lettering;

/** A slot for each day: the corridor, the nomination in its middle, and a dot for what was taken. */
final class NominationToleranceDrawing {
    private static final int MOST_DAYS = 31;
    private static final double TOP = 68;
    private static final double BOTTOM = 236;

    private NominationToleranceDrawing() {}

    static void draw(NominationTolerancePicture corridor, DrawingSurface surface) {
        Texts texts = surface.texts();
        List<NominationTolerancePicture.Day> days =
                corridor.days().stream().limit(MOST_DAYS).toList();
        DoubleSummaryStatistics range = days.stream()
                .flatMap(day -> Stream.of(day.least(), day.most(), day.taken()))
                .mapToDouble(DrawingSurface::size)
                .summaryStatistics();
        DrawingAxis axis = new DrawingAxis(range.getMin(), range.getMax(), BOTTOM, TOP);

        Map<String, String> legend = new LinkedHashMap<>();
        legend.put(texts.get("picture.corridor.tolerance", corridor.tolerance()), "fill-corridor");
        legend.put(texts.get("picture.corridor.taken"), "fill-ink");
        legend.put(texts.get("picture.corridor.outside"), DrawingSurface.fill(ColourRole.BAD));
        surface.legend(legend, 12);
        int leftOut = corridor.days().size() - days.size();
        if (leftOut > 0) {
            surface.right(
                    texts.get("learn.step.more", leftOut),
                    DrawingSurface.WIDTH,
                    36,
                    DrawingSurface.WIDTH,
                    Lettering.SMALL);
        }

        double width = DrawingSurface.WIDTH / days.size();
        for (int i = 0; i < days.size(); i++) {
            draw(days.get(i), i * width, width, axis, surface);
        }
    }

    private static void draw(
            NominationTolerancePicture.Day day, double left, double width, DrawingAxis axis, DrawingSurface surface) {
        Texts texts = surface.texts();
        double x = left + width / 2;
        double top = axis.at(day.most());
        double bottom = axis.at(day.least());
        double taken = axis.at(day.taken());
        surface.box(left + 1, top, width - 2, bottom - top, "fill-corridor");
        surface.line(left + 1, axis.at(day.nominated()), left + width - 1, axis.at(day.nominated()), "guide");

        double edge = Math.max(top, Math.min(bottom, taken));
        double bar = Math.min(26, width / 2);
        surface.box(
                x - bar / 2, Math.min(edge, taken), bar, Math.abs(edge - taken), DrawingSurface.fill(ColourRole.BAD));
        surface.add(new Circle(x, taken, Math.min(8, width / 4)), "fill-ink", "outlined");
        boolean above = day.taken().compareTo(day.nominated()) >= 0;
        surface.centred(
                texts.numbers().of(day.taken()),
                x,
                above ? Math.min(taken - 20, top - 13) : Math.max(taken + 20, bottom + 13),
                width,
                Lettering.STRONG);
        surface.left(
                texts.numbers().of(day.nominated()),
                left + 5,
                axis.at(day.nominated()) - 10,
                width / 2 - 20,
                Lettering.SMALL);

        String date = width > 70
                ? texts.dates().day(day.date())
                : String.valueOf(day.date().getDayOfMonth());
        boolean charged = day.charge().signum() != 0 && surface.isRevealed(day.sources());
        surface.centred(date, x, 282, width - 4, Lettering.SMALL);
        surface.centred(
                surface.revealed(texts.money(day.charge()), day.sources()),
                x,
                306,
                width - 4,
                charged ? Lettering.TITLE : Lettering.PLAIN,
                surface.highlight(day.sources()));
    }
}
