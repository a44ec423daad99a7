package pl.tariffworkbench.analysis.cheapest;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.storage.StandardOrSpecialStorage;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageFirmness;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * The inputs of a search for the cheapest mix: the customer's need, the version, and the facility and services allowed.
 *
 * @param facility empty if any will do
 * @param reverse whether the Reverse service may be used
 * @param need the capacities that must be booked; a supply also needs its filling, which the search chooses
 * @param firstStart no booking may begin before this day
 */
public record StorageRequest(
        TariffVersion version,
        AssumedFlexibleRanges ranges,
        Optional<String> facility,
        StorageFirmness firmness,
        boolean reverse,
        CapacityProfile need,
        Optional<StorageDeliveryNeed> supply,
        LocalDate firstStart) {
    private static final int MOST_YEARS = 10;

    /** Reads the inputs of a {@code storage.cheapest} item, or throws their refusal. */
    public static StorageRequest read(Value.Entries values, TariffVersion version, TariffLibrary library) {
        Inputs inputs = Inputs.of(values, version);
        inputs.check(StorageNeedFields.ALL);
        return read(inputs, library);
    }

    static StorageRequest read(Inputs inputs, TariffLibrary library) {
        TariffVersion version = inputs.tariff().version();
        return new StorageRequest(
                version,
                AssumedFlexibleRanges.of(version, library),
                inputs.find(StorageNeedFields.FACILITY),
                inputs.get(StorageNeedFields.FIRMNESS),
                inputs.is(StorageNeedFields.REVERSE),
                need(inputs),
                supply(inputs),
                LocalDate.MIN);
    }

    /**
     * A copy that allows only contracts that begin after today. If the need itself has begun by then, the request is
     * unchanged.
     */
    public StorageRequest orderedOn(LocalDate today) {
        return need.span().from().isAfter(today)
                ? new StorageRequest(version, ranges, facility, firmness, reverse, need, supply, today.plusDays(1))
                : this;
    }

    static CapacityProfile need(Inputs inputs) {
        Optional<StorageDeliveryNeed> supply = supply(inputs);
        if (supply.isPresent() && !inputs.all(StorageNeedFields.NEEDS).isEmpty()) {
            throw inputs.refusal(StorageNeedFields.SUPPLY, "", "cheapest.refusal.both");
        }
        CapacityProfile need = supply.map(StorageDeliveryNeed::fixedCapacities).orElseGet(() -> profile(inputs));
        if (!need.span().to().isBefore(need.span().from().plusYears(MOST_YEARS))) {
            Field<?> field = supply.isPresent() ? StorageNeedFields.SUPPLY : StorageNeedFields.NEEDS;
            throw inputs.refusal(field, "", "cheapest.refusal.tooLong", need.span(), MOST_YEARS);
        }
        return need;
    }

    private static Optional<StorageDeliveryNeed> supply(Inputs inputs) {
        return inputs.find(StorageNeedFields.SUPPLY).map(StorageDeliveryNeed::read);
    }

    private static CapacityProfile profile(Inputs inputs) {
        List<CapacityProfile.Part> parts = inputs.all(StorageNeedFields.NEEDS).stream()
                .map(row -> new CapacityProfile.Part(
                        ServicePeriodFields.read(row), StorageCapacities.read(row, StorageNeedFields::of)))
                .filter(part -> !part.capacities().isNone())
                .toList();
        if (parts.isEmpty()) {
            throw inputs.refusal(StorageNeedFields.NEEDS, "", "cheapest.refusal.nothingNeeded");
        }
        return new CapacityProfile(parts);
    }

    public GasCalendar calendar() {
        return tariff().figures().calendar();
    }

    /** The gas that the customer asked to store, in MWh. */
    public BigDecimal volume() {
        return need.peak(StorageFeeComponent.VOLUME);
    }

    /** A warning if the volume cannot be withdrawn during the delivery or, for a profile, cannot be injected. */
    public List<Message> warningsAbout(BookingMix mix) {
        BigDecimal most = supply.map(wanted -> wanted.mostWithdrawn(calendar()))
                .orElseGet(() -> mix.booked().highestStock(need.lastDayOfPeakVolume(), calendar()));
        if (most.compareTo(volume()) >= 0) {
            return List.of();
        }
        String key = supply.isPresent() ? "cheapest.warning.cannotEmpty" : "cheapest.warning.cannotFill";
        BigDecimal stated = supply.isPresent() ? most : most.setScale(0, RoundingMode.DOWN);
        return List.of(Message.of(key, Quantity.of(stated, Unit.MWH), Quantity.of(volume(), Unit.MWH)));
    }

    /**
     * The same request, but with the store full when winter begins. The lowest fee comes from filling at the last
     * moment, when gas is usually dearer.
     */
    Optional<StorageRequest> filledInSummer() {
        return supply.flatMap(wanted -> wanted.heldFromWinter().map(earlier -> {
            StorageCapacities withdrawal = new StorageCapacities(BigDecimal.ZERO, BigDecimal.ZERO, wanted.withdrawal());
            CapacityProfile both = new CapacityProfile(Lists.plus(
                    earlier.fixedCapacities().steps(), new CapacityProfile.Part(wanted.delivery(), withdrawal)));
            return new StorageRequest(
                    version, ranges, facility, firmness, reverse, both, Optional.of(earlier), firstStart);
        }));
    }

    /** The supply that fills in summer if the bookings allow that, and otherwise the one asked for. */
    private Optional<StorageDeliveryNeed> supplyFilledBy(CapacityProfile booked) {
        return filledInSummer()
                .filter(earlier -> earlier.isMetBy(booked))
                .orElse(this)
                .supply();
    }

    /** The last day on which injection can begin. Empty for a capacity profile. */
    public Optional<LocalDate> latestStartOfFilling(CapacityProfile booked) {
        return supplyFilledBy(booked).map(filled -> filled.latestStart(booked, calendar()));
    }

    /** The stock at the end of each day. Empty for a capacity profile. */
    public Optional<NavigableMap<LocalDate, BigDecimal>> stockByDay(CapacityProfile booked) {
        return supply.map(wanted -> {
            NavigableMap<LocalDate, BigDecimal> stock = wanted.stockByDay(booked, calendar());
            stock.putAll(supplyFilledBy(booked)
                    .orElseThrow()
                    .stockByDay(booked, calendar())
                    .headMap(wanted.delivery().from()));
            return stock;
        });
    }

    /** Whether the bookings cover the need. This is exact, whereas the search works in floating point. */
    public boolean isMetBy(CapacityProfile booked) {
        return booked.covers(need)
                && supply.map(wanted -> wanted.isFilledBy(booked, calendar())).orElse(true);
    }

    /** Whether the version adds charges to a booking by formulas of its own. */
    boolean hasFormulaCharges() {
        return !version.formulas().of(StorageBookingRule.ID).isEmpty();
    }

    StorageTariff tariff() {
        return StorageTariff.of(version);
    }

    /** The facilities that the customer would accept. */
    List<String> facilities() {
        return facility.map(List::of).orElseGet(() -> tariff().facilities());
    }

    boolean admits(DayRange period) {
        return !period.from().isBefore(firstStart);
    }

    /** The groups of a facility that the customer would accept. */
    Stream<StorageGroup> groupsAt(String name) {
        return tariff().groups().stream()
                .filter(group -> group.facility().equals(name))
                .filter(group -> firmness == StorageFirmness.INTERRUPTIBLE || group.firmness() == StorageFirmness.FIRM)
                .filter(group -> reverse || group.service() != StandardOrSpecialStorage.REVERSE);
    }
}
