package pl.tariffworkbench.ui.picture;

import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.SMALL;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.STRONG;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.TITLE;
import static pl.tariffworkbench.ui.picture.DrawingSurface.WIDTH;
import static pl.tariffworkbench.ui.picture.DrawingSurface.fill;
import static pl.tariffworkbench.ui.picture.DrawingSurface.on;
import static pl.tariffworkbench.ui.picture.DrawingSurface.toDouble;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.shape.Polygon;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.analysis.learn.picture.ColourRole;
import pl.tariffworkbench.analysis.learn.picture.ItemPeriodTimelinePicture;
import pl.tariffworkbench.analysis.learn.picture.ItemPeriodTimelinePicture.Cut;
import pl.tariffworkbench.analysis.learn.picture.ItemPeriodTimelinePicture.RateSpan;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.NumberFormatter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.picture.DrawingSurface.Lettering;

/** Draws a strip of gas days, and magnifies the day on which the clocks change. A single day is drawn hour by hour. */
final class ItemPeriodTimelineDrawing implements PictureDrawing {
    private static final double LEFT = 4;
    private static final double RIGHT = WIDTH - 4;
    private static final double MIDDLE = WIDTH / 2;
    private static final double GAP = 2;
    private static final int MOST_DAYS_DRAWN = 62;
    private static final int MOST_CUTS_NAMED = 3;

    /** An hour, a day or a month of a strip. */
    private record Cell(HourRange time, ColourRole colour, String label) {}

    private final ItemPeriodTimelinePicture timeline;
    private final DrawingSurface surface;
    private final Texts texts;
    private final GasCalendar calendar;
    private final DrawingAxis axis;

    ItemPeriodTimelineDrawing(ItemPeriodTimelinePicture timeline, DrawingSurface surface) {
        this.timeline = timeline;
        this.surface = surface;
        this.texts = surface.texts();
        this.calendar = timeline.calendar();
        this.axis = DrawingAxis.of(calendar.timeOf(timeline.days()), LEFT, RIGHT);
    }

    @Override
    public void draw() {
        if (timeline.days().length() == 1) {
            drawOneDay(timeline.days().from());
            return;
        }
        Optional<ZoneOffsetTransition> change = timeline.clockChanges().stream()
                .filter(any -> timeline.days().length() <= MOST_DAYS_DRAWN)
                .findFirst();
        double top = 46;
        double bottom = change.isPresent() ? 140 : 220;
        change.ifPresent(found -> magnify(found, bottom));
        drawRates();
        drawDays(top, bottom);
        nameCuts(bottom);
    }

    private void drawOneDay(LocalDate day) {
        double top = 116;
        double bottom = 200;
        surface.centred(dayTitle(day), MIDDLE, 22, WIDTH, TITLE);
        drawHours(day, top, bottom);
        for (ZoneOffsetTransition change : timeline.clockChanges()) {
            double x = axis.at(change.getInstant());
            surface.line(x, top - 26, x, bottom, "marker");
            surface.centred(clockChange(change), Math.min(x, RIGHT - 170), top - 42, 340, STRONG);
        }

        HourRange whole = calendar.timeOf(timeline.days());
        Instant midnight = day.plusDays(1).atStartOfDay(GasCalendar.POLAND).toInstant();
        brace(new HourRange(whole.start(), midnight), bottom + 10, texts.dates().day(day), SMALL);
        brace(new HourRange(midnight, whole.end()), bottom + 10, texts.dates().day(day.plusDays(1)), SMALL);
        HourRange served = timeline.served();
        brace(served, bottom + 62, texts.get("picture.timeline.served", hours(served)), STRONG, highlight(served));
    }

    private void brace(HourRange time, double y, String label, Lettering type, String... styleClasses) {
        double from = axis.at(time.start()) + GAP;
        double to = axis.at(time.end()) - GAP;
        surface.line(from, y + 6, to, y + 6, "rule");
        surface.line(from, y, from, y + 6, "rule");
        surface.line(to, y, to, y + 6, "rule");
        double middle = Math.min(axis.middle(time), RIGHT - 90);
        surface.centred(label, middle, y + 24, Math.max(180, to - from), type, styleClasses);
    }

    private void drawHours(LocalDate day, double top, double bottom) {
        HourRange whole = calendar.timeOf(DayRange.of(day));
        Set<Instant> changes = timeline.clockChanges().stream()
                .map(ZoneOffsetTransition::getInstant)
                .collect(Collectors.toSet());
        List<Cell> cells = new ArrayList<>();
        for (int index = 0; index < whole.hours(); index++) {
            ZonedDateTime start = calendar.startOf(day).plusHours(index);
            HourRange hour = HourRange.of(start, 1);
            ColourRole usual = timeline.served().encloses(hour) ? colourOfRates(hour.start()) : ColourRole.QUIET;
            ColourRole colour = changes.contains(hour.start()) ? ColourRole.SECOND : usual;
            cells.add(new Cell(hour, colour, "%02d".formatted(start.getHour())));
        }
        drawStrip(cells, DrawingAxis.of(whole, LEFT, RIGHT), top, bottom, bottom - 18, STRONG);
    }

    private void drawRates() {
        for (RateSpan span : timeline.rates()) {
            HourRange time = span.time();
            String name = timeline.rates().size() == 1 ? texts.dates().range(timeline.days()) : texts.of(span.label());
            String label = axis.length(time) > 220 ? name + " · " + hours(time) : hours(time);
            surface.line(axis.at(time.start()) + GAP, 38, axis.at(time.end()) - GAP, 38, "rule");
            surface.centred(label, axis.middle(time), 18, axis.length(time), TITLE, highlight(time));
        }
    }

