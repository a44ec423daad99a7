package pl.tariffworkbench.io.series;

import static pl.tariffworkbench.io.series.SeriesQuestions.CLOCK;
import static pl.tariffworkbench.io.series.SeriesQuestions.MARKING;
import static pl.tariffworkbench.io.series.SeriesQuestions.SPAN;
import static pl.tariffworkbench.io.series.time.TimestampMeaning.BEGINNING;
import static pl.tariffworkbench.io.series.time.TimestampMeaning.ENDING;
import static pl.tariffworkbench.io.series.time.TimestampMeaning.GAS_DAY_HOUR;

import java.time.Month;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.series.SeriesQuestionWithAnswer.Source;
import pl.tariffworkbench.io.series.layout.MeterColumnKeyword;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.time.GasDayRowPlacer;
import pl.tariffworkbench.io.series.time.HourlyRowPlacer;
import pl.tariffworkbench.io.series.time.MeterClock;
import pl.tariffworkbench.io.series.time.MeterRowDuration;
import pl.tariffworkbench.io.series.time.SeriesTimeline;
import pl.tariffworkbench.io.series.time.SeriesTimestampsAndSpacing;
import pl.tariffworkbench.io.series.time.TimestampMeaning;
import pl.tariffworkbench.io.series.time.TimestampMeaningGuess;

/** Decides what a series' timestamps mean, from the file and the user's answers, and builds its timeline. */
final class TimestampInterpreter {

    /** Dates that are usually this far apart are not a daily series with gaps. */
    private static final int SPARSE_DAYS = 5;

    private static final List<TimestampMeaning> BEGINNING_OR_ENDING = List.of(BEGINNING, ENDING);

    private record Interpretation(TimestampMeaning meaning, MeterClock clock) {}

    private final SeriesTimestampsAndSpacing timestamps;
    private final GasCalendar calendar;
    private final ImportAnswers answers;
    private final ImportAnswers lastTime;
    private final TimestampMeaningGuess guess;
    private final boolean ofIndex;
    private final boolean hasDayPerRow;

    /** A cache: placing a long series takes time, and the guesses and the result need the same timelines. */
    private final Map<Interpretation, SeriesTimeline> timelines = new HashMap<>();

    private final SeriesQuestionWithAnswer<TimestampMeaning> marking;
    private final SeriesQuestionWithAnswer<MeterClock> clock;
    private final SeriesQuestionWithAnswer<MeterRowDuration> span;
    private final SeriesTimeline timeline;

    /** A meter index belongs to a moment, so fewer questions arise for it. */
    TimestampInterpreter(SeriesTimestampsAndSpacing timestamps, SeriesReadRequest request, boolean ofIndex) {
        this.timestamps = timestamps;
        this.calendar = request.calendar();
        this.answers = request.answers();
        this.lastTime = request.lastTime();
        this.ofIndex = ofIndex;

        SeriesTable table = request.table();
        SeriesColumns columns = request.columns();
        hasDayPerRow = !ofIndex && table.hasHoursAcross(columns);
        guess = new TimestampMeaningGuess(
                timestamps, table.heading(columns.hourOrDate()), table.heading(columns.date()), calendar);

        marking = settleMarking();
        clock = settleClock();
        span = settleSpan();
        timeline = timestamps.areIntraday()
                ? hoursOn(marking.value(), clock.value())
                : new GasDayRowPlacer(timestamps, marking.value(), span.value(), calendar).timeline();
        timelines.clear();
    }

    SeriesQuestionWithAnswer<TimestampMeaning> marking() {
        return marking;
    }

    SeriesQuestionWithAnswer<MeterClock> clock() {
        return clock;
    }

    SeriesQuestionWithAnswer<MeterRowDuration> span() {
        return span;
    }

    SeriesTimeline timeline() {
        return timeline;
    }

    /** Whether an index is that at the end of the time that its row covers, and not at the beginning. */
    boolean indexIsAtEnd() {
        return marking.value() != BEGINNING || timestamps.areRanges();
    }

    private SeriesQuestionWithAnswer<TimestampMeaning> settleMarking() {
        if (timestamps.rows().isEmpty() || timestamps.hasEnds()) {
            return SeriesQuestionWithAnswer.notNeeded(MARKING);
        }
        if (!timestamps.hasTimes()) {
            return ofIndex ? markingOfDatedIndex() : SeriesQuestionWithAnswer.notNeeded(MARKING);
        }
        if (ofIndex && !guess.countsFromOne()) {
            // An index is read at the timestamp itself, so beginning and ending give the same result.
            boolean ending = !timestamps.areIntraday() || guess.find(false).equals(Optional.of(ENDING));
            return SeriesQuestionWithAnswer.notNeeded(MARKING).withFallback(ending ? ENDING : BEGINNING);
        }

        boolean onUtcClock = answers.to(CLOCK)
                .map(MeterClock.UTC::equals)
                .orElseGet(() -> headingSaysUtc() || lastTime.say(CLOCK, MeterClock.UTC));
        Supplier<Optional<TimestampMeaning>> fromFile =
                () -> guess.find(onUtcClock).or(this::markingShownByClockChange);
        SeriesQuestionWithAnswer<TimestampMeaning> state = SeriesQuestionWithAnswer.of(MARKING, answers, fromFile)
                .withFallback(guess.countsFromOne() ? GAS_DAY_HOUR : BEGINNING)
                .among(possibleMarkings())
                .orAsIn(lastTime);
        return isGasDayPerRow() ? state.orAssumed(GAS_DAY_HOUR) : state;
    }

