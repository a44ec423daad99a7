package pl.tariffworkbench.analysis.learn.exercise;

import java.time.YearMonth;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.distribution.DistributionBillFields;
import pl.tariffworkbench.domain.value.Value;

/**
 * Exercises on a household's gas bill and an entry-exit booking, under the sample versions. The random draws and their
 * order must never change.
 */
final class SampleTariffExercises {
    private static final YearMonth BILL_YEAR = YearMonth.of(2025, 1);
    private static final YearMonth GAS_YEAR = YearMonth.of(2026, 10);

    private SampleTariffExercises() {}

    /** The readings are in mid-month, so the bill touches three months and is charged for two. */
    static UnsettledExercise householdBill(SeededRandom random) {
        YearMonth month = random.monthFrom(BILL_YEAR, 4);
        DayRange days = new DayRange(
                month.atDay(random.between(5, 25)), month.plusMonths(2).atDay(random.between(5, 25)));
        int previous = random.between(1000, 9000);
        ExerciseInputsBuilder bill = ExerciseInputsBuilder.NONE
                .during(days)
                .withOwn("group", Value.of("W-3.6"))
                .withOwn("billing", Value.of(DistributionBillFields.Billing.METER_READINGS.code()))
                .withOwn("previousReading", Value.of(previous))
                .withOwn("currentReading", Value.of(previous + random.between(200, 900)))
                .with(DistributionBillFields.CONVERSION, random.between(11_200, 11_600, 5), 3)
                .withOwn("distributor", Value.of("sample-psg"))
                .withOwn("area", Value.of("Poznań"))
                .withOwn("distributionGroup", Value.of("W-3.6"));
        return UnsettledExercise.of("sale.gas", "sample-sale-2025", bill)
                .withWrongInputs(bill.with(DistributionBillFields.CONVERSION, 1), "exercise.mistake.notConverted")
                .withWrongInputs(
                        bill.with(ServicePeriodFields.FROM, month.atDay(1)),
                        "exercise.mistake.monthBegunEarlier",
                        month);
    }

    static UnsettledExercise entryExit(SeededRandom random) {
        boolean quarter = random.between(0, 1) == 0;
        YearMonth first = GAS_YEAR.plusMonths(random.between(0, 9, 3));
        DayRange days = quarter
                ? new DayRange(first.atDay(1), first.plusMonths(2).atEndOfMonth())
                : DayRange.ofDays(first.atDay(random.between(1, 20)), random.between(2, 7));
        ExerciseInputsBuilder booking = ExerciseInputsBuilder.NONE
                .during(days)
                .withOwn("point", Value.of(random.oneOf(List.of("entry", "exit"))))
                .withOwn("product", Value.of(quarter ? "quarter" : "day"))
                .withOwn("capacity", Value.of(random.between(20_000, 400_000, 5000)));
        // The version's own formula divides by Dr, the days of the year.
        return UnsettledExercise.of("entry-exit.capacity", "sample-entsog", booking)
                .withWrongTerm(TermSelector.symbol("Dr"), year -> Term.ONE, "exercise.mistake.yearlyPrice");
    }
}
