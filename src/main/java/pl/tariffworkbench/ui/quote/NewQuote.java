package pl.tariffworkbench.ui.quote;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.storage.BookingForm;
import pl.tariffworkbench.domain.storage.Firmness;
import pl.tariffworkbench.domain.storage.PeriodUnit;
import pl.tariffworkbench.domain.storage.StorageService;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.state.Workbench;

/** The quote that the wizard starts from. It lies within its tariff's validity, so it has a price and no notices. */
public final class NewQuote {

    private static final int MONTHS = 6;

    private NewQuote() {}

    public static Case of(TariffLibrary library, LocalDate today, Texts texts) {
        return Case.EMPTY.withItems(BookingNames.appended(List.of(), bookings(library, today), texts));
    }

    /** Whether the items are still a new quote's, in whatever language they were named. */
    static boolean isUntouched(List<Item> items, Workbench workbench) {
        return items.stream()
                .map(item -> item.withId(""))
                .toList()
                .equals(bookings(workbench.calculator().library(), workbench.today()));
    }

    /** Under the version in force today or, failing that, the last one that was. */
    static Optional<BookingDraft> draft(TariffLibrary library, LocalDate today) {
        Optional<TariffVersion> current = library.inForce(Family.STORAGE, today);
        return current.or(() -> lastInForce(library)).flatMap(version -> {
            LocalDate earliest = current.isPresent()
                    ? today
                    : requireNonNull(version.validity().from());
            WizardAnswers.Period period = new WizardAnswers.Period(
                    PeriodUnit.MONTHS, earliest.withDayOfMonth(1).plusMonths(1), MONTHS);
            return BookingDraft.of(
                    new WizardAnswers(
                            version.id(),
                            new WizardAnswers.Site("", Firmness.FIRM),
                            period,
                            new WizardAnswers.Product(BookingForm.PACKAGE, StorageService.STANDARD),
                            Map.of()),
                    library);
        });
    }

    private static List<Item> bookings(TariffLibrary library, LocalDate today) {
        return draft(library, today).map(BookingItems::of).stream().toList();
    }

    private static Optional<TariffVersion> lastInForce(TariffLibrary library) {
        return library.of(Family.STORAGE).stream()
                .filter(version -> version.validity().from() != null)
                .max(Comparator.comparing(
                        version -> requireNonNull(version.validity().from())));
    }
}
