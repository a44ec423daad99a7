package pl.tariffworkbench.io.series;

import static pl.tariffworkbench.io.series.SeriesQuestions.DUPLICATES;
import static pl.tariffworkbench.io.series.SeriesQuestions.KIND;
import static pl.tariffworkbench.io.series.SeriesQuestions.MULTIPLIER;
import static pl.tariffworkbench.io.series.SeriesQuestions.NEGATIVES;
import static pl.tariffworkbench.io.series.SeriesQuestions.OUTLIERS;
import static pl.tariffworkbench.io.series.SeriesQuestions.RESTART;
import static pl.tariffworkbench.io.series.SeriesQuestions.SUBTOTALS;
import static pl.tariffworkbench.io.series.SeriesQuestions.UNIT;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportQuestion;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.cells.UnreadableCellException;
import pl.tariffworkbench.io.series.layout.MeterValueKind;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.series.layout.SeriesUnitFinder;
import pl.tariffworkbench.io.series.layout.ValueColumnChoice;
import pl.tariffworkbench.io.series.time.MeterClock;
import pl.tariffworkbench.io.series.time.MeterRowDuration;
import pl.tariffworkbench.io.series.time.SeriesResolution;
import pl.tariffworkbench.io.series.time.TimestampMeaning;
import pl.tariffworkbench.io.series.time.TimestampedRow;
import pl.tariffworkbench.io.table.RawRow;

/** The result of reading a series under the answers given so far: its values, its open questions and its problems. */
public final class SeriesImportState {

    private final SeriesReadRequest request;
    private final NumberAndDateCellReader cells;
    private final FilteredSeriesRows rows;
    private final ValueColumnChoice valueColumn;
    private final SeriesQuestionWithAnswer<MeterValueKind> kind;
    private final SeriesQuestionWithAnswer<MeterMultiplierPolicy> multiplier;
    private final TimestampInterpreter times;
    private final SeriesResolution step;
    private final SeriesQuestionWithAnswer<SeriesUnit> unit;
    private final MeterColumnReader reader;
    private final MeterColumnReader.Values values;

    public SeriesImportState(SeriesReadRequest request, Progress progress) {
        this.request = request;
        ImportAnswers answers = request.answers();
        // The order of day and month changes no total, so the day is taken first until the question is answered.
        cells = new NumberAndDateCellReader(request.table().table(), answers, /* previewsAmbiguousDates= */ true);
        FilteredSeriesRows written = FilteredSeriesRows.read(request, cells, progress);
        ValueColumnChoice likely = written.valueColumn();
        SuspectedTotalRows totals = new SuspectedTotalRows(request, written, likely);
        // Totals distort the spacing of the rows and the trend of their numbers, so both are judged again.
        rows = totals.leftOut().isEmpty() ? written : written.without(totals.leftOut());
        valueColumn = totals.leftOut().isEmpty() ? likely : rows.valueColumn();
        kind = valueColumn.hasOpening()
                ? SeriesQuestionWithAnswer.notNeeded(KIND)
                : SeriesQuestionWithAnswer.of(KIND, answers, valueColumn::kind).orAsIn(request.lastTime());

        boolean ofIndex = kind.value() == MeterValueKind.INDEX;
        boolean fromIndex = ofIndex || valueColumn.hasOpening() || valueColumn.isStepOfIndex();
        Optional<MeterMultiplier> factor = fromIndex ? MeterMultiplier.in(table(), rows.columns()) : Optional.empty();
        multiplier = SeriesQuestionWithAnswer.askedIf(factor.isPresent(), MULTIPLIER, answers);

        times = new TimestampInterpreter(rows.timestamps(), request, ofIndex);
        step = ofIndex
                        && rows.timestamps().usualDaysApart() > 1
                        && !rows.timestamps().areIntraday()
                ? SeriesResolution.PERIOD
                : times.timeline().step();

        SeriesQuestionWithAnswer<SeriesUnit> fromFile = SeriesQuestionWithAnswer.of(UNIT, answers, this::guessUnit);
        unit = writtenUnit().isEmpty() ? fromFile.orAsIn(request.lastTime()) : fromFile;
        reader = new MeterColumnReader(
                request, times, step, cells, factor.filter(found -> multiplier.value() == MeterMultiplierPolicy.APPLY));
        // Until the unit is known, the values are read as quantities that add up.
        SeriesUnit readAs = unit.isOpen() || (ofIndex && !addsUp()) ? SeriesUnit.M3 : unit.value();
        values = reader.readMain(valueColumns(), valueColumn.opening(), kind.value(), readAs);
        totals.reportTo(values.problems());
    }

