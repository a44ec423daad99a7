package pl.tariffworkbench.analysis.learn;

import java.math.BigDecimal;
import java.time.LocalDate;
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
import pl.tariffworkbench.domain.input.InputRewriter;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.MonthFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.network.ShortageSupplyLevelsRule;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** An item's inputs some months later, in the units of another version. */
final class LessonDateAndUnitConverter {

    /** An example in m³ is retold in kWh by the ratio of the tariffs' own limits: 10 m³/h became 110 kWh/h. */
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
        this.underSource = Inputs.of(values, source, notice -> {});
        this.underTarget = Inputs.of(values, target, notice -> {});
        this.months = months;
    }

    /** A value that cannot be read stays as it is. */
    Value.Entries of(List<Field<?>> fields) {
        Value.Entries moved = new InputRewriter(this::move).rewriteIn(values, fields);
        String year = ShortageSupplyLevelsRule.YEAR.name();
        if (fields.contains(ShortageSupplyLevelsRule.YEAR)
                && values.find(year).orElse(null) instanceof Value.Numeric old) {
            return moved.with(year, Value.of(old.number().add(BigDecimal.valueOf(months / MONTHS_IN_YEAR))));
        }
        return moved;
    }

    private Value move(FieldKind<?> kind, Value value) {
        InputLocation place = new InputLocation("", BilingualText.verbatim(""), underSource);
        return switch (kind.type()) {
            case TEXT, FLAG, CHOICE, GROUP, LIST, MAP -> value;
            case NUMBER -> value instanceof Value.Numeric number ? convert((NumberFieldKind) kind, number) : value;
            case DAY ->
                RefusalException.attempt(() -> ((DayFieldKind) kind).read(value, place))
                        .<Value>map(day -> Value.of(move(day)))
                        .orElse(value);
            case MONTH ->
                RefusalException.attempt(() -> ((MonthFieldKind) kind).read(value, place))
                        .<Value>map(month -> Value.of(month.plusMonths(months).toString()))
                        .orElse(value);
            case MOMENT ->
                RefusalException.attempt(() -> ((DateTimeFieldKind) kind).read(value, place))
                        .<Value>map(moment -> Value.of(move(moment.toLocalDate())
                                .atTime(moment.toLocalTime())
                                .toString()))
                        .orElse(value);
        };
    }

    private Value convert(NumberFieldKind kind, Value.Numeric number) {
        boolean becameEnergy = RefusalException.attempt(
                        () -> VOLUME_UNITS.contains(kind.unit().apply(underSource))
                                && ENERGY_UNITS.contains(kind.unit().apply(underTarget)))
                .orElse(false);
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
        return Optional.ofNullable(GasCalendar.POLAND
                        .getRules()
                        .nextTransition(
                                month.atDay(1).atStartOfDay(GasCalendar.POLAND).toInstant()))
                .map(change -> change.getDateTimeBefore().toLocalDate())
                .filter(day -> YearMonth.from(day).equals(month));
    }
}
