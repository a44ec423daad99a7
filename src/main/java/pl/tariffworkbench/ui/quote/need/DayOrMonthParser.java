package pl.tariffworkbench.ui.quote.need;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.parse.DateParser;
import pl.tariffworkbench.text.parse.MonthAndDateTimeParser;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.entry.EntryFormat;

/** Parses a day, a month, or just a month's name, as a range of days. */
final class DayOrMonthParser {
    /** Checks the text but keeps it as text, since the year of a bare "February" depends on the other dates. */
    static final EntryFormat<String> FORMAT = EntryFormat.of(
            (typed, texts) ->
                    parse(typed, YearMonth.of(InputSanityLimits.FIRST_YEAR, 1)).map(days -> typed),
            (typed, texts) -> typed);

    private DayOrMonthParser() {}

    /** A month with no year is the first of that name from the given one on. */
    static Parsed<DayRange> parse(String typed, YearMonth earliest) {
        Optional<LocalDate> day = DateParser.parse(typed).found();
        if (day.isPresent()) {
            return Parsed.of(DayRange.of(day.get()));
        }
        Optional<YearMonth> month = typed.strip().matches("\\p{L}+")
                ? MonthAndDateTimeParser.month(typed.strip() + " " + earliest.getYear())
                        .found()
                        .map(named -> named.isBefore(earliest) ? named.plusYears(1) : named)
                : MonthAndDateTimeParser.month(typed).found();
        return month.map(found -> Parsed.of(DayRange.of(found)))
                .orElseGet(() -> Parsed.failure(Message.of("need.notDays", typed.strip())));
    }

    /** Reads a day from a stored need; empty if it is missing or unreadable. */
    static Optional<LocalDate> storedIn(Value.Entries values, Field<?> field) {
        return values.text(field.name()).flatMap(text -> DateParser.parse(text).found());
    }
}
