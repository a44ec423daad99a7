package pl.tariffworkbench.analysis.cheapest;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.calendar.GasSeason;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.input.Inputs;

/**
 * A need given as a delivery of gas, which the inputs call a "supply". The store is empty on {@code fillFrom} and holds
 * the volume when the delivery begins; that volume and the withdrawal capacity are booked on each day of the delivery.
 *
 * @param volume in MWh
 * @param withdrawal in MWh/h
 */
public record StorageDeliveryNeed(BigDecimal volume, BigDecimal withdrawal, DayRange delivery, LocalDate fillFrom) {

    static StorageDeliveryNeed read(Inputs supply) {
        DayRange delivery = ServicePeriodFields.read(supply);
        LocalDate fillFrom = supply.get(StorageNeedFields.FILL_FROM);
        if (!fillFrom.isBefore(delivery.from())) {
            throw supply.refusal(StorageNeedFields.FILL_FROM, "", "cheapest.refusal.noTimeToFill", delivery.from());
        }
        return new StorageDeliveryNeed(
                supply.get(StorageNeedFields.SUPPLY_VOLUME).number(),
                supply.get(StorageNeedFields.SUPPLY_WITHDRAWAL).number(),
                delivery,
                fillFrom);
    }

    /** The days on which gas may be injected. */
    public DayRange filling() {
        return new DayRange(fillFrom, delivery.from().minusDays(1));
    }

    /**
     * The need to hold the same volume from the first day of winter, with no withdrawal. Empty unless there is a summer
     * month to fill in, and the delivery begins later in the winter.
     */
    Optional<StorageDeliveryNeed> heldFromWinter() {
        LocalDate winter = GasSeason.WINTER.lastStartBy(delivery.from());
        boolean possible = GasSeason.of(delivery.from()) == GasSeason.WINTER
                && winter.isBefore(delivery.from())
                && !fillFrom.isAfter(winter.minusMonths(1));
        return possible
                ? Optional.of(
                        new StorageDeliveryNeed(volume, BigDecimal.ZERO, new DayRange(winter, delivery.to()), fillFrom))
                : Optional.empty();
    }

    /** What must be booked however the store is filled. The last day of filling ends with the whole volume in store. */
    CapacityProfile fixedCapacities() {
        return new CapacityProfile(List.of(
                new CapacityProfile.Part(filling(), StorageCapacities.NONE),
                new CapacityProfile.Part(
                        DayRange.of(filling().to()), new StorageCapacities(volume, BigDecimal.ZERO, BigDecimal.ZERO)),
                new CapacityProfile.Part(delivery, new StorageCapacities(volume, BigDecimal.ZERO, withdrawal))));
    }

    /** Whether the bookings can take in the volume in time, and hold the stock on every day. */
    boolean isFilledBy(CapacityProfile booked, GasCalendar calendar) {
        NavigableMap<LocalDate, BigDecimal> stock = latestFilling(booked, calendar);
        return stock.firstEntry().getValue().signum() == 0
                && stock.entrySet().stream()
                        .allMatch(day ->
                                day.getValue().compareTo(booked.on(day.getKey()).volume()) <= 0);
    }

    /**
     * The stock at the end of each day, from the day before {@code fillFrom}. The store is filled as late as the bookings
     * allow, and drawn evenly over the delivery, as far as the withdrawal capacity goes.
     */
    public NavigableMap<LocalDate, BigDecimal> stockByDay(CapacityProfile booked, GasCalendar calendar) {
        NavigableMap<LocalDate, BigDecimal> stock = latestFilling(booked, calendar);
        BigDecimal drawn = volume.min(mostWithdrawn(calendar));
        BigDecimal allHours = BigDecimal.valueOf(calendar.hoursIn(delivery));
        for (LocalDate day = delivery.from(); delivery.contains(day); day = day.plusDays(1)) {
            BigDecimal hours = BigDecimal.valueOf(calendar.hoursIn(new DayRange(delivery.from(), day)));
            stock.put(
                    day,
                    volume.subtract(drawn.multiply(hours).divide(allHours, drawn.scale() + 3, RoundingMode.HALF_UP)));
        }
        return stock;
    }

    /** The last day on which injection can begin. */
    public LocalDate latestStart(CapacityProfile booked, GasCalendar calendar) {
        return latestFilling(booked, calendar).entrySet().stream()
                .filter(day -> day.getValue().signum() > 0)
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    /** The MWh that can be withdrawn at full capacity throughout the delivery. */
    BigDecimal mostWithdrawn(GasCalendar calendar) {
        return withdrawal.multiply(BigDecimal.valueOf(calendar.hoursIn(delivery)));
    }

    private NavigableMap<LocalDate, BigDecimal> latestFilling(CapacityProfile booked, GasCalendar calendar) {
        NavigableMap<LocalDate, BigDecimal> stock = new TreeMap<>();
        BigDecimal level = volume;
        for (LocalDate day = filling().to(); !day.isBefore(fillFrom); day = day.minusDays(1)) {
            stock.put(day, level);
            BigDecimal hours = BigDecimal.valueOf(calendar.hoursIn(DayRange.of(day)));
            level = level.subtract(booked.on(day).injection().multiply(hours)).max(BigDecimal.ZERO);
        }
        stock.put(fillFrom.minusDays(1), level);
        return stock;
    }
}
