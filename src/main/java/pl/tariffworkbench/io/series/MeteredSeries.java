package pl.tariffworkbench.io.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.cells.AmbiguityAnswers;
import pl.tariffworkbench.io.cells.CellReader;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.Headings;
import pl.tariffworkbench.io.cells.RowProblem;

/** An hourly or daily series, read as far as the file and the user's answers allow. */
public final class MeteredSeries {

    private final HeadedTable table;
    private final SeriesColumns columns;
    private final AmbiguityAnswers conventions;
    private final CellReader cells;
    private final GasCalendar calendar;
    private final Timestamps stamps;
    private final ImportSetting<TimestampMeaning> marking;
    private final ImportSetting<MeterClock> clock;
    private final ImportSetting<SeriesUnit> unit;
    private final ImportSetting<DuplicateRowPolicy> repeats;
    private final SeriesTimeline timeline;
    private final ColumnValues values;
    private final Map<Integer, ColumnValues> otherColumns = new HashMap<>();

    /** The answers given last time count only where neither the user nor this file decides. */
    public MeteredSeries(
            HeadedTable table,
            SeriesColumns columns,
            SeriesAnswers answers,
            SeriesAnswers lastTime,
            GasCalendar calendar,
            Progress progress) {
        this.table = table;
        this.columns = columns;
        this.calendar = calendar;
        conventions = answers.conventions();
        cells = new CellReader(table, conventions);
        stamps = new Timestamps(table, columns, cells, calendar, progress);
        boolean onUtcClock = answers.clock() == null
                ? headingSaysUtc() || lastTime.clock() == MeterClock.UTC
                : answers.clock() == MeterClock.UTC;
        marking = stamps.hasTimes()
                ? ImportSetting.of(answers.marking(), () -> stamps.guessMarking(onUtcClock), TimestampMeaning.BEGINNING)
                        .orAsLastTime(ifPossible(lastTime.marking()))
                : new ImportSetting<>(TimestampMeaning.BEGINNING, ImportSetting.By.NO_NEED);
        clock = step() == SeriesStep.DAY
                        || stamps.rows().stream().allMatch(row -> row.time().offset() != null)
                ? new ImportSetting<>(MeterClock.OFFICIAL, ImportSetting.By.NO_NEED)
                : ImportSetting.of(answers.clock(), () -> guessClock(lastTime.clock()), MeterClock.OFFICIAL)
                        .orAsLastTime(lastTime.clock());
        unit = ImportSetting.of(answers.unit(), this::guessUnit, SeriesUnit.OTHER)
                .orAsLastTime(unitWrittenIn(columns.value()).isEmpty() ? lastTime.unit() : null);
        timeline = timelineOn(clock.value());

        DuplicateRowPolicy merging = Objects.requireNonNullElse(answers.repeats(), DuplicateRowPolicy.FIRST);
        values = read(columns.value(), merging);
        repeats = values.repeats().isEmpty()
                ? new ImportSetting<>(merging, ImportSetting.By.NO_NEED)
                : ImportSetting.of(
                        answers.repeats(),
                        () -> values.repeatsDiffer() ? Optional.empty() : Optional.of(merging),
                        merging);
    }

    public HeadedTable table() {
        return table;
    }

    public SeriesColumns columns() {
        return columns;
    }

    public SeriesStep step() {
        return stamps.step();
    }

    public ImportSetting<TimestampMeaning> marking() {
        return marking;
    }

    public List<TimestampMeaning> possibleMarkings() {
        return stamps.areNumbered()
                ? List.of(TimestampMeaning.values())
                : List.of(TimestampMeaning.BEGINNING, TimestampMeaning.ENDING);
    }

    public ImportSetting<MeterClock> clock() {
        return clock;
    }

    public ImportSetting<SeriesUnit> unit() {
        return unit;
    }

    public ImportSetting<DuplicateRowPolicy> repeats() {
        return repeats;
    }

    public Set<AmbiguityAnswers.Question> questions() {
        return cells.questions();
    }

    public Readings readings() {
        return new Readings(values.values(), step(), calendar);
    }

    /** What must be put right or answered before the series can be used. */
    public Optional<Message> obstacle() {
        if (stamps.areFinerThanHours()) {
            return Optional.of(Message.of("series.obstacle.finer"));
        }
        boolean unanswered = questions().stream().anyMatch(question -> !conventions.answers(question));
        if (values.values().isEmpty() && !unanswered) {
            return Optional.of(Message.of("series.obstacle.empty"));
        }
        boolean open = unanswered || Stream.of(marking, clock, unit, repeats).anyMatch(ImportSetting::isOpen);
        return open ? Optional.of(Message.of("series.obstacle.open")) : Optional.empty();
    }

