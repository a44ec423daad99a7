package pl.tariffworkbench.analysis.wholecase;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import pl.tariffworkbench.analysis.repricing.InputScalingInWorkings;
import pl.tariffworkbench.analysis.whatif.FigureOverrideApplier;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.distribution.DistributionBillRule;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.NestedInputValueMapper;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleRegistry;
import pl.tariffworkbench.domain.storage.StorageBookingFields;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.transit.TransitBookingRule;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** Scales the gas or capacity of items by a percentage. Separate one-off fees, overruns and rebates are not scaled. */
record VolumeScaling(BigDecimal percent) {
    private static final Set<Unit> GAS = EnumSet.of(Unit.M3, Unit.KWH, Unit.MWH, Unit.GJ);
    private static final Set<Unit> CAPACITY =
            EnumSet.of(Unit.M3_PER_HOUR, Unit.KWH_PER_HOUR, Unit.MWH_PER_HOUR, Unit.MWH_PER_DAY, Unit.MWH_PER_YEAR);

    /**
     * Scales a distribution bill's gas, but not its capacity. An own rule's capacity is scaled if it has no gas input.
     */
    Item inInputs(Item item, TariffVersion version, RuleRegistry rules) {
        Optional<Rule> rule = rules.find(item.rule())
                .filter(found -> found.id().equals(DistributionBillRule.ID) || !rules.isBuiltIn(found.id()));
        if (percent.signum() == 0 || rule.isEmpty()) {
            return item;
        }
        List<Field<?>> fields = rule.get().fieldsUnder(version);
        Inputs inputs = Inputs.of(item.inputs(), version);
        return scaled(GAS, fields, inputs)
                .or(() -> scaled(CAPACITY, fields, inputs))
                .map(item::withInputs)
                .orElse(item);
    }

    /** Storage and transit are scaled in the workings, since 10% more of four packages cannot be booked. */
    Outcome inWorkings(Item item, Outcome outcome) {
        boolean booking = item.uses(StorageBookingRule.ID) || item.uses(TransitBookingRule.ID);
        if (percent.signum() == 0 || !booking || !(outcome instanceof Outcome.Settled settled)) {
            return outcome;
        }
        Term factor = new Term.Constant(FigureOverrideApplier.raised(BigDecimal.ONE, percent));
        return InputScalingInWorkings.apply(
                settled,
                input -> GAS.contains(input.unit())
                        || CAPACITY.contains(input.unit())
                        || input.path().equals(StorageBookingFields.PACKAGES.name()),
                booked -> booked.times(factor),
                "revenue.symbol.scaled");
    }

    /** Scales every number that has one of the units, including table cells. Empty if there is no such number. */
    private Optional<Value.Entries> scaled(Set<Unit> units, List<Field<?>> fields, Inputs inputs) {
        AtomicBoolean found = new AtomicBoolean();
        NestedInputValueMapper scaling = new NestedInputValueMapper((kind, value) -> {
            if (kind instanceof NumberFieldKind number
                    && value instanceof Value.Numeric given
                    && isIn(units, number, inputs)) {
                found.set(true);
                BigDecimal raised = FigureOverrideApplier.raised(given.number(), percent);
                return Value.of(number.wholeOnly() ? raised.setScale(0, RoundingMode.HALF_UP) : raised);
            }
            return value;
        });
        Value.Entries scaled = scaling.rewriteIn(inputs.values(), fields);
        return found.get() ? Optional.of(scaled) : Optional.empty();
    }

    /** In these rules a unit depends on the item's own inputs, never on those of a row. */
    private static boolean isIn(Set<Unit> units, NumberFieldKind kind, Inputs inputs) {
        return RefusalException.attempt(() -> units.contains(kind.unit().apply(inputs)))
                .orElse(false);
    }
}
