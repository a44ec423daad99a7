package pl.tariffworkbench.analysis.repricing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.cases.InputUnitConversion;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.distribution.DistributionBillFields;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.storage.StorageBookingFields;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;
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
    private static final String PACKAGES = StorageBookingFields.PACKAGES.name();
    private static final String AREA = DistributionBillFields.AREA.name();

    /** The item's inputs and outcome under one version, with its packages converted to equal volume. */
    public record Price(Value.Entries inputs, Outcome.Settled settled) {

        public Money net() {
            return settled.net();
        }
    }

    private final Rule rule;
    private final Value.Entries inputs;
    private final TariffVersion ownVersion;
    private final SuccessorGroupFinder successors;
    private final RepricingMapping mapping;

    /** The group or the point, as it was typed. */
    private final Optional<String> givenGroup;

    /** The item's own version defines the size of its packages and the units of its quantities. */
    RepriceableItem(
            Rule rule,
            Value.Entries inputs,
            TariffVersion ownVersion,
            SuccessorGroupFinder successors,
            RepricingMapping mapping) {
        this.rule = rule;
        this.inputs = inputs;
        this.ownVersion = ownVersion;
        this.successors = successors;
        this.mapping = mapping;
        this.givenGroup = SuccessorGroupFinder.givenIn(inputs);
    }

    public TariffVersion ownVersion() {
        return ownVersion;
    }

    /** Throws a {@code RefusalException} where the version cannot price the item. */
    public Price under(TariffVersion version) {
        TariffLibrary alone = new TariffLibrary(List.of(version));
        return under(version, given -> OutcomeBuilder.settle(rule, version.id(), given, alone));
    }

    /** As {@link #under(TariffVersion)}, but the caller settles the converted inputs. */
    public Price under(TariffVersion version, Function<Value.Entries, Outcome> settle) {
        Value.Entries mapped = inputsUnder(version);
        Optional<Rational> whole = packages()
                .flatMap(booked ->
                        RefusalException.attempt(() -> Rational.of(booked).times(packagesForOne(version))))
                .filter(converted -> converted.fitsIn(0));
        if (whole.isPresent()) {
            mapped = mapped.with(PACKAGES, Value.of(whole.get().round(0)));
        }
        Outcome outcome = settle.apply(mapped);
        if (outcome instanceof Outcome.Refused refused) {
            throw new RefusalException(refused.refusal());
        }
        // A package of unknown size is refused only now, since the rule's own refusal would be the clearer one.
        Outcome.Settled settled = (Outcome.Settled) outcome;
        boolean fractional = packages().isPresent() && whole.isEmpty();
        return new Price(mapped, fractional ? inFractionsOfPackages(settled, version) : settled);
    }

    /** Why a version does not price the item. A missing group is named without listing all the others. */
    public Message describe(Refusal refusal, TariffVersion version) {
        Message reason = missingGroup(version)
                .filter(group -> refusal.field().equals(SuccessorGroupFinder.fieldIn(inputs)))
                .map(group -> Message.of("compare.remark.noGroup", Value.of(group)))
                .orElseGet(refusal::cited);
        return Message.of("compare.remark.refused", version.name(), reason);
    }

    /** What had to be changed in the item for the version to read it, other than its number of packages. */
    public List<Message> adaptationsTo(TariffVersion version) {
        List<Message> remarks = new ArrayList<>(assumptionsUnder(version));
        unitChange(version)
                .flatMap(InputUnitConversion::knownFactor)
                .ifPresent(factor -> remarks.add(converted("compare.remark.unitConverted", version, factor)));
        return remarks;
    }

    /** The adaptations that are assumed: a substitute group, the user's conversion factor, or an area. */
    public List<Message> assumptionsUnder(TariffVersion version) {
        List<Message> assumptions = new ArrayList<>();
        substituteGroup(version)
                .map(successor ->
                        Message.of("compare.remark.successor", version.name(), givenGroup.orElseThrow(), successor))
                .ifPresent(assumptions::add);
        if (mapping.conversionFactor() != null && needsFactor(version)) {
            assumptions.add(converted("compare.remark.factorSupposed", version, mapping.conversionFactor()));
        }
        suppliedArea(version)
                .ifPresent(area -> assumptions.add(Message.of("compare.remark.area", version.name(), area)));
        return assumptions;
    }

    RepricingMappingQuestions questionsUnder(TariffVersion version) {
        List<String> offered =
                SuccessorGroupFinder.rowsOf(version).stream().map(TariffRow::id).toList();
        Map<String, List<String>> groups = missingGroup(version)
                .flatMap(group -> SuccessorGroupFinder.find(ownVersion, group))
                .map(group -> Map.of(group, offered))
                .orElse(Map.of());
        List<String> areas = areasToChooseFrom(version);
        return new RepricingMappingQuestions(groups, needsFactor(version), areas.size() > 1 ? areas : List.of());
    }

    /** Empty unless the item is a storage booking in packages. */
    public Optional<BigDecimal> packages() {
        return inputs.find(PACKAGES)
                .filter(value -> rule.id().equals(StorageBookingRule.ID))
                .flatMap(Value::asNumber);
    }

    /** How many of a version's packages hold the volume of one of the item's. */
    public Rational packagesForOne(TariffVersion version) {
        return packages().isEmpty() || version.equals(ownVersion)
                ? Rational.ONE
                : packageSize(ownVersion).dividedBy(packageSize(version));
    }

    public Rational packageSize(TariffVersion version) {
        TariffCellAddress size = StorageFigureVolumeBasis.packageSize(group(version));
        return Figures.of(version)
                .number(size.table(), size.row(), size.column())
                .positive()
                .value();
    }

    /** The storage group's id, whichever of its names the item uses. */
    public String group(TariffVersion version) {
        return Inputs.of(withGroupOf(version), version).get(StorageBookingFields.GROUP);
    }

    /** The rule takes only whole packages, so the fraction goes into the workings afterwards. */
    private Outcome.Settled inFractionsOfPackages(Outcome.Settled settled, TariffVersion version) {
        Term oldSize = new Term.Constant(packageSize(ownVersion).approximate());
        Term newSize = new Term.Constant(packageSize(version).approximate());
        return InputScalingInWorkings.apply(
                settled,
                input -> input.path().equals(PACKAGES),
                booked -> booked.times(oldSize).dividedBy(newSize),
                "compare.symbol.equalVolume");
    }

    private Optional<String> missingGroup(TariffVersion version) {
        return givenGroup.filter(
                group -> substituteGroup(version).isEmpty() && !SuccessorGroupFinder.offers(version, group));
    }

    /** The inputs converted for a version, so that it never reads a number in the wrong unit, such as m³ as kWh. */
    private Value.Entries inputsUnder(TariffVersion version) {
        Value.Entries converted = unitChange(version).map(this::converted).orElseGet(() -> withGroupOf(version));
        return suppliedArea(version)
                .map(area -> converted.with(AREA, Value.of(area)))
                .orElse(converted);
    }

    private Value.Entries converted(InputUnitConversion units) {
        Optional<BigDecimal> factor = units.knownFactor().or(() -> Optional.ofNullable(mapping.conversionFactor()));
        if (factor.isEmpty() || !units.isConvertible()) {
            InputUnitConversion.Changed first = units.changed().get(0);
            String key = units.isConvertible() ? "compare.remark.needsFactor" : "compare.remark.otherUnit";
            throw new RefusalException(
                    "",
                    Figures.TARIFF_FIELD,
                    Message.of(key, first.from().code(), first.to().code()));
        }
        return units.converted(factor.get());
    }

    /** Empty where the item's numbers keep their units, as those of storage and transit always do. */
    private Optional<InputUnitConversion> unitChange(TariffVersion version) {
        if (version.family() == Family.STORAGE || version.family() == Family.TRANSIT || version.equals(ownVersion)) {
            return Optional.empty();
        }
        return Optional.of(new InputUnitConversion(rule, withGroupOf(version), ownVersion, version))
                .filter(units -> !units.changed().isEmpty());
    }

    private boolean needsFactor(TariffVersion version) {
        return unitChange(version)
                .filter(units -> units.isConvertible() && units.knownFactor().isEmpty())
                .isPresent();
    }

    private static Message converted(String key, TariffVersion version, BigDecimal factor) {
        return Message.of(key, version.name(), Quantity.of(factor, Unit.KWH_PER_M3));
    }

    /** For an item that names no area: the version's only one, or else the user's choice. */
    private Optional<String> suppliedArea(TariffVersion version) {
        List<String> areas = areasToChooseFrom(version);
        if (areas.size() <= 1) {
            return Lists.only(areas);
        }
        return Optional.ofNullable(mapping.area()).flatMap(new TariffAreas(version)::find);
    }

    private List<String> areasToChooseFrom(TariffVersion version) {
        boolean needed = version.family() == Family.DISTRIBUTION
                && inputs.find(AREA).isEmpty()
                && rule.fields().stream().anyMatch(field -> field.name().equals(AREA));
        return needed ? new TariffAreas(version).names() : List.of();
    }

    private Value.Entries withGroupOf(TariffVersion version) {
        return substituteGroup(version)
                .map(group -> inputs.with(SuccessorGroupFinder.fieldIn(inputs), Value.of(group)))
                .orElse(inputs);
    }

    private Optional<String> substituteGroup(TariffVersion version) {
        return givenGroup.flatMap(group -> successors.substituteIn(version, group));
    }
}
