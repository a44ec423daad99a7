package pl.tariffworkbench.ui.quote.need;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.value.Value;

/**
 * All that the need page was told, right or wrong. An amount is a number, or the text that could not be read as one.
 *
 * @param byMonth whether the profile is searched for, rather than the level need
 */
record TypedNeed(NeedTerms terms, boolean byMonth, Level level, List<MonthRow> months) {

    static final int MOST_MONTHS = 120;

    /** The days are the last that could be read, and may be the wrong way round. */
    record Level(LocalDate from, LocalDate to, Map<Component, Value> amounts) {}

    /** The month is such as {@code 2018-11}, or else the text that could not be read as one. */
    record MonthRow(String month, Map<Component, Value> amounts) {}
}