    public SeriesTable table() {
        return request.table();
    }

    /** The columns as requested, without provisional filters. */
    public SeriesColumns columns() {
        return request.columns();
    }

    public ValueColumnChoice valueColumn() {
        return valueColumn;
    }

    /** The one column of values, or those that are added up. */
    public List<Integer> valueColumns() {
        return valueColumn.columnsFor(columns());
    }

    /** The texts on offer, for each column that is or must be filtered. */
    public Map<Integer, List<String>> filterChoices() {
        return rows.filterChoices();
    }

    /** The columns that tell several series apart, and have no filter yet. */
    public List<Integer> columnsToFilter() {
        return rows.toFilter();
    }

    public SeriesResolution step() {
        return step;
    }

    public SeriesQuestionWithAnswer<SeriesUnit> unit() {
        return unit;
    }

    public SeriesQuestionWithAnswer<MeterValueKind> kind() {
        return kind;
    }

    SeriesQuestionWithAnswer<MeterMultiplierPolicy> multiplier() {
        return multiplier;
    }

    public SeriesQuestionWithAnswer<TimestampMeaning> marking() {
        return times.marking();
    }

    public SeriesQuestionWithAnswer<MeterClock> clock() {
        return times.clock();
    }

    public SeriesQuestionWithAnswer<MeterRowDuration> span() {
        return times.span();
    }

    /** Equal rows count once, unless the user says otherwise. */
    public SeriesQuestionWithAnswer<DuplicateRowPolicy> duplicates() {
        int count = values.problems().duplicates().size();
        if (count == 0) {
            return SeriesQuestionWithAnswer.notNeeded(DUPLICATES);
        }
        boolean differ = values.problems().raised(DUPLICATES);
        // A file that has most of its times twice may hold two meters that happen to agree.
        boolean usual = 2 * count >= rows.timestamps().rows().size();
        SeriesQuestionWithAnswer<DuplicateRowPolicy> state = SeriesQuestionWithAnswer.of(
                DUPLICATES,
                request.answers(),
                () -> differ || usual ? Optional.empty() : Optional.of(DuplicateRowPolicy.FIRST));
        return kind.value() == MeterValueKind.AMOUNT
                ? state
                : state.among(List.of(DuplicateRowPolicy.FIRST, DuplicateRowPolicy.LAST));
    }

    /**
     * The questions that affect the result now. Those about rows wait until the value column and the filters are
     * chosen.
     */
    public List<SeriesQuestionWithAnswer<?>> questions() {
        List<SeriesQuestionWithAnswer<?>> questions = new ArrayList<>();
        if (!valueColumn.isOpen()) {
            questions.addAll(List.of(unit, kind));
        }
        if (!valueColumn.isOpen() && !kind.isOpen()) {
            questions.addAll(List.of(multiplier, span(), marking(), clock()));
        }
        if (areCellsCertain()) {
            questions.addAll(List.of(
                    askedIfRaised(SUBTOTALS),
                    duplicates(),
                    askedIfRaised(RESTART),
                    askedIfRaised(NEGATIVES),
                    askedIfRaised(OUTLIERS)));
        }
        return questions.stream().filter(SeriesQuestionWithAnswer::isNeeded).toList();
    }

    /** The questions about decimal marks and the order of dates that the cells raised, answered or not. */
    public Set<ImportQuestion<?>> ambiguities() {
        return cells.questions();
    }

    public boolean isOpen(ImportQuestion<?> question) {
        return cells.isOpen(question);
    }

    public boolean hasOpenQuestions() {
        return !areValuesCertain()
                || isOpen(ImportQuestion.DAY_ORDER)
                || questions().stream().anyMatch(SeriesQuestionWithAnswer::isOpen);
    }

