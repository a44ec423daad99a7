package pl.tariffworkbench.domain.distribution;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.ServicePeriod;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RateChanges;
import pl.tariffworkbench.domain.rule.RatePeriod;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;

/** The bill for distribution (4.3, 11) or regasification (13.3), with its rebates (6, 15). */
final class SupplyRule implements DistributionRule {

    @Override
    public String id() {
        return "distribution.supply";
    }

    @Override
    public List<Field<?>> fields() {
        return SupplyFields.ALL;
    }

    @Override
    public Optional<DayRange> days(Inputs inputs) {
        return Optional.of(ServicePeriod.read(inputs));
    }

    @Override
    public List<Inputs> changes(Inputs inputs) {
        return inputs.all(SupplyFields.CHANGES);
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder sheet) {
        Supply supply = new SupplyCheck(inputs, sheet).allowedSupply();
        SupplyRebates rebates = new SupplyRebates(supply, inputs, sheet);
        String changeClause = supply.group().clause("4.3.11", "13.3.8");

        supply.quantities().forEach((billingPeriod, quantity) -> {
            QuantitySplit split = new QuantitySplit(billingPeriod, quantity, inputs, changeClause);
            for (RatePeriod rates : sheet.ratesIn(billingPeriod)) {
                SupplyFees fees = new SupplyFees(supply, billingPeriod, rates, sheet);
                Line fixed = fees.fixed();
                sheet.add(fees.variable(split.takenIn(rates.days())));
                sheet.add(fixed);
                sheet.add(fees.subscription());
                rebates.on(fixed, rates.days()).ifPresent(sheet::add);
            }
        });

        for (Inputs change : changes(inputs)) {
            if (change.find(SupplyFields.QUANTITY_BEFORE).isPresent()
                    && supply.quantities().keySet().stream().noneMatch(period -> QuantitySplit.cuts(change, period))) {
                sheet.add(Notice.information(
                        changeClause, Message.of("distribution.notice.readingUnused", change.get(RateChanges.FROM))));
            }
        }
    }
}
