package pl.tariffworkbench.analysis.learn.exercise;

import static java.util.Objects.requireNonNull;
import static pl.tariffworkbench.analysis.learn.exercise.TermSelector.countOf;
import static pl.tariffworkbench.analysis.learn.exercise.TermSelector.figure;
import static pl.tariffworkbench.analysis.learn.exercise.TermSelector.input;
import static pl.tariffworkbench.analysis.learn.exercise.TermSelector.symbol;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.Curtailment;
import pl.tariffworkbench.domain.common.CurtailmentCause;
import pl.tariffworkbench.domain.distribution.DistributionBillFields;
import pl.tariffworkbench.domain.distribution.DistributionBillRule;
import pl.tariffworkbench.domain.distribution.DistributionGroup;
import pl.tariffworkbench.domain.distribution.DistributionOverrunRule;
import pl.tariffworkbench.domain.distribution.DistributionTariff;
import pl.tariffworkbench.domain.distribution.GroupCriterion;
import pl.tariffworkbench.domain.distribution.GroupQualificationFields;
import pl.tariffworkbench.domain.distribution.GroupQualificationRule;
import pl.tariffworkbench.domain.distribution.SharedDistributionFields;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.transit.TransitBookingFields;
import pl.tariffworkbench.domain.transit.TransitBookingRule;
import pl.tariffworkbench.domain.transit.TransitFirmness;
import pl.tariffworkbench.domain.transit.TransitProduct;
import pl.tariffworkbench.domain.transit.TransitTariff;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Exercises on transit and distribution. Printed sets are identified by seed, so the random draws and their order must
 * never change.
 */
final class TransitAndDistributionExercises {
    private static final String DISTRIBUTION = "wsg-2013";
    private static final YearMonth TRANSIT_YEAR = YearMonth.of(2016, 1);
    private static final YearMonth DISTRIBUTION_YEAR = YearMonth.of(2013, 1);
    private static final int DISTRIBUTION_MONTHS = 9;
    private static final List<LocalDate> CLOCK_CHANGE_EVES =
            List.of(LocalDate.of(2016, 3, 26), LocalDate.of(2016, 10, 29));

    private TransitAndDistributionExercises() {}

    static UnsettledExercise gasDay(SeededRandom random) {
        ExerciseInputsBuilder booking = capacity(random, TransitProduct.WITHIN_DAY);
        LocalDateTime start = random.oneOf(CLOCK_CHANGE_EVES).atTime(random.between(12, 23), 0);
        return transit(booking.with(TransitBookingFields.START, start));
    }

    static UnsettledExercise transitProduct(SeededRandom random) {
        YearMonth month = random.monthFrom(TRANSIT_YEAR, 12);
        DayRange days = DayRange.ofDays(month.atDay(random.between(1, 20)), random.between(2, 5));
        TermSelector dayDivisor = figure(tariff -> new TransitTariff(tariff).dayDivisor());
        return transit(capacity(random, TransitProduct.DAY).during(days))
                .withWrongTerm(
                        dayDivisor, divisor -> Term.constant(month.lengthOfMonth()), "exercise.mistake.dayDivisor")
                .withWrongTerm(countOf(Unit.DAY), count -> Term.ONE, "exercise.mistake.oneDay");
    }

    static UnsettledExercise interruptible(SeededRandom random) {
        YearMonth month = random.monthFrom(TRANSIT_YEAR, 12);
        ExerciseInputsBuilder stop = ExerciseInputsBuilder.NONE
                .with(Curtailment.START, month.atDay(random.between(2, 12)).atTime(random.between(8, 18), 0))
                .with(Curtailment.HOURS, random.between(20, 200, 4))
                .with(Curtailment.CAUSE, CurtailmentCause.INTERRUPTION)
                .with(Curtailment.PERCENT, 100);
        TermSelector reduction = symbol(TransitBookingRule.INTERRUPTION_SYMBOL);
        return transit(capacity(random, TransitProduct.MONTH)
                        .during(DayRange.of(month))
                        .with(TransitBookingFields.FIRMNESS, TransitFirmness.INTERRUPTIBLE)
                        .withRows(TransitBookingFields.CURTAILMENTS, stop))
                .withWrongTerm(reduction, coefficient -> Term.ONE, "exercise.mistake.noD")
                .withWrongTerm(reduction, Term.ONE::minus, "exercise.mistake.invertedD");
    }

