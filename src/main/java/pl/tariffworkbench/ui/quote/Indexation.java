package pl.tariffworkbench.ui.quote;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.common.ServicePeriod;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.NumberKind;
import pl.tariffworkbench.domain.rule.RateChanges;
import pl.tariffworkbench.domain.storage.BookingFields;
import pl.tariffworkbench.domain.value.Limits;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.parse.DateParser;

/**
 * An assumed yearly rise of rates, compounded on each anniversary of the quote's first day. It is stored as ordinary
 * {@code changes} of each booking, so that the file says the same to every reader.
 */
record Indexation(BigDecimal percent) {

    static final Indexation NONE = new Indexation(BigDecimal.ZERO);

    /** From nearly nothing left to doubling. */
    static final NumberKind RATE = NumberKind.signed("", Unit.PERCENT).atMost(100);

    private static final int PERCENT_PLACES = 4;
    private static final int FACTOR_PLACES = 12;

    /** What is wrong with a rate, if anything. */
    static Optional<Message> problemWith(BigDecimal percent) {
        boolean usable = percent.compareTo(BigDecimal.valueOf(-50)) >= 0
                && Rational.of(percent).fitsIn(PERCENT_PLACES);
        return RATE.problemWith(percent)
                .or(() ->
                        usable ? Optional.empty() : Optional.of(Message.of("quote.indexation.range", PERCENT_PLACES)));
    }

    /** The indexation that the bookings have; empty if their changes of rates were made some other way. */
    static Optional<Indexation> foundIn(List<Item> items) {
        Indexation guess = firstDay(items)
                .flatMap(first -> items.stream()
                        .filter(BookingItems::isBooking)
                        .flatMap(item -> guess(item, first).stream())
                        .findFirst())
                .orElse(NONE);
        return guess.applyTo(items).equals(items) ? Optional.of(guess) : Optional.empty();
    }

    /** Replaces the changes of every booking. */
    List<Item> applyTo(List<Item> items) {
        Optional<LocalDate> first = firstDay(items);
        return items.stream()
                .map(item -> daysOf(item)
                        .map(days -> withChanges(item, changes(first.orElseThrow(), days)))
                        .orElse(item))
                .toList();
    }

    private List<Value> changes(LocalDate first, DayRange days) {
        List<Value> changes = new ArrayList<>();
        BigDecimal yearly = BigDecimal.ONE.add(percent.movePointLeft(2));
        int year = Math.max(1, (int) ChronoUnit.YEARS.between(first, days.from()));
        while (percent.signum() != 0 && !first.plusYears(year).isAfter(days.to())) {
            BigDecimal factor = yearly.pow(year)
                    .setScale(FACTOR_PLACES, RoundingMode.HALF_UP)
                    .stripTrailingZeros();
            changes.add(Value.Entries.EMPTY
                    .with(RateChanges.FROM.name(), Value.of(first.plusYears(year)))
                    .with(RateChanges.FACTOR.name(), Value.of(new BigDecimal(factor.toPlainString()))));
            year++;
        }
        return changes;
    }

    /** Only a guess, so floating point will do: the caller checks it exactly. */
    private static Optional<Indexation> guess(Item item, LocalDate first) {
        if (!(item.inputs().find(BookingFields.CHANGES.name()).orElse(null) instanceof Value.Sequence changes)
                || changes.values().isEmpty()
                || !(changes.values().get(0) instanceof Value.Entries change)
                || !(change.find(RateChanges.FACTOR.name()).orElse(null) instanceof Value.Numeric factor)) {
            return Optional.empty();
        }
        long years = dayIn(change, RateChanges.FROM)
                .map(day -> ChronoUnit.YEARS.between(first, day))
                .orElse(0L);
        if (years < 1 || factor.number().signum() <= 0 || !Limits.allow(factor.number())) {
            return Optional.empty();
        }
        double yearly = Math.pow(factor.number().doubleValue(), 1.0 / years);
        BigDecimal percent = BigDecimal.valueOf((yearly - 1) * 100)
                .setScale(PERCENT_PLACES, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return Optional.of(new Indexation(new BigDecimal(percent.toPlainString())))
                .filter(found -> problemWith(found.percent).isEmpty());
    }

    private static Item withChanges(Item item, List<Value> changes) {
        String name = BookingFields.CHANGES.name();
        return item.withInputs(
                changes.isEmpty() ? item.inputs().without(name) : item.inputs().with(name, Value.of(changes)));
    }

    private static Optional<LocalDate> firstDay(List<Item> items) {
        return items.stream()
                .flatMap(item -> daysOf(item).stream())
                .map(DayRange::from)
                .min(Comparator.naturalOrder());
    }

    private static Optional<DayRange> daysOf(Item item) {
        if (!BookingItems.isBooking(item)) {
            return Optional.empty();
        }
        return dayIn(item.inputs(), ServicePeriod.FROM)
                .flatMap(from -> dayIn(item.inputs(), ServicePeriod.TO)
                        .filter(to -> !to.isBefore(from))
                        .map(to -> new DayRange(from, to)));
    }

    private static Optional<LocalDate> dayIn(Value.Entries values, Field<LocalDate> field) {
        return values.find(field.name())
                .flatMap(value -> value instanceof Value.Text text
                        ? DateParser.parse(text.text()).found()
                        : Optional.empty());
    }
}
