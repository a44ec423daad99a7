package pl.tariffworkbench.ui.picture;

import static pl.tariffworkbench.ui.picture.DrawingSurface.FAINT;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.SMALL;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.STRONG;
import static pl.tariffworkbench.ui.picture.DrawingSurface.WIDTH;
import static pl.tariffworkbench.ui.picture.DrawingSurface.fill;
import static pl.tariffworkbench.ui.picture.DrawingSurface.on;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl.tariffworkbench.analysis.learn.picture.CalendarPicture;
import pl.tariffworkbench.analysis.learn.picture.CalendarPicture.Mark;
import pl.tariffworkbench.analysis.learn.picture.ColourRole;
import pl.tariffworkbench.domain.calendar.WorkingDays;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.picture.DrawingSurface.Lettering;

/** Draws months side by side, with days off shaded. A resulting day is filled, and an input day is ringed. */
record CalendarDrawing(CalendarPicture calendar, DrawingSurface surface) implements PictureDrawing {
    private static final int MOST_MONTHS = 3;
    private static final int MOST_MARKS_NAMED = 4;
    private static final int WEEK = 7;
    private static final double CELL_WIDTH = 38;
    private static final double CELL_HEIGHT = 28;
    private static final double MONTH_GAP = 40;
    private static final double TOP = 54;
    private static final double LEGEND_ROW = 26;

    @Override
    public void draw() {
        Texts texts = surface.texts();
        List<YearMonth> months = calendar.months().stream().limit(MOST_MONTHS).toList();
        double step = WEEK * CELL_WIDTH + MONTH_GAP;
        double left = (WIDTH - months.size() * step + MONTH_GAP) / 2;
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
            legend.put(texts.get("picture.calendar.deadline"), fill(ColourRole.MAIN));
            legend.put(texts.get("picture.calendar.dayOff"), fill(ColourRole.QUIET));
            surface.legend(legend, y);
        }
    }

    private void drawMonth(YearMonth month, double left) {
        Texts texts = surface.texts();
        double width = WEEK * CELL_WIDTH;
        surface.centred(texts.get("core.itself", month), left + width / 2, 12, width, STRONG);
        String[] weekdays = texts.get("picture.calendar.weekdays").split(" ", -1);
        for (int i = 0; i < WEEK; i++) {
            surface.centred(weekdays[i], left + (i + 0.5) * CELL_WIDTH, TOP - 14, CELL_WIDTH, SMALL, FAINT);
        }
        for (int number = 1; number <= month.lengthOfMonth(); number++) {
            LocalDate day = month.atDay(number);
            drawDay(day, left + (day.getDayOfWeek().getValue() - 1) * CELL_WIDTH, TOP + weekOf(day) * CELL_HEIGHT);
        }
    }

    private void drawDay(LocalDate day, double x, double y) {
        List<Mark> marks = calendar.marks().stream()
                .filter(mark -> mark.day().equals(day) && (!mark.isResult() || surface.isRevealed(mark.keys())))
                .toList();
        boolean isResult = marks.stream().anyMatch(Mark::isResult);
        ColourRole colour = isResult ? ColourRole.MAIN : ColourRole.QUIET;
        if (isResult || !WorkingDays.isWorkingDay(day)) {
            surface.box(x + 1, y + 1, CELL_WIDTH - 2, CELL_HEIGHT - 2, fill(colour));
        }
        if (marks.stream().anyMatch(mark -> !mark.isResult())) {
            surface.box(x + 2, y + 2, CELL_WIDTH - 4, CELL_HEIGHT - 4, "ring");
        }
        String number = String.valueOf(day.getDayOfMonth());
        Lettering type = marks.isEmpty() ? SMALL : STRONG;
        surface.centred(number, x + CELL_WIDTH / 2, y + CELL_HEIGHT / 2, CELL_WIDTH, type, on(colour));
    }

    private void nameMarks(double top) {
        double width = WIDTH / 2;
        for (int i = 0; i < calendar.marks().size(); i++) {
            Mark mark = calendar.marks().get(i);
            double x = i % 2 * width;
            double y = top + Math.floorDiv(i, 2) * LEGEND_ROW;
            String day = surface.texts().dates().day(mark.day());
            String shown = mark.isResult() ? surface.revealed(day, mark.keys()) : day;
            String label = surface.texts().get("controls.headline", mark.label(), shown);
            surface.box(x + 2, y - 8, 20, 16, mark.isResult() ? fill(ColourRole.MAIN) : "ring");
            surface.left(label, x + 30, y, width - 36, SMALL, surface.highlight(mark.keys()));
        }
    }

    /** The day's row in its month, from 0. Weeks begin on Monday. */
    private static int weekOf(LocalDate day) {
        return (day.getDayOfMonth() + day.withDayOfMonth(1).getDayOfWeek().getValue() - 2) / WEEK;
    }
}
