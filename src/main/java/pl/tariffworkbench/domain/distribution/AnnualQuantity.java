package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.distribution.GroupQualificationFields.ANNUAL;
import static pl.tariffworkbench.domain.distribution.GroupQualificationFields.CAPACITY;
import static pl.tariffworkbench.domain.distribution.GroupQualificationFields.DATE;
import static pl.tariffworkbench.domain.distribution.GroupQualificationFields.HOURS;
import static pl.tariffworkbench.domain.distribution.GroupQualificationFields.PERIODS;
import static pl.tariffworkbench.domain.distribution.GroupQualificationFields.READINGS;
import static pl.tariffworkbench.domain.distribution.GroupQualificationFields.VALUE;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/** The annual quantity of a delivery point (3.3, 3.4) and its load factor (3.5, 3.6). */
final class AnnualQuantity {

    private static final String CLAUSE = "3.4";

    private record Reading(LocalDate date, Term.Symbolic value, Inputs row) {}

    private final Inputs inputs;
    private final DistributionTariff tariff;
    private final Consumer<Finding> findings;
    private final Consumer<Notice> notices;
    private final Term.Symbolic given;

    AnnualQuantity(Inputs inputs, DistributionTariff tariff, Consumer<Finding> findings, Consumer<Notice> notices) {
        this.inputs = inputs;
        this.tariff = tariff;
        this.findings = findings;
        this.notices = notices;

        Optional<Input> annual = inputs.find(ANNUAL);
        boolean hasReadings = !inputs.all(READINGS).isEmpty();
        boolean bothOrNeither = annual.isPresent() == hasReadings;
        if (bothOrNeither) {
            throw inputs.refusal(ANNUAL, "3.3", "distribution.refusal.annualOrReadings");
        }
        this.given = annual.map(BilledQuantityConverter::whole).orElseGet(this::fromReadings);
    }

    /** The quantity as a volume or as energy, to match the limits that it is compared with. */
    Term.Symbolic in(VolumeOrEnergyBasis measure) {
        if (measure == GroupQualificationFields.measure(inputs)) {
            return given;
        }
        if (measure == VolumeOrEnergyBasis.VOLUME) {
            throw inputs.refusal(ANNUAL, "", "distribution.refusal.annualInEnergy");
        }
        Input factor = inputs.find(BilledQuantityConverter.CONVERSION)
                .orElseThrow(() -> inputs.refusal(
                        BilledQuantityConverter.CONVERSION, "3.5", "distribution.refusal.needsConversion"));
        Step energy = BilledQuantityConverter.inEnergy(given, factor, "E");
        findings.accept(Finding.computed("3.3", energy));
        return energy;
    }

    /** c = a ÷ (M × T): the share of the contract capacity that was used over the year. */
    Step loadFactor() {
        List<Term> periods = inputs.all(PERIODS).stream()
                .map(row -> BilledQuantityConverter.whole(row.get(CAPACITY)).times(row.get(HOURS)))
                .toList();
        Term possible = periods.isEmpty() ? forWholeYear() : Term.sum(periods);
        if (!possible.isPositive()) {
            throw inputs.refusal(periods.isEmpty() ? CAPACITY : PERIODS, "1.7", "distribution.refusal.roundsToZero");
        }

        Step factor = in(SharedDistributionFields.tariff(inputs).measure())
                .dividedBy(possible)
                .named("c", Unit.NONE, GroupCriterion.LOAD.label());
        findings.accept(Finding.computed(periods.size() > 1 ? "3.6" : "3.5", factor));
        notices.accept(Notice.reading("3.5", Message.of("distribution.reading.loadFactor")));
        return factor;
    }

    private Term forWholeYear() {
        Figure hours = tariff.yearHours();
        notices.accept(Notice.information("3.5, 3.6", Message.of("distribution.notice.wholeYear", hours.quantity())));
        return BilledQuantityConverter.whole(inputs.get(CAPACITY)).times(hours);
    }

    /** The difference of two readings a year apart. Where the nearest are d days apart, it is scaled by 365 ÷ d. */
    private Step fromReadings() {
        List<Reading> readings = readingsInOrder();
        Reading last = Lists.last(readings);
        LocalDate yearBefore = last.date().minusYears(1);
        Reading base = nearest(yearBefore, readings.subList(0, readings.size() - 1));
        boolean yearApart = base.date().equals(yearBefore);

        Term taken = last.value().minus(base.value());
        Step annual = (yearApart ? taken : scaledToYear(taken, base.date(), last.date()))
                .named("a", GroupQualificationFields.measure(inputs).annual(), GroupCriterion.ANNUAL.label());

        if (!yearApart) {
            notices.accept(Notice.reading(CLAUSE, Message.of("distribution.reading.nearest")));
        }
        if (readings.get(0).date().isAfter(yearBefore)) {
            notices.accept(Notice.information("3.3b", Message.of("distribution.notice.underYear")));
        }
        String reasonKey = yearApart ? "distribution.reason.yearApart" : "distribution.reason.nearestReading";
        findings.accept(Finding.computed(CLAUSE, annual, Message.of(reasonKey, base.date(), last.date())));
        return annual;
    }

    /** The reading nearest to a day; the earlier one if two are equally near. */
    private static Reading nearest(LocalDate day, List<Reading> inOrder) {
        return Collections.min(
                inOrder, Comparator.comparingLong(reading -> Math.abs(ChronoUnit.DAYS.between(day, reading.date()))));
    }

    private Term scaledToYear(Term taken, LocalDate from, LocalDate to) {
        CalendarOrCountFact days = new CalendarOrCountFact(
                "d", ChronoUnit.DAYS.between(from, to), Unit.DAY, Message.of("distribution.symbol.daysBetween"));
        return tariff.yearDays().times(taken).dividedBy(days).rounded(0);
    }

    private List<Reading> readingsInOrder() {
        List<Reading> readings = inputs.all(READINGS).stream()
                .map(row -> new Reading(row.get(DATE), BilledQuantityConverter.whole(row.get(VALUE)), row))
                .sorted(Comparator.comparing(Reading::date))
                .toList();
        if (readings.size() < 2) {
            throw inputs.refusal(READINGS, CLAUSE, "distribution.refusal.oneReading");
        }

        for (int i = 1; i < readings.size(); i++) {
            Reading earlier = readings.get(i - 1);
            Reading later = readings.get(i);
            if (later.date().equals(earlier.date())) {
                throw later.row().refusal(DATE, "", "core.input.givenTwice");
            }
            if (earlier.value().exceeds(later.value())) {
                Quantity before = earlier.value().quantity();
                throw later.row().refusal(VALUE, CLAUSE, "distribution.refusal.meterBackwards", before, earlier.date());
            }
        }
        return readings;
    }
}
