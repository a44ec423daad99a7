package pl.tariffworkbench.ui.quote;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.StandardOrSpecialStorage;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageFirmness;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.value.Value;

/**
 * What the user asked for in the wizard. An answer that the tariff does not allow with the others is kept, so that it
 * comes back when they change again; {@link NearestAllowedBooking} says what is booked meanwhile.
 *
 * @param quantities only those that the user has set; one that they cleared maps to an empty value
 */
record WizardAnswers(
        String tariff,
        Site site,
        Period period,
        Product product,
        Map<StorageFeeComponent, Optional<Value>> quantities) {

    record Site(String facility, StorageFirmness firmness) {

        static Site of(StorageGroup group) {
            return new Site(group.facility(), group.firmness());
        }
    }

    /** A contract's first day, and its length as a count of years, months, weeks or days. */
    record Period(BookingPeriodUnit unit, LocalDate start, int count) {

        DayRange days() {
            return unit.period(start, count);
        }
    }

    record Product(CapacityBundling form, StandardOrSpecialStorage service) {

        static final Product ORDINARY_PACKAGES =
                new Product(CapacityBundling.PACKAGE, StandardOrSpecialStorage.STANDARD);

        static Product of(StorageGroup group) {
            return new Product(group.form(), group.service());
        }
    }

    WizardAnswers withTariff(String newTariff) {
        return new WizardAnswers(newTariff, site, period, product, quantities);
    }

    WizardAnswers withFacility(String facility) {
        return new WizardAnswers(tariff, new Site(facility, site.firmness), period, product, quantities);
    }

    WizardAnswers withFirmness(StorageFirmness firmness) {
        return new WizardAnswers(tariff, new Site(site.facility, firmness), period, product, quantities);
    }

    WizardAnswers withPeriod(Period newPeriod) {
        return new WizardAnswers(tariff, site, newPeriod, product, quantities);
    }

    WizardAnswers withProduct(Product newProduct) {
        return new WizardAnswers(tariff, site, period, newProduct, quantities);
    }

    WizardAnswers withQuantity(StorageFeeComponent component, Optional<Value> quantity) {
        Map<StorageFeeComponent, Optional<Value>> changed = new HashMap<>(quantities);
        changed.put(component, quantity);
        return new WizardAnswers(tariff, site, period, product, Map.copyOf(changed));
    }
}
