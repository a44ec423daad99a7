package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.distribution.DistributionBillFields.CAPACITY;
import static pl.tariffworkbench.domain.distribution.DistributionBillFields.CHANGES;
import static pl.tariffworkbench.domain.distribution.DistributionBillFields.CUTS;
import static pl.tariffworkbench.domain.distribution.DistributionBillFields.QUANTITIES;
import static pl.tariffworkbench.domain.distribution.DistributionBillFields.QUANTITY;
import static pl.tariffworkbench.domain.distribution.DistributionBillFields.QUANTITY_BEFORE;

import java.util.List;
import java.util.Set;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.CurtailableRule;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.common.SharedCurtailmentsField.Cut;
import pl.tariffworkbench.domain.formula.QuantityForFormulas;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RateChangeFields;
import pl.tariffworkbench.domain.rule.RatePeriod;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The bill for distribution (4.3, 11) or regasification (13.3). Each billing period pays a variable fee on the gas taken,
 * a fixed fee and any subscription. A change of rates splits the period, and curtailments earn a rebate on the fixed fee
 * (6, 15).
 *
 * <pre>
 * small group  O = Szd × Q + Ssd × k + Sa × k
 * the others   O = Szd × Q + Ssd × M × T + Sa × k
 * </pre>
 *
 * {@link DistributionBillValidator} refuses what is not offered, {@link DistributionPeriodFees} holds the formulas, and {@link
 * DistributionCurtailmentRebates} the rebates.
 */
public final class DistributionBillRule extends BuiltInRule implements CurtailableRule {

    public static final String ID = "distribution.supply";

    /** What a version's formulas call the billed quantity. */
    private static final String TAKEN = "Q";

    public DistributionBillRule() {
        super(new RuleDescription(ID, Family.DISTRIBUTION)
                .fields(DistributionBillFields.ALL)
                .days(ServicePeriodFields::read)
                .changes(CHANGES)
                .seriesInput(new MeterSeriesFieldMapping.MonthlyQuantities(
                        QUANTITIES,
                        DistributionBillFields.TAKEN,
                        ServicePeriodFields.FROM,
                        ServicePeriodFields.TO,
                        QUANTITY,
                        DistributionBillFields::takesOneQuantity))
                .exposes(DistributionBillRule::billedQuantity));
    }

    @Override
    public List<Cut> cuts(Inputs inputs) {
        return CUTS.read(inputs, inputs.find(CAPACITY).map(BilledQuantityConverter::whole));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        DistributionBillInputs bill = new DistributionBillValidator(inputs, outcome).allowedBill();
        DistributionCurtailmentRebates rebates = new DistributionCurtailmentRebates(bill, inputs, outcome);
        String changeClause = bill.group().clause("4.3.11", "13.3.8");
        if (DistributionBillFields.isBetweenReadings(inputs)) {
            outcome.exposed().billBetweenReadings();
        }

        bill.quantities().forEach((billingPeriod, quantity) -> {
            List<RatePeriod> periods = outcome.ratesIn(billingPeriod);
            List<Term.Symbolic> taken = new RatePeriodQuantitySplitter(billingPeriod, quantity, inputs, changeClause)
                    .takenIn(periods.stream().map(RatePeriod::days).toList());
            for (int part = 0; part < periods.size(); part++) {
                RatePeriod rates = periods.get(part);
                DistributionPeriodFees fees = new DistributionPeriodFees(bill, billingPeriod, rates, inputs, outcome);
                outcome.add(fees.variable(taken.get(part)));
                if (outcome.hasFormulas()) {
                    outcome.exposed().taken(TAKEN, rates.days(), taken.get(part));
                }
                if (bill.group().isPrepaid()) {
                    continue;
                }
                if (DistributionBillFields.isBetweenReadings(inputs)) {
                    addMonthsBegun(fees, rates.days(), rebates, outcome);
                } else {
                    addDaysServed(fees, rates, billingPeriod, rebates, inputs, outcome);
                }
            }
        });

        noteUnusedReadings(bill, changeClause, inputs, outcome);
    }

    /** Adds a notice for each quantity given at a rate change that splits no billing period, since it is not used. */
    private void noteUnusedReadings(DistributionBillInputs bill, String clause, Inputs inputs, OutcomeBuilder outcome) {
        Set<DayRange> billingPeriods = bill.quantities().keySet();
        for (Inputs change : changes(inputs)) {
            if (change.has(QUANTITY_BEFORE)
                    && billingPeriods.stream().noneMatch(period -> RatePeriodQuantitySplitter.cuts(change, period))) {
                outcome.noteInformation(clause, "distribution.notice.readingUnused", change.get(RateChangeFields.FROM));
            }
        }
    }

    private static void addDaysServed(
            DistributionPeriodFees fees,
            RatePeriod rates,
            DayRange billingPeriod,
            DistributionCurtailmentRebates rebates,
            Inputs inputs,
            OutcomeBuilder outcome) {
        Line fixed = fees.fixed();
        if (DistributionBillFields.isInterruptible(inputs)) {
            outcome.add(InterruptibleFeeReduction.apply(fixed, billingPeriod, rebates.interruptions(), rates.tariff()));
            outcome.noteReading("", "distribution.reading.interruptible");
        } else {
            outcome.add(fixed);
        }
        fees.subscription().ifPresent(outcome::add);
        rebates.on(fixed, rates.days()).ifPresent(outcome::add);
    }

    /**
     * Adds the monthly fees of a bill between readings, and the rebates. A rebate is a share of the fee for the
     * curtailment's own month, even if another bill charged that fee.
     */
    private static void addMonthsBegun(
            DistributionPeriodFees fees,
            DayRange days,
            DistributionCurtailmentRebates rebates,
            OutcomeBuilder outcome) {
        fees.forMonthsBegun().forEach(outcome::add);
        if (rebates.areDue()) {
            for (DayRange part : days.byMonth()) {
                rebates.on(fees.monthlyFixedFee(), part, DayRange.of(part.firstMonth()))
                        .ifPresent(outcome::add);
            }
        }
    }

    /** Declares Q, the billed quantity, for a version's formulas, in that version's unit. */
    private static List<QuantityForFormulas> billedQuantity(TariffVersion version) {
        Unit unit = RefusalException.attempt(
                        () -> DistributionTariff.of(version).measure().quantity())
                .orElse(Unit.NONE);
        return List.of(new QuantityForFormulas(TAKEN, unit, Message.of("formula.gas.energy")));
    }
}
