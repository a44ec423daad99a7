package pl.tariffworkbench.io.series;

import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.series.layout.MeterValueKind;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.series.time.MeterClock;
import pl.tariffworkbench.io.series.time.MeterRowDuration;
import pl.tariffworkbench.io.series.time.TimestampMeaning;

/**
 * Something that a file may leave open, with the answers that it can have.
 *
 * @param code its name in JSON, in the texts and as an option of the command line
 */
public record SeriesQuestion<T extends Enum<T> & CodedEnum>(String code, Class<T> type, Function<T, Phrase> labels) {

    public static final SeriesQuestion<SeriesUnit> UNIT =
            new SeriesQuestion<>("unit", SeriesUnit.class, SeriesUnit::label);
    public static final SeriesQuestion<MeterValueKind> KIND =
            new SeriesQuestion<>("kind", MeterValueKind.class, MeterValueKind::label);
    public static final SeriesQuestion<MultiplierUse> MULTIPLIER =
            new SeriesQuestion<>("multiplier", MultiplierUse.class, MultiplierUse::label);
    public static final SeriesQuestion<MeterRowDuration> SPAN =
            new SeriesQuestion<>("span", MeterRowDuration.class, MeterRowDuration::label);
    public static final SeriesQuestion<TimestampMeaning> MARKING =
            new SeriesQuestion<>("marking", TimestampMeaning.class, TimestampMeaning::label);
    public static final SeriesQuestion<MeterClock> CLOCK =
            new SeriesQuestion<>("clock", MeterClock.class, MeterClock::label);
    public static final SeriesQuestion<SuspectValuePolicy> SUBTOTALS =
            new SeriesQuestion<>("subtotals", SuspectValuePolicy.class, SuspectValuePolicy::label);
    public static final SeriesQuestion<DuplicateRowPolicy> DUPLICATES =
            new SeriesQuestion<>("duplicates", DuplicateRowPolicy.class, DuplicateRowPolicy::label);
    public static final SeriesQuestion<MeterIndexRestartPolicy> RESTART =
            new SeriesQuestion<>("restart", MeterIndexRestartPolicy.class, MeterIndexRestartPolicy::label);
    public static final SeriesQuestion<SuspectValuePolicy> NEGATIVES =
            new SeriesQuestion<>("negatives", SuspectValuePolicy.class, SuspectValuePolicy::label);
    public static final SeriesQuestion<SuspectValuePolicy> OUTLIERS =
            new SeriesQuestion<>("outliers", SuspectValuePolicy.class, SuspectValuePolicy::label);

    /** One answer to one question, for the lists and options that treat all questions alike. */
    public record Answer(String question, String code, Phrase label) {}

    /** In the order in which they are asked. */
    public static final List<SeriesQuestion<?>> ALL =
            List.of(UNIT, KIND, MULTIPLIER, SPAN, MARKING, CLOCK, SUBTOTALS, DUPLICATES, RESTART, NEGATIVES, OUTLIERS);

    /** The caption of its field. */
    public Message title() {
        return Message.of("series.field." + code);
    }

    /** The question in a sentence. */
    public Message wording() {
        return Message.of("series.ask." + code);
    }

    public Answer answer(T value) {
        return new Answer(code, value.code(), labels.apply(value));
    }

    List<T> values() {
        return List.of(type.getEnumConstants());
    }
}
