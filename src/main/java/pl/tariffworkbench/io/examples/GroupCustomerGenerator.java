package pl.tariffworkbench.io.examples;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.analysis.repricing.SuccessorGroupFinder;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.distribution.BandLimits;
import pl.tariffworkbench.domain.distribution.DistributionBillFields;
import pl.tariffworkbench.domain.distribution.DistributionBillRule;
import pl.tariffworkbench.domain.distribution.DistributionGroup;
import pl.tariffworkbench.domain.distribution.DistributionTariff;
import pl.tariffworkbench.domain.distribution.GroupCriterion;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.distribution.VolumeOrEnergyBasis;
import pl.tariffworkbench.domain.ownrule.OwnRule;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.FlexibleCapacityRange;
import pl.tariffworkbench.domain.storage.StorageBookingFields;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.storage.StorageContractTerm;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.transit.TransitBookingFields;
import pl.tariffworkbench.domain.transit.TransitBookingRule;
import pl.tariffworkbench.domain.transit.TransitProduct;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/** Makes up a customer for each group of a version, with quantities that lie within the group's own limits. */
final class GroupCustomerGenerator {
    /** For a version with no dates. Only the calendar depends on it. */
    private static final int ANY_YEAR = 2025;

    /** The percentage of a year's gas that a heated building takes in each month. */
    private static final List<Integer> HEATING_SHARES = List.of(17, 15, 13, 8, 4, 2, 2, 2, 4, 8, 11, 14);

    private static final BigDecimal KWH_IN_M3 = BigDecimal.valueOf(11);
    private static final BigDecimal HOURS_IN_YEAR = BigDecimal.valueOf(8_760);
    private static final BigDecimal USUAL_ANNUAL_M3 = BigDecimal.valueOf(200);
    private static final BigDecimal USUAL_CAPACITY = BigDecimal.valueOf(1_000);
    private static final BigDecimal USUAL_LOAD = new BigDecimal("0.4");
    private static final BigDecimal HALF = new BigDecimal("0.5");
    private static final int PACKAGES = 10;
    private static final int UNITS_OF_VOLUME = 50;
    private static final int STORAGE_CAPACITY = 10;
    private static final int TRANSIT_CAPACITY = 100_000;

    /** A customer's name and its possible items, the likeliest first. The first that the version can price is used. */
    record Candidate(Phrase name, List<Item> items) {}

    private final TariffVersion version;
    private final DayRange year;

    GroupCustomerGenerator(TariffVersion version) {
        this.version = version;
        LocalDate first = version.validity().from();
        this.year = DayRange.ofMonths(
                LocalDate.of(first == null ? ANY_YEAR : first.getYear(), 1, 1), HEATING_SHARES.size());
    }

    /** The group's customers; none if its figures are not filled in yet. */
    List<Candidate> of(TariffRow group) {
        return RefusalException.attempt(() -> switch (version.family()) {
                    case DISTRIBUTION -> distribution(group);
                    case STORAGE -> List.of(storage(group));
                    case TRANSIT -> List.of(transit(group));
                    case NETWORK -> List.<Candidate>of();
                    case SALE, ENTRY_EXIT, OTHER -> ownRules(group);
                })
                .orElse(List.of());
    }

