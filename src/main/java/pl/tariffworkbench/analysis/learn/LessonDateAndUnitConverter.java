package pl.tariffworkbench.analysis.learn;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.input.DateTimeFieldKind;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.InputLocation;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.MonthFieldKind;
import pl.tariffworkbench.domain.input.NestedInputValueMapper;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.network.ShortageSupplyLevelsRule;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** Shifts the dates in an item's inputs by some months, and converts its quantities to another version's units. */
final class LessonDateAndUnitConverter {

    /** The factor from m³ to kWh, taken from the tariffs' own limits: 10 m³/h became 110 kWh/h. */
    private static final BigDecimal KWH_IN_M3 = BigDecimal.valueOf(11);

    private static final int MONTHS_IN_YEAR = 12;

    private static final Set<Unit> VOLUME_UNITS = Set.of(Unit.M3, Unit.M3_PER_HOUR, Unit.M3_PER_YEAR);
    private static final Set<Unit> ENERGY_UNITS = Set.of(Unit.KWH, Unit.KWH_PER_HOUR, Unit.KWH_PER_YEAR);

    private final Value.Entries values;
    private final Inputs underSource;
    private final Inputs underTarget;
    private final int months;

    LessonDateAndUnitConverter(Value.Entries values, TariffVersion source, TariffVersion target, int months) {
        this.values = values;
        this.underSource = Inputs.of(values, source);
        this.underTarget = Inputs.of(values, target);
        this.months = months;
    }

    /** A value that cannot be read stays as it is. */
    Value.Entries convert(List<Field<?>> fields) {
        NestedInputValueMapper rewriter = new NestedInputValueMapper((kind, value) ->
                RefusalException.attempt(() -> convert(kind, value)).orElse(value));
        Value.Entries moved = rewriter.rewriteIn(values, fields);
        String year = ShortageSupplyLevelsRule.YEAR.name();
        return values.number(year)
                .filter(any -> fields.contains(ShortageSupplyLevelsRule.YEAR))
                .map(old -> moved.with(year, Value.of(old.add(BigDecimal.valueOf(months / MONTHS_IN_YEAR)))))
                .orElse(moved);
    }

    private Value convert(FieldKind<?> kind, Value value) {
        InputLocation place = new InputLocation("", BilingualText.verbatim(""), underSource);
        return switch (kind.type()) {
            case TEXT, FLAG, CHOICE, GROUP, LIST, MAP -> value;
            case NUMBER -> value instanceof Value.Numeric number ? inTargetUnit((NumberFieldKind) kind, number) : value;
            case DAY -> Value.of(move(((DayFieldKind) kind).read(value, place)));
            case MONTH -> {
                YearMonth month = ((MonthFieldKind) kind).read(value, place);
                yield Value.of(month.plusMonths(months).toString());
            }
            case MOMENT -> {
                LocalDateTime moment =
                        ((DateTimeFieldKind) kind).read(value, place).toLocalDateTime();
                yield Value.of(moment.with(move(moment.toLocalDate())).toString());
            }
        };
    }

    private Value inTargetUnit(NumberFieldKind kind, Value.Numeric number) {
        boolean becameEnergy = VOLUME_UNITS.contains(kind.unit().apply(underSource))
                && ENERGY_UNITS.contains(kind.unit().apply(underTarget));
        return becameEnergy ? Value.of(number.number().multiply(KWH_IN_M3)) : number;
    }

    /** A month's last day stays its last, and the weekend of a clock change stays that weekend. */
    private LocalDate move(LocalDate day) {
        LocalDate later = day.plusMonths(months);
        if (day.getDayOfMonth() == day.lengthOfMonth()) {
            return YearMonth.from(later).atEndOfMonth();
        }
        return clockChangeIn(YearMonth.from(day))
                .filter(change -> day.equals(change) || day.plusDays(1).equals(change))
                .flatMap(change -> clockChangeIn(YearMonth.from(later))
                        .map(moved -> moved.minusDays(ChronoUnit.DAYS.between(day, change))))
                .orElse(later);
    }

    private static Optional<LocalDate> clockChangeIn(YearMonth month) {
        Instant start = month.atDay(1).atStartOfDay(GasCalendar.POLAND).toInstant();
        return Optional.ofNullable(GasCalendar.POLAND.getRules().nextTransition(start))
                .map(change -> change.getDateTimeBefore().toLocalDate())
                .filter(day -> YearMonth.from(day).equals(month));
    }
}
