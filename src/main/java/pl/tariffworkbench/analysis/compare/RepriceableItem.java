package pl.tariffworkbench.analysis.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.cases.UnitChange;
import pl.tariffworkbench.domain.distribution.SupplyFields;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.storage.BookingFields;
import pl.tariffworkbench.domain.storage.BookingRule;
import pl.tariffworkbench.domain.tariff.CellAddress;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** An item, made ready to be priced under any version of its family. */
public final class RepriceableItem {
    /** Storage and distribution give their group the same name. */
    private static final String GROUP = BookingFields.GROUP.name();

    /**
     * The item under one version.
     *
     * @param scale how many of the version's packages hold the volume of one of the item's; 1 for any other item
     */
    public record Price(Value.Entries inputs, Outcome.Settled settled, Rational scale) {
        /** Every line of a booking in packages is proportional to their number, which may thus be a fraction. */
        public BigDecimal amountOf(Line line) {
            return line.working().value().times(scale).round(Money.PLACES);
        }

        /** At equal volume, with each line rounded. */
        public BigDecimal net() {
            return settled.lines().stream().map(this::amountOf).reduce(Money.ZERO, BigDecimal::add);
        }
    }

    private final Rule rule;
    private final Value.Entries inputs;
    private final TariffVersion home;
    private final GroupNames groupNames;
    private final @Nullable BigDecimal conversionFactor;

    /** The home version gives the item's packages their size and its quantities their units. */
    RepriceableItem(
            Rule rule,
            Value.Entries inputs,
            TariffVersion home,
            GroupNames groupNames,
            @Nullable BigDecimal conversionFactor) {
        this.rule = rule;
        this.inputs = inputs;
        this.home = home;
        this.groupNames = groupNames;
        this.conversionFactor = conversionFactor;
    }

    TariffVersion home() {
        return home;
    }

    /** Throws a {@code RefusalException} where the version cannot price the item. */
    public Price under(TariffVersion version) {
        Value.Entries mapped = inputsUnder(version);
        Rational scale = RefusalException.attempt(() -> packagesForOne(version)).orElse(null);
        if (scale != null && !scale.equals(Rational.ONE)) {
            Rational converted = Rational.of(packages().orElseThrow()).times(scale);
            if (converted.fitsIn(0)) {
                mapped = mapped.with(BookingFields.PACKAGES.name(), Value.of(converted.round(0)));
                scale = Rational.ONE;
            }
        }
        Outcome outcome = OutcomeBuilder.settle(rule, version.id(), mapped, new TariffLibrary(List.of(version)));
        if (outcome instanceof Outcome.Refused refused) {
            Refusal refusal = refused.refusal();
            throw new RefusalException(refusal.clause(), refusal.field(), refusal.message());
        }
        // The rule's own refusal is the clearer one, so a package of unknown size is refused only after it.
        return new Price(mapped, (Outcome.Settled) outcome, scale == null ? packagesForOne(version) : scale);
    }

    /** Why a version does not price the item. A group that it lacks is said to be so, without a list of all the others. */
    public Message describe(Refusal refusal, TariffVersion version) {
        Message reason = missingGroup(refusal, version)
                .map(group -> Message.of("compare.remark.noGroup", Value.of(group)))
                .orElseGet(refusal::cited);
        return Message.of("compare.remark.refused", version.name(), reason);
    }

    /** What had to be changed in the item for the version to read it, other than its number of packages. */
    public List<Message> adaptationsTo(TariffVersion version) {
        List<Message> remarks = new ArrayList<>();
        substituteGroup(version)
                .ifPresent(group -> remarks.add(Message.of(
                        "compare.remark.successor", version.name(), givenGroup().orElseThrow(), group)));
        UnitChange units = unitChange(version);
        if (!version.equals(home) && !units.changed().isEmpty()) {
            factorFor(units)
                    .ifPresent(factor -> remarks.add(Message.of(
                            "compare.remark.unitConverted", version.name(), Quantity.of(factor, Unit.KWH_PER_M3))));
        }
        return remarks;
    }

    /** Empty unless the item is a storage booking in packages. */
    Optional<BigDecimal> packages() {
        return inputs.find(BookingFields.PACKAGES.name())
                .filter(value -> rule.id().equals(BookingRule.ID))
                .map(value -> value instanceof Value.Numeric numeric ? numeric.number() : null);
    }

    /** How many of a version's packages hold the volume of one of the item's. */
    Rational packagesForOne(TariffVersion version) {
        return packages().isEmpty() || version.equals(home)
                ? Rational.ONE
                : packageSize(home).dividedBy(packageSize(version));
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
        return Inputs.of(withGroupOf(version), version, notice -> {}).get(BookingFields.GROUP);
    }

    private Optional<String> missingGroup(Refusal refusal, TariffVersion version) {
        return givenGroup()
                .filter(group -> refusal.field().equals(GROUP)
                        && substituteGroup(version).isEmpty()
                        && !GroupNames.offers(version, group));
    }

    /** Never lets a version read the item's numbers in other units, such as kWh for m³. */
    private Value.Entries inputsUnder(TariffVersion version) {
        // The quantities of storage and transit have the same units in every version.
        if (version.equals(home) || version.family() == Family.STORAGE || version.family() == Family.TRANSIT) {
            return withGroupOf(version);
        }
        UnitChange units = unitChange(version);
        List<UnitChange.Changed> changed = units.changed();
        if (changed.isEmpty()) {
            return withOnlyArea(units.values(), version);
        }
        BigDecimal factor = factorFor(units)
                .orElseThrow(() -> new RefusalException(
                        "",
                        Figures.TARIFF_FIELD,
                        Message.of(
                                units.isConvertible() ? "compare.remark.needsFactor" : "compare.remark.otherUnit",
                                changed.get(0).from().code(),
                                changed.get(0).to().code())));
        return withOnlyArea(units.converted(factor), version);
    }

    private UnitChange unitChange(TariffVersion version) {
        return new UnitChange(rule, withGroupOf(version), home, version);
    }

    private Optional<BigDecimal> factorFor(UnitChange units) {
        return units.knownFactor()
                .or(() -> Optional.ofNullable(conversionFactor))
                .filter(factor -> units.isConvertible());
    }

    /** An item from a version with no areas can mean only one thing where the other version has a single area. */
    private Value.Entries withOnlyArea(Value.Entries given, TariffVersion version) {
        List<String> areas = new TariffAreas(version).names();
        String area = SupplyFields.AREA.name();
        return areas.size() == 1
                        && rule.fields().contains(SupplyFields.AREA)
                        && given.find(area).isEmpty()
                ? given.with(area, Value.of(areas.get(0)))
                : given;
    }

    private Value.Entries withGroupOf(TariffVersion version) {
        return substituteGroup(version)
                .map(group -> inputs.with(GROUP, Value.of(group)))
                .orElse(inputs);
    }

    private Optional<String> substituteGroup(TariffVersion version) {
        return givenGroup().flatMap(group -> groupNames.substituteIn(version, group));
    }

    private Optional<String> givenGroup() {
        return inputs.find(GROUP).map(value -> value instanceof Value.Text text ? text.text() : null);
    }
}
