package pl.tariffworkbench.ui.quote.need;

import static pl.tariffworkbench.analysis.cheapest.StorageNeedFields.FILL_FROM;
import static pl.tariffworkbench.analysis.cheapest.StorageNeedFields.SUPPLY_VOLUME;
import static pl.tariffworkbench.analysis.cheapest.StorageNeedFields.SUPPLY_WITHDRAWAL;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.text.DateFormatter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.entry.TypedEntry;

/**
 * The entries for a need given as a delivery of gas. Only the volume has to be typed: a blank field takes a default.
 */
record DeliveryNeedEntries(
        TypedEntry<BigDecimal> volume,
        TypedEntry<BigDecimal> withdrawal,
        TypedEntry<String> from,
        TypedEntry<String> to,
        TypedEntry<String> fillFrom) {
    private static final Month USUAL_FIRST_MONTH = Month.DECEMBER;
    private static final int USUAL_MONTHS = 3;

    /** The entries' values, with defaults for the blank ones. {@code to} may be before {@code from}. */
    record Answers(
            Optional<BigDecimal> volume,
            Optional<BigDecimal> withdrawal,
            LocalDate from,
            LocalDate to,
            LocalDate fillFrom) {

        /** Why the search cannot start; empty if it can. */
        Optional<Message> obstacle() {
            if (to.isBefore(from)) {
                return Optional.of(Message.of("core.period.backwards", to, from));
            }
            return volume.isEmpty() ? Optional.of(Message.of("need.begin.supply")) : Optional.empty();
        }

        /** The need in a sentence; empty until there is a volume. */
        Optional<Message> summary() {
            return volume.flatMap(gas -> withdrawal.map(capacity -> Message.of(
                    "offer.need.supply",
                    Quantity.of(gas, Unit.MWH),
                    Quantity.of(capacity, Unit.MWH_PER_HOUR),
                    from,
                    to,
                    fillFrom)));
        }

        /** The values as the {@code supply} input of the cheapest-bookings rule. */
        Value.Entries inputs() {
            return new JsonBuilder()
                    .put(SUPPLY_VOLUME.name(), volume.orElse(null))
                    .put(SUPPLY_WITHDRAWAL.name(), withdrawal.orElse(null))
                    .put(ServicePeriodFields.FROM.name(), from)
                    .put(ServicePeriodFields.TO.name(), to)
                    .put(FILL_FROM.name(), fillFrom)
                    .build();
        }
    }

    static DeliveryNeedEntries of(ObservableValue<Texts> texts, Runnable whenTyped) {
        return new DeliveryNeedEntries(
                new TypedEntry<>(texts, GasQuantityEntryFormat.of(SUPPLY_VOLUME, Unit.MWH), typed -> whenTyped.run()),
                new TypedEntry<>(
                        texts,
                        GasQuantityEntryFormat.of(SUPPLY_WITHDRAWAL, Unit.MWH_PER_HOUR),
                        typed -> whenTyped.run()),
                new TypedEntry<>(texts, DayOrMonthParser.FORMAT, typed -> whenTyped.run()),
                new TypedEntry<>(texts, DayOrMonthParser.FORMAT, typed -> whenTyped.run()),
                new TypedEntry<>(texts, DayOrMonthParser.FORMAT, typed -> whenTyped.run()));
    }

    List<TypedEntry<?>> entries() {
        return List.of(volume, withdrawal, from, to, fillFrom);
    }

    boolean hasProblem() {
        return entries().stream().anyMatch(entry -> entry.problem().getValue().isPresent());
    }

    /** Shows a stored supply without reporting an edit. */
    void show(Value.Entries supply, DateFormatter dates) {
        volume.show(supply.number(SUPPLY_VOLUME.name()));
        withdrawal.show(supply.number(SUPPLY_WITHDRAWAL.name()));
        from.show(DayOrMonthParser.storedIn(supply, ServicePeriodFields.FROM).map(dates::day));
        to.show(DayOrMonthParser.storedIn(supply, ServicePeriodFields.TO).map(dates::day));
        fillFrom.show(DayOrMonthParser.storedIn(supply, FILL_FROM).map(dates::day));
        entries().forEach(TypedEntry::rewrite);
    }

    /**
     * By default the delivery lasts from December to February of the next storage year, at an even rate, and filling
     * begins with that year.
     */
    Answers answers(StorageTariff tariff, LocalDate today) {
        LocalDate nextYear = BookingPeriodUnit.STORAGE_YEARS.startAfter(today, tariff);
        LocalDate first = typed(from, YearMonth.from(today).plusMonths(1))
                .map(DayRange::from)
                .orElse(nextYear.with(USUAL_FIRST_MONTH).withDayOfMonth(1));
        LocalDate last = typed(to, YearMonth.from(first))
                .orElse(DayRange.ofMonths(first, USUAL_MONTHS))
                .to();
        LocalDate filling = typed(fillFrom, YearMonth.from(first).minusYears(1).plusMonths(1))
                .map(DayRange::from)
                .orElseGet(() -> earliestFilling(first, tariff, today));

        Optional<BigDecimal> evenly = volume.value()
                .filter(gas -> !last.isBefore(first))
                .map(gas -> gas.divide(
                        BigDecimal.valueOf(tariff.figures().calendar().hoursIn(new DayRange(first, last))),
                        GasQuantityEntryFormat.CAPACITY_PLACES,
                        RoundingMode.CEILING));
        return new Answers(volume.value(), withdrawal.value().or(() -> evenly), first, last, filling);
    }

    /** The start of the storage year or, once that has passed, the next month or day. */
    private static LocalDate earliestFilling(LocalDate delivery, StorageTariff tariff, LocalDate today) {
        LocalDate yearStart = BookingPeriodUnit.STORAGE_YEARS.startOnOrBefore(delivery.minusMonths(1), tariff);
        return Stream.of(yearStart, BookingPeriodUnit.MONTHS.startAfter(today, tariff), today.plusDays(1))
                .filter(day -> day.isAfter(today) && day.isBefore(delivery))
                .findFirst()
                .orElse(yearStart);
    }

    private static Optional<DayRange> typed(TypedEntry<String> entry, YearMonth earliest) {
        return DayOrMonthParser.parse(entry.text().get(), earliest).found();
    }
}
