package pl.tariffworkbench.analysis.offer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.ItemScenario;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.rule.RateChangeFields;
import pl.tariffworkbench.domain.storage.StorageBookingFields;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.value.Decimals;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * An offer's assumed yearly rise of storage rates, compounded on each anniversary of its first option's first day. It
 * is priced as ordinary {@code changes} of each booking, so every screen, export and command gets the same amount.
 *
 * @param firstDay empty while the offer has no booking; each booking then counts from its own first day
 */
public record OfferRateIndexation(BigDecimal percent, Optional<LocalDate> firstDay) {
    private static final String CHANGES = StorageBookingFields.CHANGES.name();
    private static final NumberFieldKind RATE =
            NumberFieldKind.signed("", Unit.PERCENT).atMost(100);
    private static final BigDecimal LEAST_PERCENT = BigDecimal.valueOf(-50);
    private static final int PERCENT_PLACES = 4;
    private static final int FACTOR_PLACES = 12;
    private static final int MOST_YEARS = 30;

    /** A case of more items is a portfolio, in which no indexation is looked for. */
    private static final int MOST_ITEMS = 50;

    /** What is wrong with a rate, if anything. */
    public static Optional<Message> problemWith(BigDecimal percent) {
        boolean usable =
                percent.compareTo(LEAST_PERCENT) >= 0 && Rational.of(percent).fitsIn(PERCENT_PLACES);
        Message outOfRange = Message.of("quote.indexation.range", PERCENT_PLACES);
        return RATE.problemWith(percent).or(() -> usable ? Optional.empty() : Optional.of(outOfRange));
    }

    /** The indexation that the case stores or, if it stores none, the one inferred from its bookings' rate changes. */
    public static OfferRateIndexation of(Case document) {
        OfferRateIndexation stated = new OfferRateIndexation(document.offer().indexation(), firstDay(document));
        if (stated.isAssumed() || document.items().size() > MOST_ITEMS) {
            return stated;
        }
        return document.items().stream()
                .flatMap(item -> stated.guessFrom(item).stream())
                .findFirst()
                .filter(guess -> document.items().stream()
                        .allMatch(item -> guess.replaceChanges(item).equals(item)))
                .orElse(stated);
    }

    /** The case with its indexation stored in the offer, where until now it may only have been inferred. */
    public static Case stated(Case document) {
        return document.withOffer(document.offer().withIndexation(of(document).percent()));
    }

    /** The case with another yearly percentage, applied to its bookings. */
    public static Case set(Case document, BigDecimal percent) {
        OfferRateIndexation old = of(document);
        Case plain = document.withOptions(document.options()
                .changingEachItem(withScenarios(item -> old.isReplacedIn(item) ? item : withChanges(item, List.of()))));
        return reapplied(
                plain.withOffer(plain.offer().withIndexation(percent.signum() == 0 ? BigDecimal.ZERO : percent)));
    }

    /** Applies the stored indexation again to the bookings and their scenarios, whose dates may have changed. */
    public static Case reapplied(Case document) {
        if (document.offer().indexation().signum() == 0) {
            return document;
        }
        return document.withOptions(document.options().changingEachItem(withScenarios(of(document)::applyTo)));
    }

    public boolean isAssumed() {
        return percent.signum() != 0;
    }

    /** The item as the offer would price it. Only a storage booking with no changes of rates of its own is indexed. */
    public Item applyTo(Item item) {
        return isAssumed() && !isReplacedIn(item) ? replaceChanges(item) : item;
    }

    /** Whether the item has rate changes of its own, which replace the indexation. */
    public boolean isReplacedIn(Item item) {
        Optional<Value> changes = item.inputs().find(CHANGES);
        return changes.isPresent()
                && !(item.uses(StorageBookingRule.ID)
                        && changes.get() instanceof Value.Sequence rows
                        && rows.values().stream().allMatch(this::isYearlyRise));
    }

    /** The first day of raised rates. */
    public Optional<LocalDate> firstRise() {
        return firstDay.filter(day -> isAssumed()).map(day -> day.plusYears(1));
    }

    /** Makes an edit of an item's changes of rates apply to each of its scenarios too, under its own dates. */
    private static UnaryOperator<Item> withScenarios(UnaryOperator<Item> change) {
        return item -> {
            Item baseline = change.apply(item);
            List<ItemScenario> scenarios = item.study().scenarios().stream()
                    .map(scenario -> withChangesOf(scenario, change.apply(scenario.applyTo(item)), baseline))
                    .toList();
            return baseline.withStudy(item.study().withScenarios(scenarios));
        };
    }

