package pl.tariffworkbench.domain.distribution;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.DayAndHourCounts;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.ReadingToReadingProration;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RatePeriod;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The fees of one billing period under one set of rates (4.3.3, 4.3.4, 13.3.1). The variable fee is rate × quantity.
 * The fixed fee is rate × months in a small group, and rate × capacity × hours in the others. Any subscription is
 * rate × meters × months begun.
 */
final class DistributionPeriodFees {

    /** The tariff of 2013 has no prepaid meters, so the regulation is cited. */
    private static final String PREPAID_CLAUSE = "21(6) Dz.U. 2021/280";

    private final DistributionBillInputs bill;
    private final DayRange billingPeriod;
    private final RatePeriod rates;
    private final OutcomeBuilder outcome;
    private final DistributionGroup group;
    private final GroupRates groupRates;

    DistributionPeriodFees(
            DistributionBillInputs bill,
            DayRange billingPeriod,
            RatePeriod rates,
            Inputs inputs,
            OutcomeBuilder outcome) {
        this.bill = bill;
        this.billingPeriod = billingPeriod;
        this.rates = rates;
        this.outcome = outcome;
        this.group = bill.group();
        this.groupRates = GroupRates.of(new DistributionTariff(rates.tariff()), group, inputs);
    }

    Line variable(Term quantity) {
        Figure rate = groupRates.variable();
        return line(
                DistributionLineKind.VARIABLE,
                formulaClause(),
                GroupRates.inZloty(rates.indexed(rate).times(quantity), rate));
    }

    Line fixed() {
        Term fee = group.isSmall() ? forMonths(monthlyFixedFee(), DayRange::of) : forCapacity();
        if (bill.term() != DistributionContractTerm.LONG) {
            return line(DistributionLineKind.FIXED, "11.7", fee);
        }
        notePartMonth();
        return line(DistributionLineKind.FIXED, formulaClause(), fee);
    }

    /** The billing period's fee, with the coefficient of a short-term contract, shared by days among its rates. */
    private Term forCapacity() {
        Figure rate = groupRates.fixed();
        Term fee = rates.indexed(rate)
                .times(bill.capacity().orElseThrow())
                .times(DayAndHourCounts.hours(
                        "T", billingPeriod, outcome.tariff().calendar()));
        if (bill.term() != DistributionContractTerm.LONG) {
            fee = fee.times(new ShortTermCoefficients(rates.tariff())
                    .coefficient(bill, billingPeriod.from().getMonth()));
        }
        return GroupRates.inZloty(DayAndHourCounts.byDays(fee, rates.days(), billingPeriod), rate);
    }

    /**
     * The subscription line, if the group has one. A month that is begun is paid in full, so rate periods share it by
     * the days served, not by the month's length.
     */
    Optional<Line> subscription() {
        String clause = group.clause("4.3.16", "13.3.12");
        return monthlySubscription()
                .map(monthly ->
                        line(DistributionLineKind.SUBSCRIPTION, clause, forMonths(monthly, this::daysServedIn)));
    }

    private DayRange daysServedIn(YearMonth month) {
        return billingPeriod.overlap(DayRange.of(month)).orElseThrow();
    }

    /** The fixed fee of a small group for one month. */
    Term monthlyFixedFee() {
        return rates.indexed(groupRates.fixed());
    }

    /** The fixed fee and any subscription, in full for each month that begins on this line's days. */
    List<Line> forMonthsBegun() {
        List<Line> lines = new ArrayList<>();
        ReadingToReadingProration.monthsBegun(rates.days()).ifPresent(months -> {
            lines.add(DistributionLineKind.FIXED.line(
                    rates.days(), formulaClause(), monthlyFixedFee().times(months)));
            monthlySubscription()
                    .ifPresent(monthly -> lines.add(
                            DistributionLineKind.SUBSCRIPTION.line(rates.days(), "4.3.16", monthly.times(months))));
        });
        return lines;
    }

    private Optional<Term> monthlySubscription() {
        Optional<Figure> rate = groupRates.subscription();
        if (rate.isEmpty() && groupRates.othersPaySubscription()) {
            outcome.noteInformation(
                    "",
                    "distribution.notice.noSubscription",
                    groupRates.tariff().name(),
                    group.id());
        }
        return rate.map(found -> rates.indexed(found).times(bill.meters()));
    }

    /**
     * A monthly amount for this line's days. For each month, the function gives the days for which the full amount is
     * due.
     */
    private Term forMonths(Term monthly, Function<YearMonth, DayRange> fullDays) {
        List<DayRange> parts = rates.days().byMonth();
        if (parts.size() == 1) {
            return DayAndHourCounts.byDays(
                    monthly, rates.days(), fullDays.apply(rates.days().firstMonth()));
        }

        List<Term> shares = new ArrayList<>();
        for (DayRange part : parts) {
            DayRange full = fullDays.apply(part.firstMonth());
            if (!part.equals(full)) {
                shares.add(DayAndHourCounts.days("d", part).dividedBy(DayAndHourCounts.days("D", full)));
            }
        }
        int inFull = parts.size() - shares.size();
        if (inFull > 0) {
            shares.add(0, new CalendarOrCountFact("k", inFull, Unit.MONTH, Message.of("distribution.symbol.months")));
        }
        return monthly.times(Term.sum(shares));
    }

    private void notePartMonth() {
        String clause = group.clause("4.3.9", "13.3.6");
        if (billingPeriod.from().getDayOfMonth() != 1) {
            outcome.noteInformation(clause, "distribution.notice.lateStart");
        }
        if (billingPeriod.to().plusDays(1).getDayOfMonth() != 1) {
            outcome.noteReading(clause, "distribution.reading.earlyEnd");
        }
    }

    private String formulaClause() {
        if (group.isPrepaid()) {
            return PREPAID_CLAUSE;
        }
        return group.isSmall() ? "4.3.3" : group.clause("4.3.4", "13.3.1");
    }

    private Line line(DistributionLineKind lineKind, String clause, Term amount) {
        boolean shared = !rates.days().equals(billingPeriod);
        return lineKind.line(rates.days(), shared ? clause + ", " + group.clause("4.3.11", "13.3.8") : clause, amount);
    }
}
