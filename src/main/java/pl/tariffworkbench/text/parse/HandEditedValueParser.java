package pl.tariffworkbench.text.parse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Value;

/**
 * Reads a value of a hand-edited file in any spelling that has one meaning. Each method returns empty for any other.
 */
public final class HandEditedValueParser {

    /** A file has no language, so a quoted "1,234" or "1.234" may hold thousands or decimals. */
    private static final NumberParser NUMBERS = new NumberParser("");

    private HandEditedValueParser() {}

    public static Optional<BigDecimal> number(Value value) {
        return value.asNumber()
                .or(() -> value.asText().flatMap(text -> NUMBERS.parse(text).found()));
    }

    public static Optional<Boolean> flag(Value value) {
        return value instanceof Value.Flag flag
                ? Optional.of(flag.flag())
                : text(value).flatMap(FieldValueTextConverter::yesOrNo);
    }

    public static Optional<LocalDate> day(Value value) {
        return text(value).flatMap(text -> DateParser.parse(text).found());
    }

    /**
     * Reads a month only from a text, never from a number, since a program that rewrites the file would turn 2018.10
     * into 2018.1.
     */
    public static Optional<YearMonth> month(Value value) {
        return value.asText().flatMap(text -> MonthAndDateTimeParser.month(text).found());
    }

    public static Optional<MonthAndDateTimeParser.Moment> moment(Value value) {
        return text(value).flatMap(text -> MonthAndDateTimeParser.moment(text).found());
    }

    /** A name or a code may have been written without its quotes. */
    public static Optional<String> text(Value value) {
        return value.asNumber()
                .filter(InputSanityLimits::allow)
                .map(BigDecimal::toPlainString)
                .or(value::asText);
    }
}
