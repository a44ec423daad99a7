package pl.tariffworkbench.ui.quote;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageFirmness;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageService;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.ui.entry.AnswerOption;

/** What each step offers for a draft, with a line on each answer and a reason for each that is unavailable. */
record WizardAnswerOptions(BookingDraft draft) {

    List<AnswerOption<String>> versions(TariffLibrary library) {
        return library.of(Family.STORAGE).stream()
                .map(version -> new AnswerOption<>(
                        version.id(),
                        BilingualText.verbatim(version.name()),
                        Message.of(
                                "quote.version.line",
                                version.title(),
                                version.validity().describe()),
                        true,
                        version.id().equals(draft.answers().tariff())))
                .toList();
    }

    List<AnswerOption<String>> facilities() {
        return draft.tariff().facilities().stream()
                .map(facility -> new AnswerOption<>(
                        facility,
                        BilingualText.verbatim(facility),
                        describe(new WizardAnswers.Site(facility, draft.group().firmness())),
                        true,
                        facility.equals(draft.group().facility())))
                .toList();
    }

    List<AnswerOption<StorageFirmness>> firmness() {
        return Arrays.stream(StorageFirmness.values())
                .map(firmness -> {
                    boolean available = groupsAt(
                                    new WizardAnswers.Site(draft.group().facility(), firmness))
                            .findAny()
                            .isPresent();
                    Message line = available ? Message.of("quote.firmness." + firmness.code()) : notAtFacility();
                    return new AnswerOption<>(
                            firmness,
                            firmness.label(),
                            line,
                            available,
                            firmness == draft.group().firmness());
                })
                .toList();
    }

    List<AnswerOption<BookingPeriodUnit>> terms() {
        return Arrays.stream(BookingPeriodUnit.values())
                .map(unit -> {
                    int longest = longest(draft.site(), unit);
                    Message line = longest > 0
                            ? Message.of(
                                    "quote.unit.line." + unit.code(),
                                    longest,
                                    draft.tariff().storageYearStart())
                            : whyNot(group -> draft.tariff().longest(group, unit) > 0);
                    return new AnswerOption<>(
                            unit,
                            Message.of("quote.unit." + unit.code()),
                            line,
                            longest > 0,
                            unit == draft.period().unit());
                })
                .toList();
    }

    /** The most units that any group at the draft's site offers. The form, asked later, gives way to the period. */
    int longestPeriod() {
        return longest(draft.site(), draft.period().unit());
    }

    List<AnswerOption<WizardAnswers.Product>> products() {
        return draft.tariff().groups().stream()
                .map(WizardAnswers.Product::of)
                .distinct()
                .sorted(Comparator.comparing(WizardAnswers.Product::service).thenComparing(WizardAnswers.Product::form))
                .map(this::product)
                .toList();
    }

    private AnswerOption<WizardAnswers.Product> product(WizardAnswers.Product product) {
        Message title = Message.of(
                "quote.service." + product.service().code(), product.form().label());
        Optional<StorageGroup> group = groupsAt(draft.site())
                .filter(candidate -> WizardAnswers.Product.of(candidate).equals(product))
                .findFirst();
        if (group.isEmpty()) {
            return new AnswerOption<>(
                    product,
                    title,
                    whyNot(candidate -> WizardAnswers.Product.of(candidate).equals(product)),
                    false,
                    false);
        }

        WizardAnswers.Period period = draft.period();
        int longest = draft.tariff().longest(group.get(), period.unit());
        if (longest < period.count()) {
            Message allowed = longest == 0
                    ? Message.of(
                            "quote.unavailable.term",
                            Message.of("quote.unit." + period.unit().code()))
                    : Message.of(
                            "quote.unavailable.length",
                            Message.of("quote.count." + period.unit().code(), longest));
            return new AnswerOption<>(product, title, allowed, false, false);
        }
        Message line = product.service() == StorageService.STANDARD
                ? Message.of("quote.form." + product.form().code())
                : Message.of("quote.special." + product.service().code());
        return new AnswerOption<>(product, title, line, true, group.get().equals(draft.group()));
    }

    /** Says which earlier answer stands in the way of the groups that would do. */
    private Message whyNot(Predicate<StorageGroup> wouldDo) {
        List<StorageGroup> groups =
                draft.tariff().groups().stream().filter(wouldDo).toList();
        List<String> facilities =
                groups.stream().map(StorageGroup::facility).distinct().toList();
        if (groups.isEmpty()) {
            return Message.of("quote.unavailable.version", draft.tariff().name());
        }
        if (!facilities.contains(draft.group().facility())) {
            return Message.of("quote.unavailable.elsewhere", facilities);
        }
        return Message.of(
                "quote.unavailable.firmness." + draft.group().firmness().code());
    }

    private Message notAtFacility() {
        return Message.of("quote.unavailable.facility", draft.group().facility());
    }

    /** A facility is described by its ordinary package: what it costs and how fast it empties. */
    private Message describe(WizardAnswers.Site site) {
        StorageTariff tariff = draft.tariff();
        Optional<StorageGroup> packages = groupsAt(site)
                .filter(group -> WizardAnswers.Product.of(group)
                        .equals(new WizardAnswers.Product(CapacityBundling.PACKAGE, StorageService.STANDARD)))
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

    private int longest(WizardAnswers.Site site, BookingPeriodUnit unit) {
        return groupsAt(site)
                .mapToInt(group -> draft.tariff().longest(group, unit))
                .max()
                .orElse(0);
    }

    private Stream<StorageGroup> groupsAt(WizardAnswers.Site site) {
        return draft.tariff().groups().stream()
                .filter(group -> WizardAnswers.Site.of(group).equals(site));
    }
}
