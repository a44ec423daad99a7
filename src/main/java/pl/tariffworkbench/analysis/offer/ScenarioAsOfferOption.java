package pl.tariffworkbench.analysis.offer;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.whatif.WhatIfVariant;
import pl.tariffworkbench.analysis.wholecase.CaseVariantPricer;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.RateChangeFields;
import pl.tariffworkbench.domain.storage.StorageBookingFields;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Value;

/**
 * A what-if scenario, of one item or of the whole case, as an option of the offer.
 *
 * @param pricing settles each item of the open option under the scenario
 */
public record ScenarioAsOfferOption(Phrase name, Function<Calculator, List<Settlement>> pricing) {

    /** A case of more items is a portfolio, whose scenarios are studies and not offers. */
    private static final int MOST_ITEMS = 50;

    /** The open option's scenarios that have not been made options yet. */
    public static List<ScenarioAsOfferOption> notOfferedIn(Case document) {
        List<Item> items = document.items();
        if (items.isEmpty() || items.size() > MOST_ITEMS) {
            return List.of();
        }
        List<ScenarioAsOfferOption> found = new ArrayList<>();
        for (int position = 0; position < items.size(); position++) {
            List<WhatIfVariant> variants = WhatIfVariant.allOf(items.get(position));
            for (int number = 1; number < variants.size(); number++) {
                WhatIfVariant variant = variants.get(number);
                if (variant.overrides().isEmpty()
                        ? !hasItem(document, variant.item())
                        : !hasName(document, variant.name(), number)) {
                    found.add(ofItem(items, position, variant));
                }
            }
        }

        List<Phrase> names = CaseVariantPricer.namesOf(document.scenarios());
        IntStream.range(1, names.size())
                .filter(number -> !hasName(document, names.get(number), number))
                .forEach(number -> found.add(ofWholeCase(document, names.get(number), number)));
        return found;
    }

    private static ScenarioAsOfferOption ofItem(List<Item> items, int varied, WhatIfVariant variant) {
        return new ScenarioAsOfferOption(
                variant.name(),
                calculator -> IntStream.range(0, items.size())
                        .mapToObj(each -> each == varied
                                ? variant.price(calculator).settlement()
                                : calculator.settle(items.get(each)))
                        .toList());
    }

    private static ScenarioAsOfferOption ofWholeCase(Case document, Phrase name, int number) {
        return new ScenarioAsOfferOption(name, calculator -> {
            CaseVariantPricer variants = new CaseVariantPricer(document.scenarios(), RepricingMapping.NONE, calculator);
            return document.items().stream()
                    .map(item -> variants.settle(item).get(number))
                    .toList();
        });
    }

    /**
     * The case with one more option, for which it must have room. Figures that the scenario supposes become draft versions
     * that the case carries. Empty if the option would not cost what the scenario does.
     */
    public Optional<Case> addedTo(Case document, String optionName, Calculator calculator) {
        Map<TariffVersion, TariffVersion> drafts = new LinkedHashMap<>();
        TariffLibrary library = calculator.library();
        List<Item> items = new ArrayList<>();
        for (Settlement inScenario : pricing.apply(calculator)) {
            Item item = inScenario.item().asOffered();
            if (!costsTheSame(item, inScenario, calculator)) {
                for (TariffVersion version : inScenario.outcome().versions()) {
                    if (!drafts.containsKey(version)) {
                        drafts.put(version, draftOf(version, optionName, library));
                        library = library.withOwn(requireNonNull(drafts.get(version)));
                    }
                }
                item = underDrafts(item, inScenario.outcome(), drafts);
                if (!costsTheSame(item, inScenario, calculator.withLibrary(library))) {
                    return Optional.empty();
                }
            }
            items.add(item);
        }

        Case stated = OfferRateIndexation.stated(document);
        return Optional.of(stated.withOptions(stated.options().adding(new OfferOption(optionName, items)))
                .withTariffs(Stream.concat(document.tariffs().stream(), drafts.values().stream())
                        .toList()));
    }

    private static boolean costsTheSame(Item item, Settlement inScenario, Calculator calculator) {
        return calculator
                .settle(item)
                .outcome()
                .net()
                .equals(inScenario.outcome().net());
    }

    private static TariffVersion draftOf(TariffVersion version, String optionName, TariffLibrary library) {
        String id = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "scenario-" + number)
                .filter(candidate -> library.find(candidate).isEmpty())
                .findFirst()
                .orElseThrow();
        return version.withId(id)
                .withName(version.name() + ", " + optionName)
                .withPublication(version.publication().withStatus(VersionOperatorAndStatus.Status.DRAFT));
    }

    /** The first version that priced the item becomes its own, and each later one a change of rates. */
    private static Item underDrafts(Item item, Outcome inScenario, Map<TariffVersion, TariffVersion> drafts) {
        Item changed = item;
        List<Value> changes = new ArrayList<>();
        for (TariffVersion version : inScenario.versions()) {
            String id = requireNonNull(drafts.get(version)).id();
            if (version.equals(inScenario.versions().get(0))) {
                changed = item.withTariff(id);
            } else {
                firstDayUnder(version, inScenario)
                        .ifPresent(day -> changes.add(Value.Entries.EMPTY
                                .with(RateChangeFields.FROM.name(), Value.of(day))
                                .with(RateChangeFields.TARIFF.name(), Value.of(id))));
            }
        }
        return changes.isEmpty()
                ? changed
                : changed.withInputs(changed.inputs().with(StorageBookingFields.CHANGES.name(), Value.of(changes)));
    }

    private static Optional<LocalDate> firstDayUnder(TariffVersion version, Outcome outcome) {
        return outcome.lines().stream()
                .filter(line -> TermTraversal.find(Figure.class, line.working()).stream()
                        .anyMatch(figure -> figure.version().id().equals(version.id())))
                .flatMap(line -> Stream.ofNullable(line.period()))
                .map(DayRange::from)
                .min(Comparator.naturalOrder());
    }

    private static boolean hasItem(Case document, Item wanted) {
        return document.options().all().stream()
                .flatMap(option -> option.items().stream())
                .anyMatch(item -> item.asOffered().equals(wanted));
    }

    /**
     * Whether an option is named after the scenario. An unnamed scenario matches any word followed by its letter, so in
     * either language.
     */
    private static boolean hasName(Case document, Phrase scenario, int number) {
        boolean unnamed = scenario.equals(WhatIfVariant.defaultName(number));
        String lettered = "\\p{L}+ " + OfferOption.letter(number - 1);
        return document.options().all().stream()
                .map(OfferOption::name)
                .anyMatch(name -> unnamed ? name.matches(lettered) : scenario.equals(BilingualText.verbatim(name)));
    }
}
