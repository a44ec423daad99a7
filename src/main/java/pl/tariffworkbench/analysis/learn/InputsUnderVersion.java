package pl.tariffworkbench.analysis.learn;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.input.DayKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.InputLocation;
import pl.tariffworkbench.domain.input.InputRewriter;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.Kind;
import pl.tariffworkbench.domain.input.MomentKind;
import pl.tariffworkbench.domain.input.MonthKind;
import pl.tariffworkbench.domain.input.NumberKind;
import pl.tariffworkbench.domain.network.SupplyLevelsRule;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** An item's inputs some months later, in the units of another version. */
final class InputsUnderVersion {

    /** An example in m³ is retold in kWh by the ratio of the tariffs' own limits: 10 m³/h became 110 kWh/h. */
    private static final BigDecimal KWH_IN_M3 = BigDecimal.valueOf(11);

    private static final int MONTHS_IN_YEAR = 12;

    private static final Set<Unit> VOLUME_UNITS = Set.of(Unit.M3, Unit.M3_PER_HOUR, Unit.M3_PER_YEAR);
    private static final Set<Unit> ENERGY_UNITS = Set.of(Unit.KWH, Unit.KWH_PER_HOUR, Unit.KWH_PER_YEAR);

    private final Value.Entries values;
    private final Inputs underSource;
    private final Inputs underTarget;
    private final int months;

    InputsUnderVersion(Value.Entries values, TariffVersion source, TariffVersion target, int months) {
        this.values = values;
        this.underSource = Inputs.of(values, source, notice -> {});
        this.underTarget = Inputs.of(values, target, notice -> {});
        this.months = months;
    }

    /** A value that cannot be read stays as it is. */
    Value.Entries of(List<Field<?>> fields) {
        Value.Entries moved = new InputRewriter(this::move).rewriteIn(values, fields);
        String year = SupplyLevelsRule.YEAR.name();
        if (fields.contains(SupplyLevelsRule.YEAR) && values.find(year).orElse(null) instanceof Value.Numeric old) {
            return moved.with(year, Value.of(old.number().add(BigDecimal.valueOf(months / MONTHS_IN_YEAR))));
        }
        return moved;
    }

    private Value move(Kind<?> kind, Value value) {
        InputLocation place = new InputLocation("", LocalText.verbatim(""), underSource);
        return switch (kind.type()) {
            case TEXT, FLAG, CHOICE, GROUP, LIST, MAP -> value;
            case NUMBER -> value instanceof Value.Numeric number ? convert((NumberKind) kind, number) : value;
            case DAY ->
                RefusalException.attempt(() -> ((DayKind) kind).read(value, place))
                        .<Value>map(day -> Value.of(move(day)))
                        .orElse(value);
            case MONTH ->
                RefusalException.attempt(() -> ((MonthKind) kind).read(value, place))
                        .<Value>map(month -> Value.of(month.plusMonths(months).toString()))
                        .orElse(value);
            case MOMENT ->
                RefusalException.attempt(() -> ((MomentKind) kind).read(value, place))
                        .<Value>map(moment -> Value.of(move(moment.toLocalDate())
                                .atTime(moment.toLocalTime())
                                .toString()))
                        .orElse(value);
        };
    }

    private Value convert(NumberKind kind, Value.Numeric number) {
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