    /** The scenario with the variant's {@code changes}, which it states only where they are not the baseline's. */
    private static ItemScenario withChangesOf(ItemScenario scenario, Item variant, Item baseline) {
        Optional<Value> changes = variant.inputs().find(CHANGES);
        Value.Entries inputs = scenario.inputs().without(CHANGES);
        List<String> without = new ArrayList<>(scenario.without());
        without.remove(CHANGES);
        if (!changes.equals(baseline.inputs().find(CHANGES))) {
            if (changes.isPresent()) {
                inputs = scenario.inputs().with(CHANGES, changes.get());
            } else {
                without.add(CHANGES);
            }
        }
        return new ItemScenario(scenario.name(), scenario.tariff(), inputs, without, scenario.overrides());
    }

    private boolean isYearlyRise(Value row) {
        return isAssumed()
                && row instanceof Value.Entries change
                && change.find(RateChangeFields.TARIFF.name()).isEmpty()
                && factorIn(change)
                        .filter(factor -> IntStream.rangeClosed(1, MOST_YEARS)
                                .anyMatch(year -> factor(year).compareTo(factor) == 0))
                        .isPresent();
    }

    private Item replaceChanges(Item item) {
        return daysOf(item).map(days -> withChanges(item, changes(days))).orElse(item);
    }

    private List<Value> changes(DayRange days) {
        LocalDate first = firstDay.orElse(days.from());
        List<Value> changes = new ArrayList<>();
        int year = Math.max(1, Math.min(MOST_YEARS, (int) ChronoUnit.YEARS.between(first, days.from())));
        while (year <= MOST_YEARS && !first.plusYears(year).isAfter(days.to())) {
            changes.add(Value.Entries.EMPTY
                    .with(RateChangeFields.FROM.name(), Value.of(first.plusYears(year)))
                    .with(RateChangeFields.FACTOR.name(), Value.of(factor(year))));
            year++;
        }
        return changes;
    }

    private BigDecimal factor(int year) {
        BigDecimal exact = BigDecimal.ONE.add(percent.movePointLeft(2)).pow(year);
        return Decimals.withoutTrailingZeros(exact.setScale(FACTOR_PLACES, RoundingMode.HALF_UP));
    }

    /**
     * Infers the percentage from an item's first rate change. Floating point will do, since the caller checks it
     * exactly.
     */
    private Optional<OfferRateIndexation> guessFrom(Item item) {
        List<Value.Entries> changes = item.inputs().rows(CHANGES);
        if (firstDay.isEmpty() || daysOf(item).isEmpty() || changes.isEmpty()) {
            return Optional.empty();
        }
        Value.Entries change = changes.get(0);
        long years = dayIn(change, RateChangeFields.FROM)
                .map(day -> ChronoUnit.YEARS.between(firstDay.get(), day))
                .orElse(0L);
        return factorIn(change)
                .filter(factor -> years >= 1 && factor.signum() > 0 && InputSanityLimits.allow(factor))
                .map(factor -> BigDecimal.valueOf((Math.pow(factor.doubleValue(), 1.0 / years) - 1) * 100))
                .map(guess -> Decimals.withoutTrailingZeros(guess.setScale(PERCENT_PLACES, RoundingMode.HALF_UP)))
                .filter(guess -> guess.signum() != 0 && problemWith(guess).isEmpty())
                .map(guess -> new OfferRateIndexation(guess, firstDay));
    }

    private static Optional<BigDecimal> factorIn(Value.Entries change) {
        return change.number(RateChangeFields.FACTOR.name());
    }

    private static Item withChanges(Item item, List<Value> changes) {
        return item.withInputs(
                changes.isEmpty()
                        ? item.inputs().without(CHANGES)
                        : item.inputs().with(CHANGES, Value.of(changes)));
    }

    private static Optional<LocalDate> firstDay(Case document) {
        return document.options().all().stream()
                .flatMap(option -> option.items().stream()
                        .flatMap(item -> daysOf(item).stream())
                        .map(DayRange::from)
                        .min(Comparator.naturalOrder())
                        .stream())
                .findFirst();
    }

    private static Optional<DayRange> daysOf(Item item) {
        if (!item.uses(StorageBookingRule.ID)) {
            return Optional.empty();
        }
        return dayIn(item.inputs(), ServicePeriodFields.FROM)
                .flatMap(from -> dayIn(item.inputs(), ServicePeriodFields.TO)
                        .filter(to -> !to.isBefore(from))
                        .map(to -> new DayRange(from, to)));
    }

    private static Optional<LocalDate> dayIn(Value.Entries values, Field<LocalDate> field) {
        try {
            return values.text(field.name())
                    .map(text -> LocalDate.parse(text.strip()))
                    .filter(day -> InputSanityLimits.allowYear(day.getYear()));
        } catch (DateTimeParseException unreadable) {
            return Optional.empty();
        }
    }
}
