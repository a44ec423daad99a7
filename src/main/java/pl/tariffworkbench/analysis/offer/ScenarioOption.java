package pl.tariffworkbench.analysis.offer;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.whatif.Variant;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Terms;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.CarriedVersions;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.RateChanges;
import pl.tariffworkbench.domain.storage.BookingFields;
import pl.tariffworkbench.domain.tariff.PublicationDetails;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Value;

/**
 * A what-if scenario as an option of the offer: the open option, with the scenario in the place of its baseline.
 *
 * @param position the baseline's, among the open option's items
 */
public record ScenarioOption(int position, Variant variant) {

    /** The scenarios of the open option's items that no option repeats yet. */
    public static List<ScenarioOption> notOfferedIn(Case document) {
        List<ScenarioOption> found = new ArrayList<>();
        for (int position = 0; position < document.items().size(); position++) {
            Item item = document.items().get(position);
            if (!item.study().scenarios().isEmpty()) {
                List<Variant> variants = Variant.allOf(item);
                for (Variant variant : variants.subList(1, variants.size())) {
                    found.add(new ScenarioOption(position, variant));
                }
            }
        }
        found.removeIf(scenario -> scenario.isIn(document));
        return found;
    }

    /**
     * The case with one more option, for which it must have room. Figures that the scenario supposes become draft versions
     * that the case carries. Empty if the option would not cost what the scenario does.
     */
    public Optional<Case> addedTo(Case document, String name, Calculator calculator) {
        if (variant.overrides().isEmpty()) {
            return Optional.of(withOption(document, name, variant.item()));
        }
        Outcome supposed = variant.price(calculator).outcome();
        List<TariffVersion> drafts = new ArrayList<>();
        List<Value> changes = new ArrayList<>();
        for (TariffVersion version : supposed.versions()) {
            TariffVersion draft = version.withId(draftId() + "-" + (drafts.size() + 1))
                    .withName(version.name() + ", " + name)
                    .withPublication(version.publication().withStatus(PublicationDetails.Status.DRAFT));
            if (!drafts.isEmpty()) {
                firstDayUnder(version, supposed)
                        .ifPresent(day -> changes.add(Value.Entries.EMPTY
                                .with(RateChanges.FROM.name(), Value.of(day))
                                .with(RateChanges.TARIFF.name(), Value.of(draft.id()))));
            }
            drafts.add(draft);
        }
        if (drafts.isEmpty()) {
            return Optional.empty();
        }

        Item named = variant.item().withTariff(drafts.get(0).id());
        Item item = changes.isEmpty()
                ? named
                : named.withInputs(named.inputs().with(BookingFields.CHANGES.name(), Value.of(changes)));
        Case offer = withOption(document, name, item)
                .withTariffs(Stream.concat(
                                document.tariffs().stream()
                                        .filter(kept -> !kept.id().startsWith(draftId())),
                                drafts.stream())
                        .toList());
        Outcome offered = calculator
                .withLibrary(CarriedVersions.over(calculator.library(), offer))
                .settle(item)
                .outcome();
        return offered.net().compareTo(supposed.net()) == 0 ? Optional.of(offer) : Optional.empty();
    }

    private boolean isIn(Case document) {
        return document.options().all().stream()
                .flatMap(option -> option.items().stream())
                .anyMatch(item -> variant.overrides().isEmpty()
                        ? OfferEdits.withoutStudies(item).equals(variant.item())
                        : String.valueOf(item.tariff()).startsWith(draftId()));
    }

    /** The same for the same scenario, in this run and in any later one. */
    private String draftId() {
        String scenario = variant.item().tariff() + " " + variant.item().inputs() + " " + variant.overrides();
        return "scenario-" + UUID.nameUUIDFromBytes(scenario.getBytes(StandardCharsets.UTF_8));
    }

    private Case withOption(Case document, String name, Item item) {
        List<Item> items = new ArrayList<>(document.items());
        items.set(position, item);
        items.replaceAll(OfferEdits::withoutStudies);
        Case stated = Indexation.stated(document);
        return stated.withOptions(stated.options().adding(new OfferOption(name, items)));
    }

    private static Optional<LocalDate> firstDayUnder(TariffVersion version, Outcome outcome) {
        return outcome.lines().stream()
                .filter(line -> Terms.find(Figure.class, line.working()).stream()
                        .anyMatch(figure -> figure.version().id().equals(version.id())))
                .flatMap(line -> Stream.ofNullable(line.period()))
                .map(DayRange::from)
                .min(Comparator.naturalOrder());
    }
}
