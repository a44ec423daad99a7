package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;

import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.common.ConversionFactorField;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Turns given quantities and capacities into billed ones: whole units (1.7), and kWh from m³ where the item gives a
 * conversion factor.
 */
final class BilledQuantityConverter {

    static final Field<Input> CONVERSION = optional("distribution.field.conversionFactor", ConversionFactorField.KIND)
            .refusedUnless(
                    inputs -> SharedDistributionFields.tariff(inputs).measure() == VolumeOrEnergyBasis.ENERGY,
                    Message.of("version.refusal.factorInVolume"));

    private static final int MOST_PLACES = 6;

    private BilledQuantityConverter() {}

    /** A billed quantity as the item gives it: in m³ with a conversion factor, else in the version's unit. */
    static NumberFieldKind quantity(String symbol) {
        return nonNegative(symbol, Unit.NONE)
                .unitFrom(inputs -> given(
                                inputs, SharedDistributionFields.tariff(inputs).measure())
                        .quantity());
    }

    static VolumeOrEnergyBasis given(Inputs inputs, VolumeOrEnergyBasis withoutFactor) {
        return inputs.item().has(CONVERSION) ? VolumeOrEnergyBasis.VOLUME : withoutFactor;
    }

    /**
     * Rounds to a whole number. One that is already whole is returned as it is, so most workings need no extra step.
     */
    static Term.Symbolic whole(Input given) {
        if (given.value().fitsIn(0)) {
            return given;
        }
        return given.as(given.symbol() + "′")
                .rounded(0)
                .named(given.symbol(), given.unit(), "distribution.symbol.whole", given.meaning());
    }

    /** A given quantity, whole and in the version's unit. */
    static Term.Symbolic billed(Input given, Inputs inputs) {
        return billed(metered(given, inputs), given.symbol(), inputs);
    }

    /** A given quantity, whole and in the unit in which it was given. */
    static Term.Symbolic metered(Input given, Inputs inputs) {
        return whole(inputs.has(CONVERSION) ? given.as("V") : given);
    }

    /** A metered quantity in the version's unit, whole. */
    static Term.Symbolic billed(Term.Symbolic metered, String symbol, Inputs inputs) {
        return inputs.find(CONVERSION)
                .<Term.Symbolic>map(factor -> inEnergy(metered, factor(factor, inputs), symbol))
                .orElse(metered);
    }

    /** A given quantity as energy, for a version that keeps decimals of a kWh (tariff regulation, § 21(3)). */
    static Term.Symbolic billedToPlaces(Input given, Figure places, Inputs inputs) {
        Optional<Input> factor = inputs.find(CONVERSION);
        if (given.value().fitsIn(places.countBetween(0, MOST_PLACES)) && factor.isEmpty()) {
            return given;
        }
        Term energy =
                factor.map(found -> given.as("V").times(factor(found, inputs))).orElse(given.as(given.symbol() + "′"));
        return energy.rounded(places).named(given.symbol(), Unit.KWH, "distribution.symbol.roundedEnergy");
    }

    /** The conversion factor, rounded if the version sets its decimal places (tariff regulation, § 38(2a)). */
    private static Term factor(Input given, Inputs inputs) {
        return SharedDistributionFields.tariff(inputs)
                .conversionPlaces()
                .filter(places -> !given.value().fitsIn(places.countBetween(0, MOST_PLACES)))
                .map(given::rounded)
                .orElse(given);
    }

    static Step inEnergy(Term volume, Term factor, String symbol) {
        return volume.times(factor).rounded(0).named(symbol, Unit.KWH, "distribution.symbol.energy");
    }
}
