package pl.tariffworkbench.analysis.compare;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/** Converts a rate to another unit: a price per m³ to one per kWh, or złoty to grosz. */
final class RateUnitConverter {

    /** A unit's value in złoty per kWh or per m³, either of gas or of hourly capacity. */
    private record Scale(boolean ofCapacity, boolean perCubicMetre, String zloty) {}

    private static final Map<Unit, Scale> SCALES = Map.of(
            Unit.PLN_PER_M3, new Scale(false, true, "1"),
            Unit.PLN_PER_KWH, new Scale(false, false, "1"),
            Unit.GROSZ_PER_KWH, new Scale(false, false, "0.01"),
            Unit.PLN_PER_MWH, new Scale(false, false, "0.001"),
            Unit.PLN_PER_M3_CAPACITY_HOUR, new Scale(true, true, "1"),
            Unit.PLN_PER_KWH_CAPACITY_HOUR, new Scale(true, false, "1"),
            Unit.GROSZ_PER_KWH_CAPACITY_HOUR, new Scale(true, false, "0.01"),
            Unit.PLN_PER_MWH_CAPACITY_HOUR, new Scale(true, false, "0.001"));

    private RateUnitConverter() {}

    static boolean needFactor(Unit from, Unit to) {
        Scale source = SCALES.get(from);
        Scale target = SCALES.get(to);
        return source != null && target != null && source.perCubicMetre() != target.perCubicMetre();
    }

    /** The factor is in kWh/m³. Empty where the units measure different things, or need a factor that is not given. */
    static Optional<Rational> convert(Rational rate, Unit from, Unit to, @Nullable BigDecimal factor) {
        if (from == to) {
            return Optional.of(rate);
        }
        Scale source = SCALES.get(from);
        Scale target = SCALES.get(to);
        if (source == null || target == null || source.ofCapacity() != target.ofCapacity()) {
            return Optional.empty();
        }
        Rational scaled =
                rate.times(Rational.of(new BigDecimal(source.zloty()).divide(new BigDecimal(target.zloty()))));
        if (!needFactor(from, to)) {
            return Optional.of(scaled);
        }
        return Optional.ofNullable(factor)
                .map(Rational::of)
                .map(energy -> source.perCubicMetre() ? scaled.dividedBy(energy) : scaled.times(energy));
    }
}
