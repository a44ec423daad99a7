package pl.tariffworkbench.domain.common;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.ListFieldKind.table;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.DateTimeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A time during which capacity was cut.
 *
 * @param row its inputs, for the columns that only some families have
 */
public record Curtailment(ZonedDateTime start, HourRange time, CurtailmentCause cause, Inputs row) {

    private static final int MOST_HOURS = 1_000_000;

    public static final Field<ZonedDateTime> START = required("core.curtailment.start", DateTimeFieldKind.wholeHour());
    public static final Field<Input> HOURS =
            required("core.curtailment.hours", positive("t", Unit.HOUR).whole().atMost(MOST_HOURS));
    public static final Field<CurtailmentCause> CAUSE =
            required("core.curtailment.cause", ChoiceFieldKind.of(CurtailmentCause.class, CurtailmentCause.KEY_PREFIX));

    /** The share of capacity lost. It is optional because some families take the capacity left instead. */
    public static final Field<Input> PERCENT =
            optional("core.curtailment.percent", nonNegative("p", Unit.PERCENT).atMost(100));

    /** Declares the table, with the one column that is the family's own: a direction, or the capacity left. */
    public static Field<List<Inputs>> field(Field<?> ownColumn) {
        return optional("core.field.curtailments", table(START, HOURS, CAUSE, PERCENT, ownColumn))
                .rare();
    }

    /** Reads one row, with no checks. */
    public static Curtailment of(Inputs row) {
        ZonedDateTime start = row.get(START);
        return new Curtailment(start, HourRange.of(start, row.get(HOURS).intValue()), row.get(CAUSE), row);
    }

    /**
     * Reads the rows, which must lie within the service and not overlap.
     *
     * @param mayOverlap whether two curtailments may overlap, as one in each direction may
     */
    public static List<Curtailment> read(
            List<Inputs> rows, HourRange service, BiPredicate<Curtailment, Curtailment> mayOverlap) {
        List<Curtailment> curtailments = new ArrayList<>();
        for (Inputs row : rows) {
            Curtailment next = of(row);
            if (!service.encloses(next.time())) {
                throw row.refusal(
                        START,
                        "",
                        "core.curtailment.outside",
                        service.start().atZone(GasCalendar.POLAND),
                        service.end().atZone(GasCalendar.POLAND));
            }
            curtailments.add(next);
        }
        checkApart(curtailments, mayOverlap);
        return curtailments;
    }

    /**
     * Refuses overlaps. It sorts the curtailments by start, and compares each only with the earlier ones that have not
     * ended.
     */
    private static void checkApart(List<Curtailment> curtailments, BiPredicate<Curtailment, Curtailment> mayOverlap) {
        List<Curtailment> underWay = new ArrayList<>();
        for (Curtailment next : curtailments.stream()
                .sorted(Comparator.comparing(each -> each.time().start()))
                .toList()) {
            underWay.removeIf(earlier -> !earlier.time().overlaps(next.time()));
            for (Curtailment earlier : underWay) {
                if (!mayOverlap.test(earlier, next)) {
                    throw next.row().refusal(START, "", "core.curtailment.overlap", earlier.start());
                }
            }
            underWay.add(next);
        }
    }

    /** Says that, under a clause, a curtailment with this cause earns no rebate. */
    public Notice noRebate(String clause) {
        return Notice.notDue(clause, Message.of("core.curtailment.noRebate", start, cause.label()));
    }

    /** The hours of this curtailment that fall in a line's time. */
    public CalendarOrCountFact hoursIn(HourRange lineTime) {
        return new CalendarOrCountFact(
                "t", time.hoursSharedWith(lineTime), Unit.HOUR, Message.of("core.curtailment.hoursInLine", start));
    }
}
