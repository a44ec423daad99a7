package pl.tariffworkbench.analysis.whatif;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.NestedInputValueMapper;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Value;

/**
 * Moves an item in time, with all its dates: its last day, curtailments, hours and monthly quantities. Changes of rates
 * stay where they are, since a tariff changes on its own day whenever the contract starts.
 */
final class ItemDateShifter {
    private static final int DAY_LETTERS = "2018-10-28".length();
    private static final int MOMENT_LETTERS = "2018-10-28T14:00".length();

    private final ItemWithVersion resolved;
    private final Optional<LocalDate> start;
    private final boolean monthly;

    ItemDateShifter(ItemWithVersion resolved) {
        this.resolved = resolved;
        List<LocalDate> days = new ArrayList<>();
        List<YearMonth> months = new ArrayList<>();
        moved(
                day -> {
                    days.add(day);
                    return day;
                },
                month -> {
                    days.add(month.atDay(1));
                    months.add(month);
                    return month;
                });
        this.start = days.stream()
                .findFirst()
                .map(first -> resolved.days().map(DayRange::from).orElse(first));
        this.monthly = !months.isEmpty()
                || resolved.period()
                        .filter(period -> DurationInDaysOrMonths.of(period).isInMonths())
                        .isPresent();
    }

    /** Empty for an item with no dates. */
    Optional<LocalDate> start() {
        return start;
    }

    /** Whether the item is counted in months, and so should move by whole months. */
    boolean isMonthly() {
        return monthly;
    }

    Value.Entries startingOn(LocalDate day) {
        LocalDate old = start.orElse(day);
        long months = ChronoUnit.MONTHS.between(YearMonth.from(old), YearMonth.from(day));
        long days = ChronoUnit.DAYS.between(old, day);
        boolean byMonths = monthly && old.plusMonths(months).equals(day);

        Value.Entries inputs = moved(
                date -> byMonths ? date.plusMonths(months) : date.plusDays(days), month -> month.plusMonths(months));
        return resolved.period()
                .filter(period -> byMonths)
                .map(period -> period.to().plusDays(1).plusMonths(months).minusDays(1))
                .map(last -> inputs.with(ServicePeriodFields.TO.name(), Value.of(last)))
                .orElse(inputs);
    }

    private Value.Entries moved(UnaryOperator<LocalDate> moveDay, UnaryOperator<YearMonth> moveMonth) {
        List<Field<?>> fields =
                Lists.without(resolved.rule().fields(), field -> field.name().equals(ItemWithVersion.CHANGES));
        return new NestedInputValueMapper(new Mover(moveDay, moveMonth)::move)
                .rewriteIn(resolved.item().inputs(), fields);
    }

    private record Mover(UnaryOperator<LocalDate> day, UnaryOperator<YearMonth> month) {
        Value move(FieldKind<?> kind, Value value) {
            return value instanceof Value.Text text ? Value.of(moveText(kind, text.text())) : value;
        }

        /** An unreadable date is left as it is, for the rule to refuse. */
        private String moveText(FieldKind<?> kind, String given) {
            String text = given.strip();
            try {
                return switch (kind.type()) {
                    case DAY -> day.apply(allowed(LocalDate.parse(text))).toString();
                    case MONTH ->
                        month.apply(YearMonth.from(allowed(YearMonth.parse(text).atDay(1))))
                                .toString();
                    case MOMENT -> text.length() >= MOMENT_LETTERS ? moveMoment(text) : given;
                    case NUMBER, TEXT, FLAG, CHOICE, GROUP, LIST, MAP -> given;
                };
            } catch (DateTimeException e) {
                return given;
            }
        }

        /** Keeps the local time. A UTC offset is dropped, since it may be wrong on the new day. */
        private String moveMoment(String text) {
            String time = text.substring(DAY_LETTERS);
            boolean hasOffset = time.matches(".*(Z|[+-]\\d\\d:\\d\\d)");
            LocalDateTime local = hasOffset
                    ? OffsetDateTime.parse(text.replace(' ', 'T'))
                            .atZoneSameInstant(GasCalendar.POLAND)
                            .toLocalDateTime()
                    : LocalDateTime.parse(text.replace(' ', 'T'));
            LocalDate moved = day.apply(allowed(local.toLocalDate()));
            return moved.equals(local.toLocalDate())
                    ? text
                    : moved.atTime(local.toLocalTime()).toString();
        }

        private static LocalDate allowed(LocalDate date) {
            if (!InputSanityLimits.allowYear(date.getYear())) {
                throw new DateTimeException("Out of range: " + date);
            }
            return date;
        }
    }
}
