package pl.tariffworkbench.domain.storage;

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
import pl.tariffworkbench.domain.common.ServicePeriod;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/** Refuses a booking that the tariff does not offer: its period (3.2) and its quantities (3.3). */
final class BookingCheck {

    private static final String AVAILABILITY_CLAUSE = "3.2";
    private static final String QUANTITIES_CLAUSE = "3.3";

    private final Inputs inputs;
    private final OutcomeBuilder outcome;
    private final StorageTariff tariff;
    private final StorageGroup group;
    private final DayRange period;

    BookingCheck(Inputs inputs, OutcomeBuilder outcome) {
        this.inputs = inputs;
        this.outcome = outcome;
        this.tariff = new StorageTariff(new Figures(inputs.tariff().version(), outcome::add));
        this.group = tariff.group(inputs.get(BookingFields.GROUP));
        this.period = ServicePeriod.read(inputs);
    }

    Booking allowedBooking() {
        BookingTerm term = inputs.get(BookingFields.TERM);
        checkPeriod(term);
        Map<Component, Input> quantities = quantities();
        outcome.ratesIn(period).forEach(rates -> checkLaterVersion(new StorageTariff(rates.tariff())));

        if (group.service() != StorageService.STANDARD) {
            outcome.add(Notice.reading(AVAILABILITY_CLAUSE, Message.of("storage.reading.availability"))
                    .withNoEffectOnAmount());
        }
        tariff.figures()
                .findText(StorageTariff.GROUPS, group.id(), "alias")
                .ifPresent(alias ->
                        outcome.add(Notice.reading("4.3", Message.of("storage.reading.twoNames", group.id(), alias))
                                .withNoEffectOnAmount()));
        return new Booking(group, term, period, quantities);
    }

    private void checkPeriod(BookingTerm term) {
        for (PeriodUnit unit : PeriodUnit.values()) {
            if (unit.term() == term && startsWith(unit) && endsWithWholeUnit(unit)) {
                return;
            }
        }

        List<PeriodUnit> units =
                offeredUnits().filter(unit -> unit.term() == term).toList();
        if (units.isEmpty()) {
            List<Message> offered =
                    offeredUnits().map(unit -> unit.term().label()).distinct().toList();
            throw inputs.refusal(
                    BookingFields.TERM, AVAILABILITY_CLAUSE, Message.of("storage.refusal.term", group.id(), offered));
        }

        List<Message> allowed = units.stream().map(this::describe).toList();
        throw inputs.refusal(
                units.stream().anyMatch(this::startsWith) ? ServicePeriod.TO : ServicePeriod.FROM,
                AVAILABILITY_CLAUSE,
                Message.of("storage.refusal.period", period, group.id(), allowed));
    }

    private boolean startsWith(PeriodUnit unit) {
        return unit.startOnOrBefore(period.from(), tariff).equals(period.from());
    }

    private Stream<PeriodUnit> offeredUnits() {
        return Arrays.stream(PeriodUnit.values()).filter(unit -> tariff.longest(group, unit) > 0);
    }

    private boolean endsWithWholeUnit(PeriodUnit unit) {
        int longest = tariff.longest(group, unit);
        int count = unit.countIn(period);
        return count >= 1
                && count <= longest
                && unit.period(period.from(), count).equals(period);
    }

    private Message describe(PeriodUnit unit) {
        return Message.of("storage.allowed." + unit.code(), tariff.longest(group, unit), tariff.storageYearStart());
    }

    private Map<Component, Input> quantities() {
        Map<Component, Input> booked = new EnumMap<>(Component.class);
        for (Component component : Component.values()) {
            inputs.find(BookingFields.of(component))
                    .filter(Term::isPositive)
                    .ifPresent(quantity -> booked.put(component, quantity));
        }
        if (booked.containsKey(Component.VOLUME)) {
            checkVolumeStep(inputs.get(BookingFields.VOLUME));
        }

        if (group.form() == CapacityBundling.FLEXIBLE) {
            for (Component component : Component.CAPACITIES) {
                if (!booked.containsKey(component)) {
                    throw inputs.refusal(
                            BookingFields.of(component), QUANTITIES_CLAUSE, Message.of("storage.refusal.allThree"));
                }
            }
            checkRange(Component.INJECTION);
            checkRange(Component.WITHDRAWAL);
        } else if (booked.isEmpty()) {
            throw inputs.refusal(BookingFields.VOLUME, QUANTITIES_CLAUSE, Message.of("storage.refusal.nothingBooked"));
        }
        return booked;
    }

    private void checkVolumeStep(Input volume) {
        Figure step = tariff.volumeUnit();
        Term units = volume.dividedBy(step);
        if (!units.value().fitsIn(0)) {
            Quantity above = new Quantity(units.roundedUp(0).times(step).value(), Unit.MWH);
            throw inputs.refusal(
                    BookingFields.VOLUME,
                    step.clause(),
                    Message.of("storage.refusal.volumeStep", step.quantity(), above));
        }
    }

    private void checkRange(Component capacity) {
        Input volume = inputs.get(BookingFields.VOLUME);
        Optional<CapacityRange> known = tariff.flexibleRange(group, capacity, volume);
        if (known.isEmpty()) {
            outcome.add(new Notice(
                            Notice.Type.ASSUMPTION,
                            QUANTITIES_CLAUSE,
                            Message.of(BookingRule.RANGE_UNKNOWN, tariff.name()))
                    .withNoEffectOnAmount());
            return;
        }

        CapacityRange range = known.get();
        Field<Input> field = BookingFields.of(capacity);
        if (!range.contains(inputs.get(field).value())) {
            throw inputs.refusal(
                    field,
                    range.clause(),
                    Message.of(
                            "storage.refusal.range",
                            volume.quantity(),
                            range.least(),
                            new Quantity(range.most(), Unit.MWH_PER_HOUR)));
        }
    }

    /** A contract runs on under a new version only if that version sells the same thing. */
    private void checkLaterVersion(StorageTariff later) {
        if (later.figures().version().id().equals(tariff.figures().version().id())) {
            return;
        }
        if (!later.hasGroup(group.id())) {
            throw inputs.refusal(
                    BookingFields.CHANGES,
                    "4.3",
                    Message.of("storage.refusal.groupWithdrawn", later.name(), group.id()));
        }
        if (group.form() == CapacityBundling.PACKAGE) {
            Figure before = packageVolume(tariff);
            Figure after = packageVolume(later);
            if (!before.value().equals(after.value())) {
                throw inputs.refusal(
                        BookingFields.CHANGES,
                        QUANTITIES_CLAUSE,
                        Message.of(
                                "storage.refusal.packageSize",
                                before.quantity(),
                                tariff.name(),
                                after.quantity(),
                                later.name()));
            }
        }
    }

    private Figure packageVolume(StorageTariff version) {
        return version.figures().number(StorageTariff.PACKAGES, group.id(), Component.VOLUME.code());
    }
}
