package pl.tariffworkbench.domain.distribution;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.domain.calculation.Fact;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.Facts;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RatePeriod;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Unit;

/** The three fees of one billing period under one set of rates (4.3.3, 4.3.4, 13.3.1). */
final class SupplyFees {

    private final Supply supply;
    private final DayRange billingPeriod;
    private final RatePeriod rates;
    private final OutcomeBuilder sheet;
    private final DistributionGroup group;
    private final DistributionTariff tariff;

    SupplyFees(Supply supply, DayRange billingPeriod, RatePeriod rates, OutcomeBuilder sheet) {
        this.supply = supply;
        this.billingPeriod = billingPeriod;
        this.rates = rates;
        this.sheet = sheet;
        this.group = supply.group();
        this.tariff = new DistributionTariff(rates.tariff());
    }

    Line variable(Term quantity) {
        Figure rate = tariff.variableRate(group);
        return line(
                Charge.VARIABLE,
                formulaClause(),
                Units.inZloty(rates.indexed(rate).times(quantity), rate));
    }

    Line fixed() {
        Figure rate = tariff.fixedRate(group);
        if (group.isSmall()) {
            if (billingPeriod.wholeMonths() == 0) {
                notePartMonth();
            }
            return line(Charge.FIXED, formulaClause(), forMonths(rates.indexed(rate), DayRange::of));
        }

        Term fee = rates.indexed(rate)
                .times(supply.capacity().orElseThrow())
                .times(Facts.hours("T", billingPeriod, sheet.tariff().calendar()));
        String clause = formulaClause();
        if (supply.term() != SupplyTerm.LONG) {
            fee = fee.times(new ShortTerms(rates.tariff())
                    .coefficient(supply, billingPeriod.from().getMonth()));
            clause = "11.7";
        } else if (billingPeriod.wholeMonths() == 0) {
            notePartMonth();
        }
        return line(Charge.FIXED, clause, Units.inZloty(Facts.byDays(fee, rates.days(), billingPeriod), rate));
    }

    /** A month that is begun is paid in full, so its shares are of the days served and not of the calendar's. */
    Line subscription() {
        Term monthly = rates.indexed(tariff.subscriptionRate(group)).times(supply.meters());
        return line(
                Charge.SUBSCRIPTION,
                group.clause("4.3.16", "13.3.12"),
                forMonths(
                        monthly,
                        month -> billingPeriod.overlap(DayRange.of(month)).orElseThrow()));
    }

    /** A monthly amount for this line's days. The function gives the days of a month that earn all of it. */
    private Term forMonths(Term monthly, Function<YearMonth, DayRange> fullDays) {
        List<DayRange> parts = rates.days().byMonth();
        if (parts.size() == 1) {
            return Facts.byDays(
                    monthly, rates.days(), fullDays.apply(rates.days().firstMonth()));
        }

        List<Term> shares = new ArrayList<>();
        for (DayRange part : parts) {
            DayRange full = fullDays.apply(part.firstMonth());
            if (!part.equals(full)) {
                shares.add(Facts.days("d", part).dividedBy(Facts.days("D", full)));
            }
        }
        int inFull = parts.size() - shares.size();
        if (inFull > 0) {
            shares.add(0, new Fact("k", inFull, Unit.MONTH, Message.of("distribution.symbol.months")));
        }
        return monthly.times(Term.sum(shares));
    }

    private void notePartMonth() {
        String clause = group.clause("4.3.9", "13.3.6");
        if (billingPeriod.from().getDayOfMonth() != 1) {
            sheet.add(Notice.information(clause, Message.of("distribution.notice.lateStart")));
        }
        if (billingPeriod.to().plusDays(1).getDayOfMonth() != 1) {
            sheet.add(Notice.reading(clause, Message.of("distribution.reading.earlyEnd")));
        }
    }

    private String formulaClause() {
        return group.isSmall() ? "4.3.3" : group.clause("4.3.4", "13.3.1");
    }

    private Line line(Charge charge, String clause, Term amount) {
        boolean shared = !rates.days().equals(billingPeriod);
        return charge.line(rates.days(), shared ? clause + ", " + group.clause("4.3.11", "13.3.8") : clause, amount);
    }
}
