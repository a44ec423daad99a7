package pl.tariffworkbench.domain.storage;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.DayAndHourCounts;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RatePeriod;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Unit;

/** The fees of a booking: one for each component, billing period and set of rates. */
final class StorageBookingFees {

    private static final Message FEE = Message.of("storage.symbol.fee");

    private final StorageBooking booking;
    private final GasCalendar calendar;
    private final Map<StorageFeeComponent, Term> baseFees = new EnumMap<>(StorageFeeComponent.class);
    private @Nullable RatePeriod lastRates;
    private final Function<DayRange, List<RatePeriod>> ratesIn;
    private final Consumer<Notice> notices;

    StorageBookingFees(StorageBooking booking, OutcomeBuilder outcome) {
        this(booking, outcome.tariff().calendar(), outcome::ratesIn, outcome::add);
    }

    /** Prices under one version throughout, and with no notices. */
    StorageBookingFees(StorageBooking booking, Figures tariff) {
        this(booking, tariff.calendar(), days -> List.of(new RatePeriod(days, tariff, null, null)), notice -> {});
    }

    private StorageBookingFees(
            StorageBooking booking,
            GasCalendar calendar,
            Function<DayRange, List<RatePeriod>> ratesIn,
            Consumer<Notice> notices) {
        this.booking = booking;
        this.calendar = calendar;
        this.ratesIn = ratesIn;
        this.notices = notices;
    }

    List<StorageComponentFee> all() {
        boolean weekly = booking.term() == StorageContractTerm.WEEKLY;
        List<DayRange> billingPeriods = weekly
                ? booking.period().inBlocksOf(BookingPeriodUnit.DAYS_IN_WEEK)
                : booking.period().byMonth();

        List<StorageComponentFee> fees = new ArrayList<>();
        for (DayRange billingPeriod : billingPeriods) {
            List<RatePeriod> parts = ratesIn.apply(billingPeriod);
            if (parts.size() > 1) {
                notices.accept(Notice.reading("5.1.11", Message.of(StorageBookingRule.RATE_CHANGE_KEY)));
            }
            for (RatePeriod rates : parts) {
                addFees(rates, fees);
                if (sharesMonthlyFee(billingPeriod)) {
                    notices.accept(Notice.reading("5.1.10", Message.of(StorageBookingRule.PART_MONTH_KEY)));
                }
            }
        }
        return fees;
    }

    /** Whether a fee that is set by the month is paid for only a part of one. */
    private boolean sharesMonthlyFee(DayRange billingPeriod) {
        return booking.term() == StorageContractTerm.LONG
                && billingPeriod.wholeMonths() == 0
                && !booking.quantities().keySet().stream().allMatch(StorageFeeComponent::isHourly);
    }

    private void addFees(RatePeriod rates, List<StorageComponentFee> fees) {
        StorageTariff tariff = new StorageTariff(rates.tariff());
        DayRange days = rates.days();

        baseFees(rates).forEach((component, base) -> {
            Term amount = switch (booking.term()) {
                case LONG -> withinMonth(base, component, days);
                case MONTHLY ->
                    withinMonth(base, component, days)
                            .times(tariff.coefficient(days.from().getMonth(), component));
                case WEEKLY -> withinWeek(base, component, days, tariff);
                case DAILY -> forOneDay(base, component, days, tariff);
            };
            fees.add(new StorageComponentFee(component, rates, clause(), amount.named("Om", Unit.PLN, FEE)));
        });
    }

    /** Rate times quantity for each component. It is the same month after month, so it is looked up once. */
    private Map<StorageFeeComponent, Term> baseFees(RatePeriod rates) {
        if (lastRates == null || !rates.hasSameRatesAs(lastRates)) {
            StorageTariff tariff = new StorageTariff(rates.tariff());
            booking.quantities()
                    .forEach((component, quantity) -> baseFees.put(
                            component,
                            rates.indexed(tariff.rate(booking.group(), component))
                                    .times(quantity)));
            lastRates = rates;
        }
        return baseFees;
    }

    private String clause() {
        return switch (booking.term()) {
            case LONG -> booking.group().form().clause();
            case MONTHLY -> "6.1.1";
            case WEEKLY -> "6.2.1";
            case DAILY -> "6.3.1";
        };
    }

    /** The fee for a gas month (5.1.3–5.1.5) or a part of one (5.1.10–5.1.11). */
    private Term withinMonth(Term base, StorageFeeComponent component, DayRange days) {
        if (!component.isHourly() && days.wholeMonths() == 1) {
            return base;
        }
        CalendarOrCountFact hours = DayAndHourCounts.hours("T", days, calendar);
        if (component.isHourly()) {
            return base.times(hours);
        }

        return base.times(hours).dividedBy(DayAndHourCounts.hours("Tm", DayRange.of(days.firstMonth()), calendar));
    }

    /**
     * The fee for a week or a part of one (6.2.1). The week counts the same hours even when the clock changes in it.
     */
    private Term withinWeek(Term base, StorageFeeComponent component, DayRange days, StorageTariff tariff) {
        Term forWeek = component.isHourly()
                ? base.times(tariff.weekHours())
                : base.times(tariff.weekDays()).dividedBy(tariff.monthDays());
        Term forDays = days.length() == BookingPeriodUnit.DAYS_IN_WEEK
                ? forWeek
                : forWeek.times(DayAndHourCounts.days("d", days))
                        .dividedBy(Term.constant(BookingPeriodUnit.DAYS_IN_WEEK));

        int weeks = booking.period().length() / BookingPeriodUnit.DAYS_IN_WEEK;
        return forDays.times(weightedCoefficient(component, days, tariff)).times(tariff.weeklyMultiplier(weeks));
    }

    /** Clause 6.2.1 b: at the turn of a month, each month's coefficient counts for its own days. */
    private static Term weightedCoefficient(StorageFeeComponent component, DayRange days, StorageTariff tariff) {
        List<DayRange> parts = days.byMonth();
        Figure first = tariff.coefficient(days.from().getMonth(), component);
        if (parts.size() == 1) {
            return first;
        }
        Figure second = tariff.coefficient(days.to().getMonth(), component);
        return first.as(first.symbol() + "1")
                .times(DayAndHourCounts.days("d1", parts.get(0)))
                .plus(second.as(second.symbol() + "2").times(DayAndHourCounts.days("d2", parts.get(1))))
                .dividedBy(DayAndHourCounts.days("d", days))
                .named(first.symbol(), Unit.NONE, "storage.symbol.weightedCoefficient");
    }

    /** The fee for one day (6.3.1). The day counts the same hours even when the clock changes in it. */
    private static Term forOneDay(Term base, StorageFeeComponent component, DayRange day, StorageTariff tariff) {
        Term forDay = component.isHourly() ? base.times(tariff.dayHours()) : base.dividedBy(tariff.monthDays());
        return forDay.times(tariff.coefficient(day.from().getMonth(), component))
                .times(tariff.dailyMultiplier());
    }
}
