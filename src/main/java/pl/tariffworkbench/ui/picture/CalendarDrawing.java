package pl.tariffworkbench.ui.picture;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl.tariffworkbench.analysis.learn.picture.CalendarPicture;
import pl.tariffworkbench.analysis.learn.picture.ColourRole;
import pl.tariffworkbench.domain.calendar.WorkingDays;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.picture.DrawingSurface.Lettering;

/** The months side by side, with the days off shaded. A result is a filled day, and a given day is ringed. */
final class CalendarDrawing {
    private static final int MOST_MONTHS = 3;
    private static final int MOST_MARKS_NAMED = 4;
    private static final int WEEK = 7;
    private static final double CELL_WIDTH = 38;
    private static final double CELL_HEIGHT = 28;
    private static final double MONTH_GAP = 40;
    private static final double TOP = 54;
    private static final double LEGEND_ROW = 26;

    private final CalendarPicture calendar;
    private final DrawingSurface surface;
    private final Texts texts;

    CalendarDrawing(CalendarPicture calendar, DrawingSurface surface) {
        this.calendar = calendar;
        this.surface = surface;
        this.texts = surface.texts();
    }

    void draw() {
        List<YearMonth> months = calendar.months().stream().limit(MOST_MONTHS).toList();
        double step = WEEK * CELL_WIDTH + MONTH_GAP;
        double left = (DrawingSurface.WIDTH - months.size() * step + MONTH_GAP) / 2;
        int weeks = 0;
        for (int i = 0; i < months.size(); i++) {
            drawMonth(months.get(i), left + i * step);
            weeks = Math.max(weeks, weekOf(months.get(i).atEndOfMonth()) + 1);
        }

        double y = TOP + weeks * CELL_HEIGHT + 24;
        if (calendar.marks().size() <= MOST_MARKS_NAMED) {
            nameMarks(y);
        } else {
            Map<String, String> legend = new LinkedHashMap<>();
            legend.put(texts.get("picture.calendar.deadline"), DrawingSurface.fill(ColourRole.MAIN));
            legend.put(texts.get("picture.calendar.dayOff"), DrawingSurface.fill(ColourRole.QUIET));
            surface.legend(legend, y);
        }
    }

    private void drawMonth(YearMonth month, double left) {
        double width = WEEK * CELL_WIDTH;
        surface.centred(texts.get("core.itself", month), left + width / 2, 12, width, Lettering.STRONG);
        List<String> weekdays = List.of(texts.get("picture.calendar.weekdays").split(" ", -1));
        for (DayOfWeek weekday : DayOfWeek.values()) {
            String name = weekdays.get(weekday.getValue() - 1);
            surface.centred(
                    name,
                    left + (weekday.getValue() - 0.5) * CELL_WIDTH,
                    TOP - 14,
                    CELL_WIDTH,
                    Lettering.SMALL,
                    "faint");
        }
        month.atDay(1)
                .datesUntil(month.plusMonths(1).atDay(1))
                .forEach(day -> drawDay(
                        day, left + (day.getDayOfWeek().getValue() - 1) * CELL_WIDTH, TOP + weekOf(day) * CELL_HEIGHT));
    }

    private void drawDay(LocalDate day, double x, double y) {
        List<CalendarPicture.Mark> marks = calendar.marks().stream()
                .filter(mark -> mark.day().equals(day) && (!mark.isResult() || surface.isRevealed(mark.sources())))
                .toList();
        boolean isResult = marks.stream().anyMatch(CalendarPicture.Mark::isResult);
        ColourRole tone = isResult ? ColourRole.MAIN : ColourRole.QUIET;
        if (isResult || !WorkingDays.isWorkingDay(day)) {
            surface.box(x + 1, y + 1, CELL_WIDTH - 2, CELL_HEIGHT - 2, DrawingSurface.fill(tone));
        }
        if (marks.stream().anyMatch(mark -> !mark.isResult())) {
            surface.box(x + 2, y + 2, CELL_WIDTH - 4, CELL_HEIGHT - 4, "ring");
        }
        surface.centred(
                String.valueOf(day.getDayOfMonth()),
                x + CELL_WIDTH / 2,
                y + CELL_HEIGHT / 2,
                CELL_WIDTH,
                marks.isEmpty() ? Lettering.SMALL : Lettering.STRONG,
                DrawingSurface.on(tone));
    }

    private void nameMarks(double top) {
        double width = DrawingSurface.WIDTH / 2;
        for (int i = 0; i < calendar.marks().size(); i++) {
            CalendarPicture.Mark mark = calendar.marks().get(i);
            double x = i % 2 * width;
            double y = top + Math.floorDiv(i, 2) * LEGEND_ROW;
            String day = texts.dates().day(mark.day());
            surface.box(x + 2, y - 8, 20, 16, mark.isResult() ? DrawingSurface.fill(ColourRole.MAIN) : "ring");
            surface.left(
                    texts.get(
                            "controls.headline",
                            mark.label(),
                            mark.isResult() ? surface.revealed(day, mark.sources()) : day),
                    x + 30,
                    y,
                    width - 36,
                    Lettering.SMALL,
                    surface.highlight(mark.sources()));
        }
    }

    /** The day's row in its month, from 0. Weeks begin on Monday. */
    private static int weekOf(LocalDate day) {
        return (day.getDayOfMonth() + day.withDayOfMonth(1).getDayOfWeek().getValue() - 2) / WEEK;
    }
}
