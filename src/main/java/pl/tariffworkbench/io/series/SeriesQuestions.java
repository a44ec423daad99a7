package pl.tariffworkbench.io.series;

import java.util.List;
import pl.tariffworkbench.io.cells.ImportQuestion;
import pl.tariffworkbench.io.series.layout.MeterValueKind;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.series.time.MeterClock;
import pl.tariffworkbench.io.series.time.MeterRowDuration;
import pl.tariffworkbench.io.series.time.TimestampMeaning;

/** The questions that a meter file may raise, other than those about the format of its numbers and dates. */
public final class SeriesQuestions {

    public static final ImportQuestion<SeriesUnit> UNIT =
            new ImportQuestion<>("unit", SeriesUnit.OTHER, SeriesUnit::label);
    public static final ImportQuestion<MeterValueKind> KIND =
            ImportQuestion.of("kind", MeterValueKind.AMOUNT, "series.kind.");
    public static final ImportQuestion<MeterMultiplierPolicy> MULTIPLIER =
            ImportQuestion.of("multiplier", MeterMultiplierPolicy.APPLY, "series.multiplier.");
    public static final ImportQuestion<MeterRowDuration> SPAN =
            ImportQuestion.of("span", MeterRowDuration.DAY, "series.span.");
    public static final ImportQuestion<TimestampMeaning> MARKING =
            ImportQuestion.of("marking", TimestampMeaning.BEGINNING, "series.marking.");
    public static final ImportQuestion<MeterClock> CLOCK =
            ImportQuestion.of("clock", MeterClock.OFFICIAL, "series.clock.");
    public static final ImportQuestion<DuplicateRowPolicy> DUPLICATES =
            ImportQuestion.of("duplicates", DuplicateRowPolicy.FIRST, "series.duplicates.");
    public static final ImportQuestion<MeterIndexRestartPolicy> RESTART =
            ImportQuestion.of("restart", MeterIndexRestartPolicy.SKIP, "series.restart.");
    public static final ImportQuestion<SuspectValuePolicy> SUBTOTALS = skipOrKeep("subtotals");
    public static final ImportQuestion<SuspectValuePolicy> NEGATIVES = skipOrKeep("negatives");
    public static final ImportQuestion<SuspectValuePolicy> OUTLIERS = skipOrKeep("outliers");

    /** In the order in which they are asked. */
    public static final List<ImportQuestion<?>> ALL =
            List.of(UNIT, KIND, MULTIPLIER, SPAN, MARKING, CLOCK, SUBTOTALS, DUPLICATES, RESTART, NEGATIVES, OUTLIERS);

    public static final List<ImportQuestion<?>> ABOUT_VALUE_COLUMN = List.of(UNIT, KIND, MULTIPLIER);
    public static final List<ImportQuestion<?>> ABOUT_TIME_COLUMNS = List.of(SPAN, MARKING);
    public static final List<ImportQuestion<?>> ABOUT_ROWS =
            List.of(SUBTOTALS, DUPLICATES, RESTART, NEGATIVES, OUTLIERS);

    private SeriesQuestions() {}

    private static ImportQuestion<SuspectValuePolicy> skipOrKeep(String code) {
        return ImportQuestion.of(code, SuspectValuePolicy.SKIP, "series.suspect.");
    }
}
