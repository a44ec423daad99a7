package pl.tariffworkbench.analysis.compare;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.GroupKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.Kind;
import pl.tariffworkbench.domain.input.ListKind;
import pl.tariffworkbench.domain.input.MapKind;
import pl.tariffworkbench.domain.input.NumberKind;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.storage.BookingFields;
import pl.tariffworkbench.domain.storage.BookingRule;
import pl.tariffworkbench.domain.tariff.CellAddress;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * An item, made ready to be priced under any version of its family.
 *
 * @param inputs with no switch to another version among their changes
 * @param home the version that gives the item's packages their size and its quantities their units
 */
record RepriceableItem(Rule rule, Value.Entries inputs, TariffVersion home) {

    /**
     * The item under one version.
     *
     * @param net at equal volume, with each line rounded
     */
    record Price(Outcome.Settled settled, BigDecimal net) {}

    /** Throws a {@code RefusalException} where the version cannot price the item. */
    Price under(TariffVersion version) {
        Outcome outcome = OutcomeBuilder.settle(rule, version.id(), inputs, new TariffLibrary(List.of(version)));
        if (outcome instanceof Outcome.Refused refused) {
            Refusal refusal = refused.refusal();
            throw new RefusalException(refusal.clause(), refusal.field(), refusal.message());
        }
        // Every line of a booking in packages is proportional to their number, which may thus be a fraction.
        Rational scale = packagesForOne(version);
        BigDecimal net = outcome.lines().stream()
                .map(line -> line.working().value().times(scale).round(Money.PLACES))
                .reduce(Money.ZERO, BigDecimal::add);
        return new Price((Outcome.Settled) outcome, net);
    }

    /** Empty unless the item is a storage booking in packages. */
    Optional<BigDecimal> packages() {
        return inputs.find(BookingFields.PACKAGES.name())
                .filter(value -> rule.id().equals(BookingRule.ID))
                .map(value -> value instanceof Value.Numeric numeric ? numeric.number() : null);
    }

    /** How many of a version's packages hold the volume of one of the item's. */
    Rational packagesForOne(TariffVersion version) {
        return packages().isEmpty() ? Rational.ONE : packageSize(home).dividedBy(packageSize(version));
    }

    Rational packageSize(TariffVersion version) {
        CellAddress size = VolumeBasis.packageSize(group(version));
        return Figures.of(version)
                .number(size.table(), size.row(), size.column())
                .positive()
                .value();
    }

    /** The storage group's id, whichever of its names the item uses. */
    String group(TariffVersion version) {
        return Inputs.of(inputs, version, notice -> {}).get(BookingFields.GROUP);
    }

    /** Refuses a version that would read the item's numbers in other units, such as kWh for m³. */
    void checkUnits(TariffVersion version) {
        Inputs atHome = Inputs.of(inputs, home, notice -> {});
        Inputs there = Inputs.of(inputs, version, notice -> {});
        for (Field<?> field : rule.fields()) {
            if (inputs.find(field.name()).isEmpty()) {
                continue;
            }
            for (NumberKind number : numbersIn(field.kind()).toList()) {
                Unit given = number.unit().apply(atHome);
                Unit read = number.unit().apply(there);
                if (given != read) {
                    throw there.refusal(field, "", Message.of("compare.remark.otherUnit", given.code(), read.code()));
                }
            }
        }
    }

    private static Stream<NumberKind> numbersIn(Kind<?> kind) {
        if (kind instanceof ListKind<?> list) {
            return numbersIn(list.element());
        }
        if (kind instanceof MapKind<?, ?> map) {
            return numbersIn(map.entry().kind());
        }
        if (kind instanceof GroupKind group) {
            return group.fields().stream().flatMap(field -> numbersIn(field.kind()));
        }
        return kind instanceof NumberKind number ? Stream.of(number) : Stream.empty();
    }
}