    /** Whether it is settled which cells hold the series, and how their numbers are read. */
    public boolean areValuesCertain() {
        // The sum of a rate such as m³/d depends on the unit that the user chooses.
        boolean unknownRate = unit.isOpen() && writtenUnit().contains("/");
        return areCellsCertain() && !multiplier.isOpen() && !duplicates().isOpen() && !unknownRate;
    }

    boolean areCellsCertain() {
        return !valueColumn.isOpen()
                && rows.toFilter().isEmpty()
                && !kind.isOpen()
                && !isOpen(ImportQuestion.DECIMAL_MARK);
    }

    public MeterColumnReadings readings() {
        return new MeterColumnReadings(values.byStart(), step, request.calendar());
    }

    /** How many hours or gas days have a value. */
    public Message count() {
        return Message.of(
                step == SeriesResolution.HOUR ? "series.tile.hours" : "series.tile.days",
                values.byStart().size());
    }

    public boolean hasDatedRows() {
        return !rows.timestamps().rows().isEmpty();
    }

    /** Whether values in this unit can be summed. A day's hourly rate cannot, since it may be its mean or its peak. */
    public boolean addsUp(SeriesUnit valuesIn) {
        return valuesIn != SeriesUnit.OTHER && (step == SeriesResolution.HOUR || !valuesIn.isRate());
    }

    /** Whether the series' own values can be summed. True while the unit is unknown. */
    public boolean addsUp() {
        return unit.isOpen() || addsUp(unit.value());
    }

    /** The sum of the good rows. Empty until the values are certain, and for values that do not add up. */
    public Optional<BigDecimal> total() {
        return areValuesCertain() && addsUp()
                ? values.byStart().values().stream().reduce(BigDecimal::add)
                : Optional.empty();
    }

    /** What must be put right or answered before the series can be used. */
    public Optional<Message> obstacle() {
        if (!hasDatedRows() || (values.byStart().isEmpty() && areValuesCertain())) {
            return Optional.of(Message.of("series.obstacle.empty"));
        }
        return hasOpenQuestions() ? Optional.of(Message.of("series.obstacle.open")) : Optional.empty();
    }

    public SeriesFindings findings() {
        return new SeriesFindings(this, table(), rows.timed(), times.timeline(), values.problems(), cells.notes());
    }

    /**
     * Reads any column of the file at the series' timestamps.
     *
     * @param valuesIn decides whether values are summed, as quantities are, or averaged
     * @throws UnreadableCellException if a column other than the series' own is an index, or has bad or conflicting
     *     rows
     */
    public MeterColumnReadings readingsIn(int column, SeriesUnit valuesIn) throws UnreadableCellException {
        if (column == valueColumn.column()) {
            return readings();
        }
        if (table().column(column).isHeadedAsIndex()) {
            throw new UnreadableCellException("series.fill.index", table().label(column));
        }
        MeterColumnReader.Values other = reader.readOther(column, valuesIn);
        if (!other.problems().badRows().isEmpty()) {
            throw new UnreadableCellException(other.problems().badRows().get(0).message());
        }
        if (other.problems().raised(DUPLICATES) && !request.answers().has(DUPLICATES)) {
            throw new UnreadableCellException("series.fill.repeats", table().label(column));
        }
        return new MeterColumnReadings(other.byStart(), step, request.calendar());
    }

    private SeriesQuestionWithAnswer<?> askedIfRaised(ImportQuestion<?> question) {
        return SeriesQuestionWithAnswer.askedIf(values.problems().raised(question), question, request.answers());
    }

    private String writtenUnit() {
        return table().column(valueColumn.column()).writtenUnit();
    }

    /** Empty if the file does not tell. */
    private Optional<SeriesUnit> guessUnit() {
        List<RawRow> oldestFirst =
                rows.timestamps().rows().stream().map(TimestampedRow::row).toList();
        return new SeriesUnitFinder(table(), oldestFirst, step == SeriesResolution.DAY)
                .find(table().column(valueColumn.column()));
    }
}
