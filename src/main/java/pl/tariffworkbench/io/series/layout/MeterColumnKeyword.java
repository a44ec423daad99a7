package pl.tariffworkbench.io.series.layout;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;

/** The meanings that a word in a meter file's heading may have. The texts of each language list the words for each. */
public enum MeterColumnKeyword implements CodedEnum {
    CONSUMPTION,
    /** "Value" or "volume", which may head consumption or a meter index. */
    VALUE,
    INDEX,
    /** "Reading", which usually heads a meter index, but not always. */
    READING,
    CUMULATIVE,
    PLANNED,
    /** A maximum, a mean and the like. */
    STATISTIC,
    /** A statistic, or else a tariff's zone. */
    PEAK,
    /** The factor by which the differences of an index are multiplied. */
    MULTIPLIER,
    /** In a cell: a status that says that the row's reading is missing or void. */
    VOID,
    /** A price, a capacity, a temperature and the like. */
    NOT_QUANTITY,
    UNIT,
    IDENTIFIER,
    /** A point, a direction or the like, which tells apart several series in one file. */
    SERIES_NAME,
    /** In a cell: a direction or a forecast, whose rows are never added to the others without asking. */
    SERIES_LABEL,
    METER,
    YEAR,
    MONTH,
    DAY,
    HOUR,
    MINUTE,
    QUARTER_HOUR,
    /** A numbered part of a day, of any length. */
    INTERVAL,
    GAS,
    BEGINNING,
    ENDING,
    /** The date of an invoice or of an update, which is not when the gas was taken. */
    PAPERWORK;

    /** A listed word this long also matches its inflected forms. */
    private static final int SHORTEST_STEM = 5;

    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})");

    private static final Map<MeterColumnKeyword, Set<String>> WORDS = Stream.of(values())
            .collect(Collectors.toMap(
                    kind -> kind, kind -> HeadingAndUnitNormalizer.words("series.words." + kind.code())));

    static Set<MeterColumnKeyword> allIn(String heading) {
        return wordsOf(heading)
                .flatMap(word -> Stream.of(values()).filter(keyword -> keyword.lists(word)))
                .collect(Collectors.toSet());
    }

    public boolean isIn(String heading) {
        return wordsOf(heading).anyMatch(this::lists);
    }

    /**
     * Tests only the first word, which distinguishes "Punkt poboru" (a point) from "Pobór punktu" (its consumption).
     */
    public boolean begins(String heading) {
        return wordsOf(heading).limit(1).anyMatch(this::lists);
    }

    private static Stream<String> wordsOf(String heading) {
        return WORD_BREAK
                .splitAsStream(HeadingAndUnitNormalizer.withoutUnit(heading))
                .filter(word -> !word.isEmpty())
                .map(HeadingAndUnitNormalizer::fold);
    }

    private boolean lists(String word) {
        return WORDS.getOrDefault(this, Set.of()).stream().anyMatch(stem -> matches(word, stem));
    }

    /** "Godzinowy" (hourly) and "monthly" do not head a part of a date, so those parts match exactly. */
    private boolean matches(String word, String stem) {
        boolean inflected = stem.length() >= SHORTEST_STEM && this != HOUR && this != MONTH;
        return inflected ? word.startsWith(stem) : word.equals(stem);
    }
}