    private void drawDays(double top, double bottom) {
        List<Cell> cells = new ArrayList<>();
        boolean byDay = timeline.days().length() <= MOST_DAYS_DRAWN;
        for (DayRange part :
                byDay ? timeline.days().inBlocksOf(1) : timeline.days().byMonth()) {
            HourRange time = calendar.timeOf(part);
            ColourRole colour = byDay && time.hours() != Duration.ofDays(1).toHours()
                    ? ColourRole.SECOND
                    : colourOfRates(time.start());
            String label = byDay
                    ? String.valueOf(part.from().getDayOfMonth())
                    : texts.dates().shortMonth(part.firstMonth());
            cells.add(new Cell(time, colour, label));
        }
        drawStrip(cells, axis, top, bottom, bottom - 14, SMALL);
        timeline.rates().stream()
                .skip(1)
                .map(span -> axis.at(span.time().start()))
                .forEach(x -> surface.line(x, 4, x, bottom + 8, "marker"));
    }

    /** Draws the cells, then the curtailments over them, then the labels on top. */
    private void drawStrip(
            List<Cell> cells, DrawingAxis along, double top, double bottom, double labelY, Lettering type) {
        for (Cell cell : cells) {
            double width = widthOf(cell, along);
            surface.box(along.middle(cell.time()) - width / 2, top, width, bottom - top, fill(cell.colour()));
        }
        drawCuts(along, top, bottom);
        for (Cell cell : cells) {
            surface.centred(
                    cell.label(), along.middle(cell.time()), labelY, widthOf(cell, along), type, on(cell.colour()));
        }
    }

    private static double widthOf(Cell cell, DrawingAxis along) {
        double length = along.length(cell.time());
        return length - Math.min(GAP, length / 4);
    }

    private ColourRole colourOfRates(Instant moment) {
        int changesSoFar =
                Lists.count(timeline.rates(), span -> !span.time().end().isAfter(moment));
        return changesSoFar % 2 == 0 ? ColourRole.MAIN : ColourRole.GOOD;
    }

    /** A curtailment is a box over the strip, as deep as the share of capacity lost. */
    private void drawCuts(DrawingAxis along, double top, double bottom) {
        for (Cut cut : timeline.cuts()) {
            double from = Math.max(LEFT, along.at(cut.time().start()));
            double to = Math.min(RIGHT, along.at(cut.time().end()));
            double depth = (bottom - top) * toDouble(cut.depth());
            if (to > from) {
                surface.box(from, top, Math.max(GAP, to - from), depth, fill(ColourRole.BAD), "outlined");
            }
        }
    }

    private void nameCuts(double stripBottom) {
        List<Cut> cuts = timeline.cuts().stream().limit(MOST_CUTS_NAMED).toList();
        for (int i = 0; i < cuts.size(); i++) {
            Cut cut = cuts.get(i);
            double slot = WIDTH / cuts.size();
            double room = Math.min(440, slot);
            double x = Math.max(i * slot + room / 2, Math.min((i + 1) * slot - room / 2, axis.middle(cut.time())));
            Quantity depth =
                    Quantity.of(cut.depth().times(Rational.of(100)).round(1).stripTrailingZeros(), Unit.PERCENT);
            String label = texts.get("picture.timeline.cut", depth, cut.time().hours());
            surface.line(axis.middle(cut.time()), stripBottom, x, stripBottom + 20, "rule");
            surface.centred(label, x, stripBottom + 34, room - 10, STRONG);
            surface.centred(texts.of(cut.cause()), x, stripBottom + 58, room - 10, SMALL);
        }
    }

    private void magnify(ZoneOffsetTransition change, double stripBottom) {
        double top = 222;
        double bottom = 282;
        LocalDate day = calendar.gasDayOf(change.getInstant());
        HourRange time = calendar.timeOf(DayRange.of(day));
        surface.add(
                new Polygon(
                        axis.at(time.start()), stripBottom, axis.at(time.end()), stripBottom, RIGHT, top, LEFT, top),
                "beam");
        drawHours(day, top, bottom);
        surface.left(dayTitle(day), LEFT, bottom + 20, 440, STRONG);
        surface.right(clockChange(change), RIGHT, bottom + 20, 440, STRONG);
    }

    private String dayTitle(LocalDate day) {
        return texts.get("picture.timeline.day", day, hours(calendar.timeOf(DayRange.of(day))));
    }

    private String clockChange(ZoneOffsetTransition change) {
        return texts.get(
                "picture.timeline.clock",
                change.getDateTimeBefore().toLocalTime(),
                change.getDateTimeAfter().toLocalTime());
    }

    private String hours(HourRange time) {
        String count = texts.numbers().of(Rational.of(time.hours()));
        LessonResultKeys keys = timeline.keysOf(time);
        return (keys.isEmpty() ? count : surface.revealed(count, keys))
                + NumberFormatter.NO_BREAK_SPACE
                + texts.unit(Unit.HOUR);
    }

    /** The style class for a count of hours, which is highlighted only at the step that counts exactly those hours. */
    private String highlight(HourRange time) {
        return surface.highlight(timeline.countedHours().getOrDefault(time.hours(), LessonResultKeys.NONE));
    }
}
