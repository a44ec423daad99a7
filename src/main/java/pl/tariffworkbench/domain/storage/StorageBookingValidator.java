package pl.tariffworkbench.domain.storage;

import static pl.tariffworkbench.domain.storage.StorageBookingFields.CHANGES;
import static pl.tariffworkbench.domain.storage.StorageBookingFields.GROUP;
import static pl.tariffworkbench.domain.storage.StorageBookingFields.TERM;
import static pl.tariffworkbench.domain.storage.StorageBookingFields.VOLUME;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/** Refuses a booking that the tariff does not offer: its period (3.2) and its quantities (3.3). */
final class StorageBookingValidator {

    private static final String AVAILABILITY_CLAUSE = "3.2";
    private static final String QUANTITIES_CLAUSE = "3.3";

    private final Inputs inputs;
    private final OutcomeBuilder outcome;
    private final StorageTariff tariff;
    private final StorageGroup group;
    private final DayRange period;

    StorageBookingValidator(Inputs inputs, OutcomeBuilder outcome) {
        this.inputs = inputs;
        this.outcome = outcome;
        this.tariff = new StorageTariff(new Figures(inputs.tariff().version(), outcome::add));
        this.group = tariff.group(inputs.get(GROUP));
        this.period = ServicePeriodFields.read(inputs);
    }

    StorageBooking allowedBooking() {
        StorageContractTerm term = inputs.get(TERM);
        checkPeriod(term);
        Map<StorageFeeComponent, Input> quantities = quantities();
        outcome.ratesIn(period).forEach(rates -> checkLaterVersion(new StorageTariff(rates.tariff())));

        if (group.service() != StandardOrSpecialStorage.STANDARD) {
            outcome.add(Notice.reading(AVAILABILITY_CLAUSE, Message.of("storage.reading.availability"))
                    .withNoEffectOnAmount());
        }
        tariff.figures()
                .findText(StorageTariff.GROUPS, group.id(), "alias")
                .ifPresent(alias ->
                        outcome.add(Notice.reading("4.3", Message.of("storage.reading.twoNames", group.id(), alias))
                                .withNoEffectOnAmount()));
        return new StorageBooking(group, term, period, quantities);
    }

    private void checkPeriod(StorageContractTerm term) {
        for (BookingPeriodUnit unit : BookingPeriodUnit.values()) {
            if (unit.term() == term && startsWith(unit) && endsWithWholeUnit(unit)) {
                return;
            }
        }

        List<BookingPeriodUnit> units =
                offeredUnits().filter(unit -> unit.term() == term).toList();
        if (units.isEmpty()) {
            List<Message> offered =
                    offeredUnits().map(unit -> unit.term().label()).distinct().toList();
            throw inputs.refusal(TERM, AVAILABILITY_CLAUSE, "storage.refusal.term", group.id(), offered);
        }

        List<Message> allowed = units.stream().map(this::describe).toList();
        throw inputs.refusal(
                units.stream().anyMatch(this::startsWith) ? ServicePeriodFields.TO : ServicePeriodFields.FROM,
                AVAILABILITY_CLAUSE,
                "storage.refusal.period",
                period,
                group.id(),
                allowed);
    }

    private boolean startsWith(BookingPeriodUnit unit) {
        return unit.startOnOrBefore(period.from(), tariff).equals(period.from());
    }

    private Stream<BookingPeriodUnit> offeredUnits() {
        return Arrays.stream(BookingPeriodUnit.values()).filter(unit -> tariff.longest(group, unit) > 0);
    }

    private boolean endsWithWholeUnit(BookingPeriodUnit unit) {
        int longest = tariff.longest(group, unit);
        int count = unit.countIn(period);
        return count >= 1
                && count <= longest
                && unit.period(period.from(), count).equals(period);
    }

    private Message describe(BookingPeriodUnit unit) {
        return Message.of("storage.allowed." + unit.code(), tariff.longest(group, unit), tariff.storageYearStart());
    }

    private Map<StorageFeeComponent, Input> quantities() {
        Map<StorageFeeComponent, Input> booked = new EnumMap<>(StorageFeeComponent.class);
        for (StorageFeeComponent component : StorageFeeComponent.values()) {
            inputs.find(StorageBookingFields.of(component))
                    .filter(Term::isPositive)
                    .ifPresent(quantity -> booked.put(component, quantity));
        }
        if (booked.containsKey(StorageFeeComponent.VOLUME)) {
            checkVolumeStep(inputs.get(VOLUME));
        }

        if (group.form() == CapacityBundling.FLEXIBLE) {
            for (StorageFeeComponent component : StorageFeeComponent.CAPACITIES) {
                if (!booked.containsKey(component)) {
                    throw inputs.refusal(
                            StorageBookingFields.of(component), QUANTITIES_CLAUSE, "storage.refusal.allThree");
                }
            }
            checkRange(StorageFeeComponent.INJECTION);
            checkRange(StorageFeeComponent.WITHDRAWAL);
        } else if (booked.isEmpty()) {
            throw inputs.refusal(VOLUME, QUANTITIES_CLAUSE, "storage.refusal.nothingBooked");
        }
        return booked;
    }

    private void checkVolumeStep(Input volume) {
        Figure step = tariff.volumeUnit();
        Term units = volume.dividedBy(step);
        if (!units.value().fitsIn(0)) {
            Quantity above = new Quantity(units.roundedUp(0).times(step).value(), Unit.MWH);
            throw inputs.refusal(VOLUME, step.clause(), "storage.refusal.volumeStep", step.quantity(), above);
        }
    }

    private void checkRange(StorageFeeComponent capacity) {
        Input volume = inputs.get(VOLUME);
        Optional<FlexibleCapacityRange> known = tariff.flexibleRange(group, capacity, volume);
        if (known.isEmpty()) {
            Message unknown = Message.of(StorageBookingRule.RANGE_UNKNOWN, tariff.name());
            outcome.add(new Notice(Notice.Type.ASSUMPTION, QUANTITIES_CLAUSE, unknown).withNoEffectOnAmount());
            return;
        }

        FlexibleCapacityRange range = known.get();
        Field<Input> field = StorageBookingFields.of(capacity);
        if (!range.contains(inputs.get(field).value())) {
            Quantity most = new Quantity(range.most(), Unit.MWH_PER_HOUR);
            throw inputs.refusal(
                    field, range.clause(), "storage.refusal.range", volume.quantity(), range.least(), most);
        }
    }

    /** Refuses a later version that lacks the booking's group, or whose package has another volume. */
    private void checkLaterVersion(StorageTariff later) {
        if (later.figures().version().id().equals(tariff.figures().version().id())) {
            return;
        }
        if (!later.hasGroup(group.id())) {
            throw inputs.refusal(CHANGES, "4.3", "storage.refusal.groupWithdrawn", later.name(), group.id());
        }
        if (group.form() == CapacityBundling.PACKAGE) {
            Figure before = packageVolume(tariff);
            Figure after = packageVolume(later);
            if (!before.value().equals(after.value())) {
                throw inputs.refusal(
                        CHANGES,
                        QUANTITIES_CLAUSE,
                        "storage.refusal.packageSize",
                        before.quantity(),
                        tariff.name(),
                        after.quantity(),
                        later.name());
            }
        }
    }

    private Figure packageVolume(StorageTariff version) {
        return version.figures().number(StorageTariff.PACKAGES, group.id(), StorageFeeComponent.VOLUME.code());
    }
}
