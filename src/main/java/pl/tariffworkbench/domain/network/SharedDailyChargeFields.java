package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.value.Unit;

/** The price and date fields of the rules that charge day by day, with helpers for their dated rows. */
public final class SharedDailyChargeFields {

    public static final Field<Input> PRICE = required("network.field.price", nonNegative("CG", Unit.PLN_PER_KWH));
    public static final Field<LocalDate> DATE = required("network.field.date", new DayFieldKind());

    private SharedDailyChargeFields() {}

    /**
     * The rows by date. A day may have several, for several points or batches, but that may be a mistake, so it gets a
     * notice.
     */
    static List<Inputs> inOrder(List<Inputs> rows, OutcomeBuilder outcome) {
        Set<LocalDate> seen = new HashSet<>();
        Set<LocalDate> repeated = new TreeSet<>();
        for (Inputs row : rows) {
            if (!seen.add(row.get(DATE))) {
                repeated.add(row.get(DATE));
            }
        }
        noteDays(repeated, "", "network.days.repeated", outcome);
        return rows.stream().sorted(Comparator.comparing(row -> row.get(DATE))).toList();
    }

    /** Adds one notice that lists all the days, with runs of days written as ranges. */
    static void noteDays(Collection<LocalDate> days, String clause, String key, OutcomeBuilder outcome) {
        Deque<DayRange> runs = new ArrayDeque<>();
        for (LocalDate day : new TreeSet<>(days)) {
            boolean continues =
                    !runs.isEmpty() && runs.getLast().to().plusDays(1).equals(day);
            runs.add(new DayRange(continues ? runs.removeLast().from() : day, day));
        }
        if (!runs.isEmpty()) {
            outcome.noteInformation(clause, key, List.copyOf(runs));
        }
    }
}
