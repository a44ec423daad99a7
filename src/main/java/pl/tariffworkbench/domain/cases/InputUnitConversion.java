package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import pl.tariffworkbench.domain.common.ConversionFactorField;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.MapFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** Converts an item's inputs whose units differ between two versions, as from m³ to kWh. */
public record InputUnitConversion(Rule rule, Value.Entries values, TariffVersion before, TariffVersion after) {

    /** Each unit with the one that multiplying by the conversion factor turns it into. */
    private static final Map<Unit, Unit> TIMES_FACTOR = Map.ofEntries(
            Map.entry(Unit.M3, Unit.KWH),
            Map.entry(Unit.M3_PER_HOUR, Unit.KWH_PER_HOUR),
            Map.entry(Unit.M3_PER_YEAR, Unit.KWH_PER_YEAR),
            Map.entry(Unit.PLN_PER_KWH, Unit.PLN_PER_M3));

    private static final int PRICE_PLACES = 5;

    /** A field, or a column of a table, whose unit changes. */
    public record Changed(Message label, Unit from, Unit to) {

        boolean isConvertible() {
            return TIMES_FACTOR.get(from) == to || TIMES_FACTOR.get(to) == from;
        }
    }

    /** The given inputs whose unit changes. Unconverted, their numbers would silently be read in the new unit. */
    public List<Changed> changed() {
        Set<Changed> found = new LinkedHashSet<>();
        rewrite(withoutUnusedFactor(values), (changed, number) -> {
            found.add(changed);
            return number;
        });
        return List.copyOf(found);
    }

    public boolean isConvertible() {
        return changed().stream().allMatch(Changed::isConvertible);
    }

    /** The conversion factor that the item already gives, in kWh/m³. */
    public Optional<BigDecimal> knownFactor() {
        return factorField().flatMap(field -> values.number(field.name()));
    }

    /** The inputs for the new version. Where the rule takes the factor itself, metered volumes stay as they were read. */
    public Value.Entries converted(BigDecimal factor) {
        Value.Entries target = factorField()
                .filter(field -> applies(field, inputs(values, after)))
                .map(field -> values.with(field.name(), Value.of(factor)))
                .orElseGet(() -> withoutUnusedFactor(values));
        return rewrite(target, (changed, number) -> {
            boolean isPrice = changed.to() == Unit.PLN_PER_KWH || changed.to() == Unit.PLN_PER_M3;
            Rational result = TIMES_FACTOR.get(changed.from()) == changed.to()
                    ? Rational.of(number).times(Rational.of(factor))
                    : Rational.of(number).dividedBy(Rational.of(factor));
            return result.round(isPrice ? PRICE_PLACES : 0);
        });
    }

    private Value.Entries withoutUnusedFactor(Value.Entries given) {
        return factorField()
                .filter(field -> !applies(field, inputs(given, after)))
                .map(field -> given.without(field.name()))
                .orElse(given);
    }

    private Optional<Field<?>> factorField() {
        return rule.fields().stream()
                .filter(field -> field.kind().equals(ConversionFactorField.KIND) && !field.isRequired())
                .findFirst();
    }

    private static boolean applies(Field<?> field, Inputs inputs) {
        return RefusalException.attempt(() -> field.appliesTo(inputs)).orElse(false);
    }

    private static Inputs inputs(Value.Entries given, TariffVersion version) {
        return Inputs.of(given, version);
    }

    private Value.Entries rewrite(Value.Entries target, BiFunction<Changed, BigDecimal, BigDecimal> change) {
        return new Walk(inputs(values, before), inputs(target, after), change).entries(rule.fields(), target);
    }

    /** Visits every number, with the inputs around it as each version reads them. */
    private record Walk(Inputs before, Inputs after, BiFunction<Changed, BigDecimal, BigDecimal> change) {

        Value.Entries entries(List<Field<?>> fields, Value.Entries given) {
            Map<String, Value> result = new LinkedHashMap<>(given.byName());
            fields.forEach(
                    field -> result.computeIfPresent(field.name(), (name, value) -> value(field, field.kind(), value)));
            return new Value.Entries(result);
        }

        private Value value(Field<?> field, FieldKind<?> kind, Value value) {
            return switch (kind.type()) {
                case NUMBER ->
                    value instanceof Value.Numeric numeric ? number(field, (NumberFieldKind) kind, numeric) : value;
                case LIST -> value instanceof Value.Sequence rows ? list(field, (ListFieldKind<?>) kind, rows) : value;
                case GROUP ->
                    value instanceof Value.Entries group ? group(field, (CompositeFieldKind) kind, group) : value;
                case MAP -> value instanceof Value.Entries map ? map(field, (MapFieldKind<?, ?>) kind, map) : value;
                case TEXT, FLAG, CHOICE, DAY, MONTH, MOMENT -> value;
            };
        }

        private Value list(Field<?> field, ListFieldKind<?> kind, Value.Sequence rows) {
            return Value.of(rows.values().stream()
                    .map(row -> value(field, kind.element(), row))
                    .toList());
        }

        private Value group(Field<?> field, CompositeFieldKind kind, Value.Entries group) {
            Inputs groupBefore = before.nested(group, before.placeOf(field));
            Inputs groupAfter = after.nested(group, after.placeOf(field));
            return new Walk(groupBefore, groupAfter, change).entries(kind.fields(), group);
        }

        private Value map(Field<?> field, MapFieldKind<?, ?> kind, Value.Entries map) {
            Map<String, Value> result = new LinkedHashMap<>(map.byName());
            result.replaceAll((key, entry) -> value(field, kind.entry().kind(), entry));
            return new Value.Entries(result);
        }

        private Value number(Field<?> field, NumberFieldKind kind, Value.Numeric given) {
            return RefusalException.attempt(() -> new Changed(
                            field.label(),
                            kind.unit().apply(before),
                            kind.unit().apply(after)))
                    .filter(changed -> changed.from() != changed.to())
                    .map(changed -> Value.of(change.apply(changed, given.number())))
                    .orElse(given);
        }
    }
}
