package pl.tariffworkbench.io.series;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.cells.CellProblem;
import pl.tariffworkbench.io.cells.CellReader;
import pl.tariffworkbench.io.cells.ClockTime;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.Headings;
import pl.tariffworkbench.io.cells.RowProblem;
import pl.tariffworkbench.io.cells.TimeStamp;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;

/** The times of a series as they are written, oldest first, and what they tell of themselves. */
final class Timestamps {

    private static final int LAST_HOUR = 23;
    private static final Duration HALF_DAY = Duration.ofHours(12);

    private final HeadedTable table;
    private final SeriesColumns columns;
    private final GasCalendar calendar;
    private final List<TimestampedRow> rows = new ArrayList<>();
    private final List<RowProblem> problems = new ArrayList<>();
    private final List<RowProblem> skipped = new ArrayList<>();
    private final boolean newestFirst;
    private final SeriesStep step;

    Timestamps(HeadedTable table, SeriesColumns columns, CellReader cells, GasCalendar calendar, Progress progress) {
        this.table = table;
        this.columns = columns;
        this.calendar = calendar;
        for (int index = 0; index < table.rows().size(); index++) {
            RawRow row = table.rows().get(index);
            if (columns.admits(row)) {
                table.reasonToSkip(index)
                        .ifPresentOrElse(
                                reason -> skipped.add(new RowProblem(row.number(), "", reason)),
                                () -> read(row, cells));
            }
            progress.reached(index, table.rows().size());
        }
        newestFirst = countSteps(Duration::isNegative) > countSteps(gap -> !gap.isNegative() && !gap.isZero());
        if (newestFirst) {
            Collections.reverse(rows);
        }
        step = findStep();
    }

    List<TimestampedRow> rows() {
        return rows;
    }

    List<RowProblem> problems() {
        return problems;
    }

    List<RowProblem> skipped() {
        return skipped;
    }

    SeriesStep step() {
        return step;
    }

    boolean hasTimes() {
        return rows.stream().anyMatch(row -> row.stamp().time() != null);
    }

    boolean areNumbered() {
        return step == SeriesStep.HOUR
                && rows.stream().allMatch(row -> row.time().form() == ClockTime.Form.NUMBER);
    }

    /** Quarter-hours would otherwise pass for hours with three rows in four bad. */
    boolean areFinerThanHours() {
        return step == SeriesStep.HOUR
                && 3L * rows.stream().filter(row -> !row.time().isOnTheHour()).count() > rows.size();
    }

    /** Whether a date runs on past midnight, as the name of a gas day does. */
    boolean areDatedByGasDay() {
        long wraps = IntStream.range(1, rows.size())
                .filter(index ->
                        rows.get(index).date().equals(rows.get(index - 1).date())
                                && rows.get(index - 1).hour() >= LAST_HOUR
                                && rows.get(index).hour() <= 1)
                .count();
        int earliest = calendar.dayStart().getHour() - MeterClock.MOST_HOURS_BEHIND;
        return wraps > 0
                && IntStream.range(1, rows.size())
                        .filter(index -> !rows.get(index)
                                .date()
                                .equals(rows.get(index - 1).date()))
                        .allMatch(index -> rows.get(index).hour() >= earliest)
                && rows.get(0).hour() >= earliest;
    }

    /** Only where the other readings would be perverse. */
    Optional<TimestampMeaning> guessMarking(boolean onUtcClock) {
        if (rows.isEmpty() || (step == SeriesStep.DAY && !hasTimes())) {
            return Optional.of(TimestampMeaning.BEGINNING);
        }
        if (rows.stream().allMatch(row -> row.time().form() == ClockTime.Form.RANGE)) {
            return Optional.of(TimestampMeaning.BEGINNING);
        }
        Optional<TimestampMeaning> named = markingInHeading();
        if (step == SeriesStep.DAY || named.isPresent()) {
            return named;
        }
        boolean hasHourZero = rows.stream().anyMatch(row -> row.hour() == 0);
        boolean hasHour24 = rows.stream().anyMatch(row -> row.hour() > LAST_HOUR);
        if (hasHourZero && hasHour24) {
            return Optional.empty();
        }
        if (areNumbered() && !hasHourZero && !areDatedByGasDay()) {
            // Numbers from 1 may count the hours of the calendar day or of the gas day. Only the former have a "2A".
            return rows.stream().anyMatch(row -> row.time().extra())
                    ? Optional.of(TimestampMeaning.ENDING)
                    : Optional.empty();
        }
        if (hasHour24) {
            return Optional.of(TimestampMeaning.ENDING);
        }

        // In UTC, the ends of a Polish day's hours look like the beginnings of an official day's.
        boolean inUtc = onUtcClock || ZoneOffset.UTC.equals(rows.get(0).time().offset());
        return inUtc ? Optional.empty() : markingOfWholeDays();
    }

