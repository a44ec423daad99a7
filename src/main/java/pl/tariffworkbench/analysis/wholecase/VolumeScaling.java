package pl.tariffworkbench.analysis.wholecase;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.analysis.repricing.InputScaling;
import pl.tariffworkbench.analysis.whatif.VersionOverlay;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.distribution.DistributionBillRule;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.MapFieldKind;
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

/** Changes what items book or take by a percentage. One-off fees, overruns and rebates on their own stay as they are. */
record VolumeScaling(BigDecimal percent) {
    private static final Set<Unit> GAS = EnumSet.of(Unit.M3, Unit.KWH, Unit.MWH, Unit.GJ);
    private static final Set<Unit> CAPACITY =
            EnumSet.of(Unit.M3_PER_HOUR, Unit.KWH_PER_HOUR, Unit.MWH_PER_HOUR, Unit.MWH_PER_DAY, Unit.MWH_PER_YEAR);

    /** A supply takes more gas under the same contract capacity. A version's own rule with no gas books more capacity. */
    Item inInputs(Item item, TariffVersion version, RuleRegistry rules) {
        Optional<Rule> rule = rules.find(item.rule())
                .filter(found -> found.id().equals(DistributionBillRule.ID) || !rules.isBuiltIn(found.id()));
        if (percent.signum() == 0 || rule.isEmpty()) {
            return item;
        }
        List<Field<?>> fields = rule.get().fieldsUnder(version);
        Inputs inputs = Inputs.of(item.inputs(), version, notice -> {});
        Walk gas = new Walk(GAS);
        Value.Entries scaled = gas.entries(fields, inputs);
        return item.withInputs(gas.found ? scaled : new Walk(CAPACITY).entries(fields, inputs));
    }

    /** Storage and transit are scaled in the workings, since 10% more of four packages cannot be booked. */
    Outcome inWorkings(Item item, Outcome outcome) {
        boolean booking = item.uses(StorageBookingRule.ID) || item.uses(TransitBookingRule.ID);
        if (percent.signum() == 0 || !booking || !(outcome instanceof Outcome.Settled settled)) {
            return outcome;
        }
        Term factor = new Term.Constant(VersionOverlay.raised(BigDecimal.ONE, percent));
        return InputScaling.apply(
                settled,
                input -> GAS.contains(input.unit())
                        || CAPACITY.contains(input.unit())
                        || input.path().equals(StorageBookingFields.PACKAGES.name()),
                booked -> booked.times(factor),
                "revenue.symbol.scaled");
    }

    /** Scales every number in some units, down to the cells of tables. */
    private final class Walk {
        private final Set<Unit> units;
        private boolean found;

        Walk(Set<Unit> units) {
            this.units = units;
        }

        Value.Entries entries(List<Field<?>> fields, Inputs inputs) {
            Map<String, Value> result = new LinkedHashMap<>(inputs.values().byName());
            fields.forEach(field ->
                    result.computeIfPresent(field.name(), (name, value) -> value(field, field.kind(), value, inputs)));
            return new Value.Entries(result);
        }

        private Value value(Field<?> field, FieldKind<?> kind, Value value, Inputs inputs) {
            return switch (kind.type()) {
                case NUMBER ->
                    value instanceof Value.Numeric given ? number((NumberFieldKind) kind, given, inputs) : value;
                case LIST ->
                    value instanceof Value.Sequence rows ? list(field, (ListFieldKind<?>) kind, rows, inputs) : value;
                case GROUP ->
                    value instanceof Value.Entries members
                            ? entries(
                                    ((CompositeFieldKind) kind).fields(), inputs.nested(members, inputs.placeOf(field)))
                            : value;
                case MAP ->
                    value instanceof Value.Entries members
                            ? map(field, (MapFieldKind<?, ?>) kind, members, inputs)
                            : value;
                case TEXT, FLAG, CHOICE, DAY, MONTH, MOMENT -> value;
            };
        }

        private Value number(NumberFieldKind kind, Value.Numeric given, Inputs inputs) {
            Optional<Unit> unit = RefusalException.attempt(() -> kind.unit().apply(inputs));
            return unit.filter(units::contains).isPresent() ? scaled(kind, given.number()) : given;
        }

        private Value list(Field<?> field, ListFieldKind<?> kind, Value.Sequence rows, Inputs inputs) {
            return Value.of(rows.values().stream()
                    .map(row -> value(field, kind.element(), row, inputs))
                    .toList());
        }

        private Value map(Field<?> field, MapFieldKind<?, ?> kind, Value.Entries members, Inputs inputs) {
            Map<String, Value> result = new LinkedHashMap<>(members.byName());
            result.replaceAll((key, entry) -> value(field, kind.entry().kind(), entry, inputs));
            return new Value.Entries(result);
        }

        private Value scaled(NumberFieldKind kind, BigDecimal number) {
            found = true;
            BigDecimal raised = VersionOverlay.raised(number, percent);
            return Value.of(kind.wholeOnly() ? raised.setScale(0, RoundingMode.HALF_UP) : raised);
        }
    }
}