    public List<RowProblem> badRows() {
        return Stream.of(stamps.problems(), timeline.problems(), values.problems())
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(RowProblem::row))
                .toList();
    }

    public List<Message> gaps() {
        return readings().gaps().stream()
                .map(gap -> step() == SeriesStep.HOUR
                        ? Message.of(
                                "series.gap.hours", gap.hours(), gap.start().atZone(GasCalendar.POLAND))
                        : Message.of("series.gap.days", calendar.gasDaysOf(gap)))
                .toList();
    }

    public List<Message> duplicates() {
        return values.repeats().stream()
                .map(repeat -> new RowProblem(
                                repeat.row(),
                                "",
                                Message.of(
                                        "series.duplicate",
                                        step() == SeriesStep.HOUR
                                                ? repeat.start().atZone(GasCalendar.POLAND)
                                                : calendar.gasDayOf(repeat.start()),
                                        String.valueOf(repeat.firstRow())))
                        .message())
                .toList();
    }

    public List<Message> notes() {
        List<Message> notes = new ArrayList<>(table.notes());
        notes.addAll(cells.notes());
        if (step() == SeriesStep.HOUR && stamps.areDatedByGasDay()) {
            notes.add(Message.of("series.note.gasDayDates"));
        }
        timeline.offSchedule().stream()
                .findFirst()
                .ifPresent(first -> notes.add(Message.of(
                        "series.note.offSchedule",
                        timeline.offSchedule().size(),
                        String.valueOf(first.row().number()),
                        first.stamp().local())));
        stamps.skipped().forEach(row -> notes.add(row.message()));
        return notes;
    }

    /** Any column, along the same timeline. */
    ColumnValues valuesOf(int column) {
        return column == columns.value()
                ? values
                : otherColumns.computeIfAbsent(column, key -> read(column, repeats.value()));
    }

    private ColumnValues read(int column, DuplicateRowPolicy merging) {
        String written = unitWrittenIn(column);
        String expected =
                written.isEmpty() && column == columns.value() ? unit.value().symbol() : written;
        return ColumnValues.read(timeline, table, column, expected, cells, merging);
    }

    /** The unit written in a column's heading or cells; empty if there is none. */
    String unitWrittenIn(int column) {
        String heading = table.headings().get(column);
        return Stream.concat(
                        Stream.of(Headings.isUnit(heading) ? heading : Headings.unitOf(heading)),
                        table.filledCells(column).limit(1).map(CellReader::unitIn))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private @Nullable TimestampMeaning ifPossible(@Nullable TimestampMeaning answer) {
        return answer != null && possibleMarkings().contains(answer) ? answer : null;
    }

    /** From the values' own column, or from a column that holds one unit and nothing else. */
    private Optional<SeriesUnit> guessUnit() {
        String own = unitWrittenIn(columns.value());
        if (!own.isEmpty()) {
            return SeriesUnit.written(own, step());
        }
        List<SeriesUnit> named = IntStream.range(0, table.headings().size())
                .mapToObj(column -> stamps.rows().stream()
                        .map(row -> row.row().cell(column).text())
                        .distinct()
                        .limit(2)
                        .toList())
                .filter(texts -> texts.size() == 1)
                .flatMap(texts -> SeriesUnit.written(texts.get(0), step()).stream())
                .toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    /** The two Polish clocks agree in winter. Otherwise only a change of the clocks within the file can tell. */
    private Optional<MeterClock> guessClock(@Nullable MeterClock lastTime) {
        if (headingSaysUtc()) {
            return Optional.of(MeterClock.UTC);
        }
        SeriesTimeline official = timelineOn(MeterClock.OFFICIAL);
        SeriesTimeline winter = timelineOn(MeterClock.WINTER);
        if (lastTime == MeterClock.UTC && official.misfits() >= winter.misfits()) {
            // Only a change of the clocks rules UTC out.
            return Optional.empty();
        }
        if (official.equals(winter) || official.misfits() < winter.misfits()) {
            return Optional.of(MeterClock.OFFICIAL);
        }
        // An autumn hour that is missing proves nothing: some systems add it to its twin.
        return official.problems().size() > winter.problems().size()
                ? Optional.of(MeterClock.WINTER)
                : Optional.empty();
    }

    private boolean headingSaysUtc() {
        return Headings.fold(timeHeading()).matches(".*(utc|gmt)(?!\\+).*");
    }

    private SeriesTimeline timelineOn(MeterClock meterClock) {
        return SeriesTimeline.of(stamps, marking.value(), meterClock, calendar, timeHeading());
    }

    private String timeHeading() {
        return table.nameOf(columns.hour() == SeriesColumns.NONE ? columns.date() : columns.hour());
    }
}