    /** The first of a day's numbered quarter-hours begins at midnight or with the gas day, and never at 01:00. */
    private List<TimestampMeaning> possibleMarkings() {
        if (timestamps.areNumberedIntervals() && guess.countsFromOne()) {
            return List.of(GAS_DAY_HOUR, ENDING);
        }
        return timestamps.areNumbered() ? List.of(TimestampMeaning.values()) : BEGINNING_OR_ENDING;
    }

    /** Whether each row of a wide table can be read as the gas day of its date. Assuming so changes no total. */
    private boolean isGasDayPerRow() {
        return hasDayPerRow
                && guess.countsFromOne()
                && hoursOn(GAS_DAY_HOUR, MeterClock.OFFICIAL).unplaced().isEmpty();
    }

    /** A row that is assumed to be a gas day begins when that day does, in summer too. */
    private SeriesQuestionWithAnswer<MeterClock> settleClock() {
        if (!timestamps.areIntraday()
                || timestamps.rows().stream().allMatch(row -> row.time().offset() != null)) {
            return SeriesQuestionWithAnswer.notNeeded(CLOCK);
        }
        SeriesQuestionWithAnswer<MeterClock> state =
                SeriesQuestionWithAnswer.of(CLOCK, answers, this::guessClock).orAsIn(lastTime);
        return marking.source() == Source.ASSUMED ? state.orAssumed(MeterClock.OFFICIAL) : state;
    }

    /**
     * For an index with dates but no times. The choice only moves the series by a day, so the usual one is assumed and
     * noted.
     */
    private SeriesQuestionWithAnswer<TimestampMeaning> markingOfDatedIndex() {
        boolean closing = timestamps.areMonths() || areMonthEnds();
        return SeriesQuestionWithAnswer.of(MARKING, answers, guess::inHeading)
                .among(BEGINNING_OR_ENDING)
                .orAsIn(lastTime)
                .orAssumed(closing ? ENDING : BEGINNING);
    }

    /**
     * The day of 23 or 25 hours is a Sunday by the calendar, but a Saturday among gas days, which shows how hours are
     * numbered.
     */
    private Optional<TimestampMeaning> markingShownByClockChange() {
        if (!guess.countsFromOne()) {
            return Optional.empty();
        }
        long asCalendarDay = hoursOn(ENDING, MeterClock.OFFICIAL).mismatches();
        long asGasDay = hoursOn(GAS_DAY_HOUR, MeterClock.OFFICIAL).mismatches();
        long asRecorder = hoursOn(ENDING, MeterClock.WINTER).mismatches();
        if (asCalendarDay == asGasDay || Math.min(asCalendarDay, asGasDay) >= asRecorder) {
            return Optional.empty();
        }
        return Optional.of(asCalendarDay < asGasDay ? ENDING : GAS_DAY_HOUR);
    }

    private SeriesQuestionWithAnswer<MeterRowDuration> settleSpan() {
        boolean monthDates = areMonthEnds() || timestamps.dates().stream().allMatch(date -> date.getDayOfMonth() == 1);
        boolean headedAsMonths = monthDates && MeterColumnKeyword.MONTH.isIn(guess.dateHeading());
        boolean daily = timestamps.usualDaysApart() < SPARSE_DAYS && !headedAsMonths;
        if (ofIndex || daily || timestamps.areIntraday() || timestamps.hasEnds() || timestamps.areMonths()) {
            return SeriesQuestionWithAnswer.notNeeded(SPAN);
        }
        boolean monthly = headedAsMonths || (monthDates && timestamps.usualDaysApart() <= Month.JANUARY.maxLength());
        return SeriesQuestionWithAnswer.of(
                        SPAN, answers, () -> monthly ? Optional.of(MeterRowDuration.MONTH) : Optional.empty())
                .orAsIn(lastTime);
    }

    private boolean areMonthEnds() {
        return timestamps.dates().stream().allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth());
    }

    /** Official and winter time agree in winter. Otherwise only a clock change within the file can tell them apart. */
    private Optional<MeterClock> guessClock() {
        if (headingSaysUtc()) {
            return Optional.of(MeterClock.UTC);
        }
        SeriesTimeline official = hoursOn(marking.value(), MeterClock.OFFICIAL);
        SeriesTimeline winter = hoursOn(marking.value(), MeterClock.WINTER);
        if (lastTime.say(CLOCK, MeterClock.UTC) && official.mismatches() >= winter.mismatches()) {
            // Only a change of the clocks rules UTC out.
            return Optional.empty();
        }
        if (official.equals(winter) || official.mismatches() < winter.mismatches()) {
            return Optional.of(MeterClock.OFFICIAL);
        }
        // A missing autumn hour proves nothing: some systems add the two repeated hours together.
        return official.unplaced().size() > winter.unplaced().size()
                ? Optional.of(MeterClock.WINTER)
                : Optional.empty();
    }

    private boolean headingSaysUtc() {
        return HeadingAndUnitNormalizer.fold(guess.heading()).matches(".*(utc|gmt)(?!\\+).*");
    }

    private SeriesTimeline hoursOn(TimestampMeaning meaning, MeterClock meterClock) {
        return timelines.computeIfAbsent(new Interpretation(meaning, meterClock), key -> place(meaning, meterClock));
    }

    private SeriesTimeline place(TimestampMeaning meaning, MeterClock meterClock) {
        HourlyRowPlacer placement = new HourlyRowPlacer(timestamps, meaning, meterClock, calendar);
        boolean irregular = ofIndex
                && !timestamps.rows().stream().allMatch(row -> timestamps.grid().contains(row.time()));
        return irregular ? placement.ofMoments() : placement.ofIntervals();
    }
}