    /** A file holds whole days, so its first and last stamps tell. */
    private Optional<TimestampMeaning> markingOfWholeDays() {
        int first = rows.get(0).hour();
        int last = rows.get(rows.size() - 1).hour();
        if (Math.floorMod(last + 1, LAST_HOUR + 1) != first) {
            return Optional.empty();
        }
        // In summer, a recorder's hour-ending gas day runs from 06:00 to 05:00 too, so that start proves nothing.
        boolean summer = GasCalendar.POLAND
                .getRules()
                .isDaylightSavings(calendar.startOf(rows.get(0).date()).toInstant());
        int dayStart = calendar.dayStart().getHour();
        if (first == 0 || (first == dayStart && !summer)) {
            return Optional.of(TimestampMeaning.BEGINNING);
        }
        return first == 1 || first == dayStart + 1 ? Optional.of(TimestampMeaning.ENDING) : Optional.empty();
    }

    private Optional<TimestampMeaning> markingInHeading() {
        int column = columns.hour() == SeriesColumns.NONE ? columns.date() : columns.hour();
        Set<String> words = Stream.of(table.headings().get(column).split("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})"))
                .map(Headings::fold)
                .collect(Collectors.toSet());
        boolean begins = !Collections.disjoint(words, Headings.words("series.words.beginning"));
        boolean ends = !Collections.disjoint(words, Headings.words("series.words.ending"));
        return begins == ends
                ? Optional.empty()
                : Optional.of(begins ? TimestampMeaning.BEGINNING : TimestampMeaning.ENDING);
    }

    private SeriesStep findStep() {
        long within = countSteps(gap -> !gap.isZero() && gap.abs().compareTo(HALF_DAY) < 0);
        long beyond = countSteps(gap -> gap.abs().compareTo(HALF_DAY) >= 0);
        boolean hourGiven = columns.hour() != SeriesColumns.NONE
                && rows.stream().map(TimestampedRow::hour).distinct().count() > 2;
        return hourGiven || (within > 0 && 2 * within >= beyond) ? SeriesStep.HOUR : SeriesStep.DAY;
    }

    private long countSteps(Predicate<Duration> test) {
        return IntStream.range(1, rows.size())
                .mapToObj(index -> Duration.between(
                        rows.get(index - 1).stamp().local(),
                        rows.get(index).stamp().local()))
                .filter(test)
                .count();
    }

    private void read(RawRow row, CellReader cells) {
        if (table.splitNumberIn(row).isPresent()) {
            problems.add(new RowProblem(row.number(), table.nameOf(columns.value()), Message.of("table.cell.split")));
            return;
        }
        int column = columns.date();
        try {
            TimeStamp stamp = cells.stamp(filled(row, column), column);
            if (columns.hour() != SeriesColumns.NONE) {
                column = columns.hour();
                stamp = new TimeStamp(stamp.date(), CellReader.time(filled(row, column)));
            }
            rows.add(new TimestampedRow(row, stamp));
        } catch (CellProblem problem) {
            problems.add(new RowProblem(row.number(), table.nameOf(column), problem.reason()));
        }
    }

    private static RawCell filled(RawRow row, int column) throws CellProblem {
        if (row.cell(column).isEmpty()) {
            throw new CellProblem("core.input.missing");
        }
        return row.cell(column);
    }
}