    /** The quantity is on a limit of its band or just past it, where mistakes are common. */
    static UnsettledExercise group(SeededRandom random, TariffLibrary library) {
        DistributionTariff tariff =
                DistributionTariff.of(library.find(DISTRIBUTION).orElseThrow());
        DistributionGroup group = tariff.group(random.oneOf(List.of("W-1.1", "W-2.1", "W-3.6")));
        Figure limit = requireNonNull(tariff.band(group, GroupCriterion.ANNUAL).upTo());
        long onLimit = limit.number().longValue();
        boolean past = random.between(0, 2) == 0;
        ExerciseInputsBuilder point = ExerciseInputsBuilder.NONE
                .with(GroupQualificationFields.GAS, "E")
                .with(GroupQualificationFields.PRESSURE, random.between(1, 4), 1)
                .with(GroupQualificationFields.CAPACITY, random.between(4, 10));
        ExerciseInputsBuilder inputs =
                point.with(GroupQualificationFields.ANNUAL, past ? onLimit + random.between(1, 40) : onLimit);
        return UnsettledExercise.of(GroupQualificationRule.ID, DISTRIBUTION, inputs)
                .asking(ExerciseAnswerSpec.Kind.GROUP, GroupQualificationRule.QUALIFIED_GROUP.whole())
                .withWrongInputs(
                        point.with(GroupQualificationFields.ANNUAL, past ? onLimit : onLimit + 1),
                        past ? "exercise.mistake.pastLimit" : "exercise.mistake.onLimit",
                        limit.quantity())
                .withWrongInputs(inputs.with(GroupQualificationFields.GAS, "Lw"), "exercise.mistake.otherGas");
    }

    static UnsettledExercise bill(SeededRandom random) {
        YearMonth month = random.monthFrom(DISTRIBUTION_YEAR, DISTRIBUTION_MONTHS);
        int capacity = random.between(70, 600, 10);
        ExerciseInputsBuilder inputs = ExerciseInputsBuilder.NONE
                .with(DistributionBillFields.GROUP, "W-6")
                .during(DayRange.of(month))
                .with(DistributionBillFields.CAPACITY, capacity)
                .withEntry(DistributionBillFields.QUANTITIES, month, (long) capacity * random.between(150, 450, 10));
        return UnsettledExercise.of(DistributionBillRule.ID, DISTRIBUTION, inputs)
                .withWrongTerm(countOf(Unit.HOUR), hours -> Term.ONE, "exercise.mistake.noHours");
    }

    static UnsettledExercise overrun(SeededRandom random) {
        int capacity = random.between(100, 500, 10);
        ExerciseInputsBuilder inputs = ExerciseInputsBuilder.NONE
                .with(DistributionOverrunRule.GROUP, "W-6")
                .with(SharedDistributionFields.MONTH, random.monthFrom(DISTRIBUTION_YEAR, DISTRIBUTION_MONTHS))
                .with(SharedDistributionFields.CAPACITY, capacity)
                .with(DistributionOverrunRule.PEAK, capacity + random.between(5, 90));
        return UnsettledExercise.of(DistributionOverrunRule.ID, DISTRIBUTION, inputs)
                .withWrongTerm(countOf(Unit.HOUR), hours -> Term.ONE, "exercise.mistake.overrunOneHour")
                .withWrongTerm(
                        input(SharedDistributionFields.CAPACITY), booked -> Term.ZERO, "exercise.mistake.wholePeak");
    }

    private static ExerciseInputsBuilder capacity(SeededRandom random, TransitProduct product) {
        return ExerciseInputsBuilder.NONE
                .with(TransitBookingFields.POINT, random.oneOf(List.of("Kondratki", "PWP", "Mallnow")))
                .with(TransitBookingFields.PRODUCT, product)
                .with(TransitBookingFields.CAPACITY, random.between(100_000, 900_000, 50_000));
    }

    private static UnsettledExercise transit(ExerciseInputsBuilder inputs) {
        return UnsettledExercise.of(TransitBookingRule.ID, "sgt-2016", inputs);
    }
}
