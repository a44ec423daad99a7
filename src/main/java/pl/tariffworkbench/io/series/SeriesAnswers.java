package pl.tariffworkbench.io.series;

import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.io.cells.AmbiguityAnswers;

/** What the user has said about a series. Where there is null, the file decides if it safely can. */
public record SeriesAnswers(
        @Nullable SeriesUnit unit,
        @Nullable TimestampMeaning marking,
        @Nullable MeterClock clock,
        @Nullable DuplicateRowPolicy repeats,
        AmbiguityAnswers conventions) {

    public static final SeriesAnswers NONE = new SeriesAnswers(null, null, null, null, AmbiguityAnswers.UNKNOWN);

    public SeriesAnswers withUnit(@Nullable SeriesUnit answer) {
        return new SeriesAnswers(answer, marking, clock, repeats, conventions);
    }

    public SeriesAnswers withMarking(@Nullable TimestampMeaning answer) {
        return new SeriesAnswers(unit, answer, clock, repeats, conventions);
    }

    public SeriesAnswers withClock(MeterClock answer) {
        return new SeriesAnswers(unit, marking, answer, repeats, conventions);
    }

    public SeriesAnswers withRepeats(DuplicateRowPolicy answer) {
        return new SeriesAnswers(unit, marking, clock, answer, conventions);
    }

    public SeriesAnswers withConventions(AmbiguityAnswers answer) {
        return new SeriesAnswers(unit, marking, clock, repeats, answer);
    }
}
