package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.distribution.DistributionBillFields.CAPACITY;
import static pl.tariffworkbench.domain.distribution.DistributionBillFields.CHANGES;
import static pl.tariffworkbench.domain.distribution.DistributionBillFields.GROUP;
import static pl.tariffworkbench.domain.distribution.DistributionBillFields.METERS;
import static pl.tariffworkbench.domain.distribution.DistributionBillFields.QUANTITIES;
import static pl.tariffworkbench.domain.distribution.DistributionBillFields.QUANTITY;
import static pl.tariffworkbench.domain.distribution.DistributionBillFields.TERM;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.ReadingToReadingProration;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RatePeriod;

/**
 * Refuses a bill that any of the versions that price it does not offer, and reads its quantities by billing period.
 */
final class DistributionBillValidator {

    private final Inputs inputs;
    private final OutcomeBuilder outcome;
    private final DistributionTariff first;

    DistributionBillValidator(Inputs inputs, OutcomeBuilder outcome) {
        this.inputs = inputs;
        this.outcome = outcome;
        this.first = SharedDistributionFields.tariff(inputs);
    }

    DistributionBillInputs allowedBill() {
        DayRange period = ServicePeriodFields.read(inputs);
        DistributionBillInputs bill = new DistributionBillInputs(
                first.group(inputs.get(GROUP)),
                inputs.get(TERM),
                period,
                inputs.find(CAPACITY).map(BilledQuantityConverter::whole),
                inputs.get(METERS),
                quantities(period));

        for (RatePeriod rates : outcome.ratesIn(period)) {
            DistributionTariff tariff = new DistributionTariff(rates.tariff());
            checkVersion(bill.group(), tariff, rates.days().from());
            bill.capacity().ifPresent(capacity -> checkBand(capacity, bill.group(), tariff));
            if (bill.term() != DistributionContractTerm.LONG) {
                checkShortTerm(bill, tariff);
            }
            tariff.bypassNotice(bill.group()).ifPresent(outcome::add);
        }
        return bill;
    }

    private Map<DayRange, Term.Symbolic> quantities(DayRange period) {
        if (DistributionBillFields.isBetweenReadings(inputs)) {
            outcome.add(ReadingToReadingProration.reading());
            return Map.of(period, BilledQuantityConverter.metered(inputs.get(QUANTITY), inputs));
        }
        if (DistributionBillFields.isOneBill(inputs)) {
            outcome.noteReading("4.1.7, 4.3.3", "distribution.reading.oneBill");
            return Map.of(period, BilledQuantityConverter.billed(inputs.get(QUANTITY), inputs));
        }

        Map<DayRange, Term.Symbolic> byMonth = new LinkedHashMap<>();
        ServicePeriodFields.amountsByMonth(
                        inputs, QUANTITIES, "distribution.refusal.noQuantity", "distribution.refusal.strayQuantity")
                .forEach((served, quantity) -> byMonth.put(served, billed(quantity)));
        return byMonth;
    }

    private Term.Symbolic billed(Input quantity) {
        return first.energyPlaces()
                .filter(places -> !first.group(inputs.get(GROUP)).isSmall())
                .map(places -> BilledQuantityConverter.billedToPlaces(quantity, places, inputs))
                .orElseGet(() -> BilledQuantityConverter.billed(quantity, inputs));
    }

    private void checkVersion(DistributionGroup group, DistributionTariff tariff, LocalDate from) {
        if (tariff.measure() != first.measure()) {
            throw inputs.refusal(
                    CHANGES,
                    "",
                    "distribution.refusal.otherMeasure",
                    first.name(),
                    first.measure().quantity().code(),
                    tariff.name(),
                    tariff.measure().quantity().code(),
                    from);
        }
        if (!tariff.hasGroup(group.id()) || !tariff.group(group.id()).equals(group)) {
            throw inputs.refusal(GROUP, "3.2", "distribution.refusal.groupChanged", tariff.name(), group.id(), from);
        }
    }

    private void checkBand(Term.Symbolic capacity, DistributionGroup group, DistributionTariff tariff) {
        Optional<BandLimits> band = tariff.knownCapacityBand(group);
        if (band.isEmpty()) {
            outcome.noteInformation("3.2", "distribution.notice.bandUnknown", tariff.name(), group.id());
        } else if (!band.get().contains(capacity)) {
            throw inputs.refusal(
                    CAPACITY,
                    "3.2",
                    "distribution.refusal.outsideBand",
                    capacity.quantity(),
                    group.id(),
                    band.get().describe());
        }
        if (!capacity.isPositive()) {
            throw inputs.refusal(CAPACITY, "1.7", "distribution.refusal.roundsToZero");
        }
    }

    private void checkShortTerm(DistributionBillInputs bill, DistributionTariff tariff) {
        DistributionGroup group = bill.group();
        if (group.category() != DistributionGroup.Category.LARGE) {
            throw inputs.refusal(TERM, "11.1", "distribution.refusal.noShortTerm", group.id());
        }
        Figure limit = tariff.smallLimit(group.gas());
        if (!bill.capacity().orElseThrow().exceeds(limit)) {
            throw inputs.refusal(TERM, "11.1", "distribution.refusal.smallShortTerm", limit.quantity());
        }

        DayRange period = bill.period();
        if (bill.term() == DistributionContractTerm.MONTHLY) {
            int longest = new ShortTermCoefficients(tariff.figures()).mostMonths();
            if (period.wholeMonths() == 0 || period.wholeMonths() > longest) {
                throw inputs.refusal(
                        ServicePeriodFields.TO, "11.1, 11.7", "distribution.refusal.months", period, longest);
            }
        } else if (!period.to().plusDays(1).isBefore(period.from().plusYears(1))) {
            throw inputs.refusal(ServicePeriodFields.TO, "11.1", "distribution.refusal.days", period);
        } else if (period.length() > 1) {
            outcome.noteReading("11.1, 11.7", "distribution.reading.severalDays");
        }
    }
}