    /** A customer with a year's bill, in each tariff area. */
    private List<Candidate> distribution(TariffRow group) {
        DistributionTariff tariff = DistributionTariff.of(version);
        DistributionGroup.Category category = tariff.group(group.id()).category();
        boolean small = category == DistributionGroup.Category.SMALL || category == DistributionGroup.Category.PREPAID;
        Value.Entries inputs =
                ExampleItems.periodOf(year).with(DistributionBillFields.GROUP.name(), Value.of(group.id()));
        BigDecimal annual = within(group, GroupCriterion.ANNUAL)
                .map(limit -> inBilledUnit(limit, tariff.annualMeasure(), tariff))
                .orElseGet(() -> inBilledUnit(USUAL_ANNUAL_M3, VolumeOrEnergyBasis.VOLUME, tariff));
        if (!small) {
            BigDecimal capacity = within(group, GroupCriterion.CAPACITY)
                    .orElse(USUAL_CAPACITY)
                    .setScale(0, RoundingMode.UP);
            BigDecimal load =
                    within(group, GroupCriterion.LOAD).orElse(USUAL_LOAD).min(BigDecimal.ONE);
            inputs = inputs.with(DistributionBillFields.CAPACITY.name(), Value.of(capacity));
            annual = within(group, GroupCriterion.ANNUAL).isPresent()
                    ? annual
                    : capacity.multiply(HOURS_IN_YEAR).multiply(load);
        }
        Map<String, Value> months = new LinkedHashMap<>();
        BigDecimal taken = BigDecimal.ZERO;
        for (DayRange month : year.byMonth()) {
            Rational share = small
                    ? Rational.of(HEATING_SHARES.get(months.size())).dividedBy(Rational.of(100))
                    : Rational.of(month.length()).dividedBy(Rational.of(year.length()));
            BigDecimal quantity = Rational.of(annual).times(share).round(0);
            months.put(month.firstMonth().toString(), Value.of(quantity));
            taken = taken.add(quantity);
        }
        return inEachArea(
                group,
                inputs.with(DistributionBillFields.QUANTITIES.name(), new Value.Entries(months)),
                Quantity.of(taken, tariff.measure().quantity()));
    }

    private List<Candidate> inEachArea(TariffRow group, Value.Entries inputs, Quantity annual) {
        Message name = Message.of("compare.customer.annual", group.title(), annual);
        List<String> areas = new TariffAreas(version).names();
        if (areas.isEmpty()) {
            return List.of(new Candidate(name, List.of(item(group.id(), DistributionBillRule.ID, inputs))));
        }
        List<Candidate> candidates = new ArrayList<>();
        for (String area : areas) {
            Value.Entries inArea = inputs.with(DistributionBillFields.AREA.name(), Value.of(area));
            Item bill = item(group.id() + " " + area, DistributionBillRule.ID, inArea);
            candidates.add(new Candidate(Message.of("compare.place", name, area), List.of(bill)));
        }
        return candidates;
    }

    /** A quantity within the group's limits: the middle of a band, half of an upper limit, or 1.5 times a lower one. */
    private static Optional<BigDecimal> within(TariffRow group, GroupCriterion criterion) {
        Optional<BigDecimal> above =
                group.cell(criterion.code() + BandLimits.ABOVE).flatMap(TariffCell::number);
        return group.cell(criterion.code() + BandLimits.UP_TO)
                .flatMap(TariffCell::number)
                .map(upTo -> upTo.add(above.orElse(BigDecimal.ZERO)).multiply(HALF))
                .or(() -> above.filter(limit -> limit.signum() > 0).map(limit -> limit.add(limit.multiply(HALF))));
    }

    private static BigDecimal inBilledUnit(BigDecimal quantity, VolumeOrEnergyBasis given, DistributionTariff tariff) {
        if (given == tariff.measure()) {
            return quantity;
        }
        return given == VolumeOrEnergyBasis.VOLUME
                ? quantity.multiply(KWH_IN_M3)
                : quantity.divide(KWH_IN_M3, 0, RoundingMode.HALF_UP);
    }

    /** A booking for a storage year or, where the group is not sold so, for a winter or a summer month. */
    private Candidate storage(TariffRow row) {
        StorageTariff tariff = StorageTariff.of(version);
        Value.Entries booked = storageQuantities(tariff, tariff.group(row.id()));
        DayRange storageYear =
                DayRange.ofMonths(tariff.storageYearStart().atYear(year.from().getYear()), HEATING_SHARES.size());
        DayRange winterMonth = DayRange.of(year.firstMonth());
        DayRange summerMonth = DayRange.of(year.firstMonth().plusMonths(6));
        return inGroup(
                row,
                List.of(
                        storageBooking(row, StorageContractTerm.LONG, storageYear, booked),
                        storageBooking(row, StorageContractTerm.MONTHLY, winterMonth, booked),
                        storageBooking(row, StorageContractTerm.MONTHLY, summerMonth, booked)));
    }

