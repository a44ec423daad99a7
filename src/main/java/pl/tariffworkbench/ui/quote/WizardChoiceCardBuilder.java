package pl.tariffworkbench.ui.quote;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.storage.StandardOrSpecialStorage;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageFirmness;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.ui.entry.ChoiceCardContent;
import pl.tariffworkbench.ui.quote.WizardAnswers.Period;
import pl.tariffworkbench.ui.quote.WizardAnswers.Product;
import pl.tariffworkbench.ui.quote.WizardAnswers.Site;

/** Builds the cards of each wizard step for a booking, each with a description or the reason why it is unavailable. */
record WizardChoiceCardBuilder(NearestAllowedBooking booking) {

    List<ChoiceCardContent<String>> versions(TariffLibrary library) {
        return library.of(Family.STORAGE).stream().map(this::version).toList();
    }

    private ChoiceCardContent<String> version(TariffVersion version) {
        Message line = Message.of(
                "quote.version.line", version.title(), version.validity().describe());
        boolean chosen = version.id().equals(booking.answers().tariff());
        return new ChoiceCardContent<>(version.id(), BilingualText.verbatim(version.name()), line, true, chosen);
    }

    List<ChoiceCardContent<String>> facilities() {
        return booking.tariff().facilities().stream().map(this::facility).toList();
    }

    private ChoiceCardContent<String> facility(String name) {
        Site site = new Site(name, booking.group().firmness());
        return new ChoiceCardContent<>(
                name, BilingualText.verbatim(name), describe(site), true, site.equals(booking.site()));
    }

    List<ChoiceCardContent<StorageFirmness>> firmness() {
        return Arrays.stream(StorageFirmness.values()).map(this::firmness).toList();
    }

    private ChoiceCardContent<StorageFirmness> firmness(StorageFirmness firmness) {
        Site site = new Site(booking.group().facility(), firmness);
        boolean available = groupsAt(site).findAny().isPresent();
        Message line = available
                ? Message.of("quote.firmness." + firmness.code())
                : Message.of("quote.unavailable.facility", site.facility());
        return new ChoiceCardContent<>(firmness, firmness.label(), line, available, site.equals(booking.site()));
    }

    List<ChoiceCardContent<BookingPeriodUnit>> terms() {
        return Arrays.stream(BookingPeriodUnit.values()).map(this::term).toList();
    }

    private ChoiceCardContent<BookingPeriodUnit> term(BookingPeriodUnit unit) {
        StorageTariff tariff = booking.tariff();
        int longest = longest(unit);
        Message line = longest > 0
                ? Message.of("quote.unit.line." + unit.code(), longest, tariff.storageYearStart())
                : whyNot(group -> tariff.longest(group, unit) > 0);
        return new ChoiceCardContent<>(
                unit, nameOf(unit), line, longest > 0, unit == booking.period().unit());
    }

    private static Message nameOf(BookingPeriodUnit unit) {
        return Message.of("quote.unit." + unit.code());
    }

    /**
     * The longest contract, in the unit, of any group at the booking's site. All forms count, since the period takes
     * precedence over the form.
     */
    int longest(BookingPeriodUnit unit) {
        return groupsAt(booking.site())
                .mapToInt(group -> booking.tariff().longest(group, unit))
                .max()
                .orElse(0);
    }

    List<ChoiceCardContent<Product>> products() {
        return booking.tariff().groups().stream()
                .map(Product::of)
                .distinct()
                .sorted(Comparator.comparing(Product::service).thenComparing(Product::form))
                .map(this::product)
                .toList();
    }

    private ChoiceCardContent<Product> product(Product product) {
        Message title = Message.of(
                "quote.service." + product.service().code(), product.form().label());
        Predicate<StorageGroup> sellsIt = candidate -> Product.of(candidate).equals(product);
        Optional<StorageGroup> group = groupsAt(booking.site()).filter(sellsIt).findFirst();
        if (group.isEmpty()) {
            return new ChoiceCardContent<>(product, title, whyNot(sellsIt), false, false);
        }

        Period period = booking.period();
        int longest = booking.tariff().longest(group.get(), period.unit());
        if (longest < period.count()) {
            Message allowed = longest == 0
                    ? Message.of("quote.unavailable.term", nameOf(period.unit()))
                    : Message.of(
                            "quote.unavailable.length",
                            Message.of("quote.count." + period.unit().code(), longest));
            return new ChoiceCardContent<>(product, title, allowed, false, false);
        }
        Message line = product.service() == StandardOrSpecialStorage.STANDARD
                ? Message.of("quote.form." + product.form().code())
                : Message.of("quote.special." + product.service().code());
        return new ChoiceCardContent<>(product, title, line, true, group.get().equals(booking.group()));
    }

    /** Says which earlier answer rules out the groups that pass the test. */
    private Message whyNot(Predicate<StorageGroup> wanted) {
        List<StorageGroup> groups =
                booking.tariff().groups().stream().filter(wanted).toList();
        List<String> facilities =
                groups.stream().map(StorageGroup::facility).distinct().toList();
        if (groups.isEmpty()) {
            return Message.of("quote.unavailable.version", booking.tariff().name());
        }
        if (!facilities.contains(booking.group().facility())) {
            return Message.of("quote.unavailable.elsewhere", facilities);
        }
        return Message.of(
                "quote.unavailable.firmness." + booking.group().firmness().code());
    }

    /** A facility is described by its ordinary package: what it costs and how fast it empties. */
    private Message describe(Site site) {
        StorageTariff tariff = booking.tariff();
        Optional<StorageGroup> packages = groupsAt(site)
                .filter(group -> Product.of(group).equals(Product.ORDINARY_PACKAGES))
                .filter(group ->
                        tariff.figures().isKnown(StorageTariff.RATES, group.id(), StorageFeeComponent.PACKAGES.code()))
                .findFirst();
        if (packages.isEmpty()) {
            return Message.of("quote.facility.noPackage");
        }
        Quantity rate =
                tariff.rate(packages.get(), StorageFeeComponent.PACKAGES).quantity();
        return tariff.withdrawalDays(packages.get())
                .map(days -> Message.of("quote.facility.rateAndDays", rate, days.quantity()))
                .orElse(Message.of("quote.facility.rate", rate));
    }

    private Stream<StorageGroup> groupsAt(Site site) {
        return booking.tariff().groups().stream().filter(group -> Site.of(group).equals(site));
    }
}
