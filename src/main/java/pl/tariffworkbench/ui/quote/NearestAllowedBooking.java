package pl.tariffworkbench.ui.quote;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.FlexibleCapacityRange;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.ui.quote.WizardAnswers.Period;
import pl.tariffworkbench.ui.quote.WizardAnswers.Site;

/** The booking nearest to the user's answers that the tariff offers. Earlier steps take precedence over later ones. */
record NearestAllowedBooking(WizardAnswers answers, StorageTariff tariff, StorageGroup group, Period period) {

    /** A new booking is for this many packages, or units of volume. */
    private static final int USUAL_UNITS = 10;

    static final int CAPACITY_PLACES = 3;

    /** Empty if the version is missing, or has been edited so that nothing can be booked. */
    static Optional<NearestAllowedBooking> of(WizardAnswers answers, TariffLibrary library) {
        return library.find(answers.tariff())
                .flatMap(version -> RefusalException.attempt(() -> nearest(answers, StorageTariff.of(version))))
                .flatMap(found -> found);
    }

    private static Optional<NearestAllowedBooking> nearest(WizardAnswers answers, StorageTariff tariff) {
        Period wanted = answers.period();
        List<Predicate<NearestAllowedBooking>> preferences = List.of(
                booking -> booking.group.facility().equals(answers.site().facility()),
                booking -> booking.group.firmness() == answers.site().firmness(),
                booking -> booking.period.unit().term() == wanted.unit().term(),
                booking -> booking.period.unit() == wanted.unit(),
                booking -> booking.period.count() == wanted.count(),
                booking -> booking.group.form() == answers.product().form(),
                booking -> booking.group.service() == answers.product().service());

        List<NearestAllowedBooking> candidates = new ArrayList<>();
        for (StorageGroup group : tariff.groups()) {
            for (BookingPeriodUnit unit : BookingPeriodUnit.values()) {
                int longest = tariff.longest(group, unit);
                if (longest > 0) {
                    Period period = new Period(
                            unit, unit.startOnOrBefore(wanted.start(), tariff), Math.min(wanted.count(), longest));
                    candidates.add(new NearestAllowedBooking(answers, tariff, group, period));
                }
            }
        }
        for (Predicate<NearestAllowedBooking> preference : preferences) {
            if (candidates.stream().anyMatch(preference)) {
                candidates.removeIf(preference.negate());
            }
        }
        // Reading the unit here refuses a version whose quantities could not be worked out later.
        return candidates.stream()
                .filter(booking -> tariff.volumeUnit().isPositive())
                .findFirst();
    }

    TariffVersion version() {
        return tariff.figures().version();
    }

    Site site() {
        return Site.of(group);
    }

    /** The quantities that a booking in the group takes as inputs. */
    static List<StorageFeeComponent> componentsOf(StorageGroup group) {
        return group.form() == CapacityBundling.PACKAGE
                ? List.of(StorageFeeComponent.PACKAGES)
                : StorageFeeComponent.CAPACITIES;
    }

    /** The quantity that the user set, or else a default. A flexible capacity defaults to the top of its range. */
    Optional<Value> quantity(StorageFeeComponent component) {
        if (answers.quantities().containsKey(component)) {
            return requireNonNull(answers.quantities().get(component));
        }
        return switch (component) {
            case PACKAGES -> Optional.of(Value.of(USUAL_UNITS));
            case VOLUME ->
                Optional.of(Value.of(tariff.volumeUnit().number().multiply(BigDecimal.valueOf(USUAL_UNITS))));
            case INJECTION, WITHDRAWAL ->
                group.form() == CapacityBundling.FLEXIBLE
                        ? Optional.of(Value.of(range(component)
                                .map(range -> range.most().round(CAPACITY_PLACES, RoundingMode.DOWN))
                                .orElse(BigDecimal.ONE)))
                        : Optional.empty();
        };
    }

    /** The capacity's flexible range for the current volume; empty if either is not known. */
    Optional<FlexibleCapacityRange> range(StorageFeeComponent capacity) {
        return number(StorageFeeComponent.VOLUME)
                .flatMap(volume -> tariff.flexibleRange(group, capacity, new Term.Constant(volume)));
    }

    /** The total volume, injection or withdrawal of the packages; empty if that is not known. */
    Optional<Quantity> packagesHold(StorageFeeComponent content) {
        return number(StorageFeeComponent.PACKAGES)
                .flatMap(count -> tariff.packageContent(group, content)
                        .map(each -> Quantity.of(each.number().multiply(count), each.unit())));
    }

    Optional<BigDecimal> number(StorageFeeComponent component) {
        return quantity(component)
                .flatMap(Value::asNumber)
                .filter(number -> number.signum() > 0 && InputSanityLimits.allow(number));
    }
}