    private Item storageBooking(TariffRow group, StorageContractTerm term, DayRange days, Value.Entries quantities) {
        Map<String, Value> inputs =
                new LinkedHashMap<>(ExampleItems.periodOf(days).byName());
        inputs.put(StorageBookingFields.GROUP.name(), Value.of(group.id()));
        inputs.put(StorageBookingFields.TERM.name(), Value.of(term.code()));
        inputs.putAll(quantities.byName());
        return item(group.id(), StorageBookingRule.ID, new Value.Entries(inputs));
    }

    private static Value.Entries storageQuantities(StorageTariff tariff, StorageGroup group) {
        if (group.form() == CapacityBundling.PACKAGE) {
            return Value.Entries.EMPTY.with(StorageBookingFields.PACKAGES.name(), Value.of(PACKAGES));
        }
        Term volume = tariff.volumeUnit().times(Term.constant(UNITS_OF_VOLUME));
        Value.Entries quantities = Value.Entries.EMPTY.with(
                StorageBookingFields.VOLUME.name(), Value.of(volume.value().approximate()));
        for (StorageFeeComponent capacity : List.of(StorageFeeComponent.INJECTION, StorageFeeComponent.WITHDRAWAL)) {
            Rational amount = tariff.flexibleRange(group, capacity, volume)
                    .map(FlexibleCapacityRange::most)
                    .orElse(Rational.of(STORAGE_CAPACITY));
            quantities = quantities.with(
                    StorageBookingFields.of(capacity).name(), Value.of(amount.round(3, RoundingMode.DOWN)));
        }
        return quantities;
    }

    private Candidate transit(TariffRow point) {
        Value.Entries inputs = ExampleItems.periodOf(year)
                .with(TransitBookingFields.POINT.name(), Value.of(point.id()))
                .with(TransitBookingFields.PRODUCT.name(), Value.of(TransitProduct.LONG.code()))
                .with(TransitBookingFields.CAPACITY.name(), Value.of(TRANSIT_CAPACITY));
        return inGroup(point, List.of(item(point.id(), TransitBookingRule.ID, inputs)));
    }

    /** A customer of the group, under the first of the version's own rules that asks for a group. */
    private List<Candidate> ownRules(TariffRow group) {
        for (Candidate ofRule : ofEachRule()) {
            if (SuccessorGroupFinder.givenIn(ofRule.items().get(0).inputs()).isPresent()) {
                List<Item> items = ofRule.items().stream()
                        .map(item -> movedTo(group, item))
                        .toList();
                return List.of(inGroup(group, items));
            }
        }
        return List.of();
    }

    private static Item movedTo(TariffRow group, Item item) {
        String groupField = SuccessorGroupFinder.fieldIn(item.inputs());
        return item.withId(group.id()).withInputs(item.inputs().with(groupField, Value.of(group.id())));
    }

    private static Candidate inGroup(TariffRow group, List<Item> items) {
        return new Candidate(Message.of("compare.customer.inGroup", group.title()), items);
    }

    /** A customer for each of the version's own rules: for a month or, if the rule refuses that, for a year. */
    List<Candidate> ofEachRule() {
        List<Candidate> candidates = new ArrayList<>();
        for (Rule rule : OwnRule.allIn(new TariffLibrary(List.of(version)))) {
            Item month = OwnRuleExample.under(version, rule, rule.id(), year.firstMonth());
            Item wholeYear = month.withInputs(month.inputs()
                    .with(ServicePeriodFields.FROM.name(), Value.of(year.from()))
                    .with(ServicePeriodFields.TO.name(), Value.of(year.to())));
            candidates.add(new Candidate(rule.title(), List.of(month, wholeYear)));
        }
        return candidates;
    }

    private Item item(String id, String rule, Value.Entries inputs) {
        return new Item(id, rule, version.id(), inputs, null);
    }
}
