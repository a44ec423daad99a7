package pl.tariffworkbench.ui.quote;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.storage.StorageFirmness;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.ui.quote.WizardAnswers.Period;
import pl.tariffworkbench.ui.quote.WizardAnswers.Product;
import pl.tariffworkbench.ui.quote.WizardAnswers.Site;

/** The version and the booking that the wizard proposes before any answer. The booking depends on today's date. */
final class QuoteDefaults {

    private QuoteDefaults() {}

    /** The newest published storage version. Shipped versions are listed from the oldest, and some have no dates. */
    static TariffVersion version(TariffLibrary library) {
        List<TariffVersion> versions = library.of(Family.STORAGE);
        TariffVersion newestByDate = library.newestPublished(Family.STORAGE).orElse(versions.get(0));
        return versions.stream()
                .dropWhile(version -> !version.id().equals(newestByDate.id()))
                .filter(version -> library.isShipped(version.id())
                        && !version.isDraft()
                        && version.validity().from() == null)
                .reduce(newestByDate, (earlier, later) -> later);
    }

    /** Firm packages for the next storage year. Empty if nothing can be booked under the version. */
    static Optional<NearestAllowedBooking> booking(TariffVersion version, TariffLibrary library, LocalDate today) {
        BookingPeriodUnit unit = BookingPeriodUnit.STORAGE_YEARS;
        Site site = new Site("", StorageFirmness.FIRM);
        return RefusalException.attempt(() -> new Period(unit, unit.startAfter(today, StorageTariff.of(version)), 1))
                .map(period -> new WizardAnswers(version.id(), site, period, Product.ORDINARY_PACKAGES, Map.of()))
                .flatMap(answers -> NearestAllowedBooking.of(answers, library));
    }
}
