package pl.tariffworkbench.analysis.learn.exercise;

import static pl.tariffworkbench.analysis.learn.exercise.TermSelector.figure;
import static pl.tariffworkbench.analysis.learn.exercise.TermSelector.input;
import static pl.tariffworkbench.analysis.learn.exercise.TermSelector.symbol;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.network.DailyGasQualityCharges;
import pl.tariffworkbench.domain.network.EntryAllocationRule;
import pl.tariffworkbench.domain.network.NetworkCode;
import pl.tariffworkbench.domain.network.NetworkGasQualityRule;
import pl.tariffworkbench.domain.network.NominationDeviationRule;
import pl.tariffworkbench.domain.network.OffSpecGasPoint;
import pl.tariffworkbench.domain.network.SharedDailyChargeFields;
import pl.tariffworkbench.domain.network.ShortageSupplyLevelsRule;
import pl.tariffworkbench.domain.network.SupplierSwitchRule;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Exercises on the network code. Printed sets are identified by seed, so the random draws and their order must never
 * change.
 */
final class NetworkCodeExercises {
    static final String CODE = "cmc-2013";
    private static final YearMonth FIRST_MONTH = YearMonth.of(2014, 1);
    private static final TermSelector TOLERANCE = figure(tariff -> new NetworkCode(tariff).deviationTolerance());
    private static final TermSelector LEVEL_COUNT = figure(tariff -> new NetworkCode(tariff).supplyLevels());

    private NetworkCodeExercises() {}

    static UnsettledExercise deviation(SeededRandom random) {
        int nominated = random.between(10_000, 60_000, 1000);
        int percent = random.between(14, 45) * random.oneOf(List.of(1, -1));
        ExerciseInputsBuilder day = ExerciseInputsBuilder.NONE
                .with(SharedDailyChargeFields.DATE, someDay(random))
                .with(NominationDeviationRule.NOMINATED, nominated)
                .with(NominationDeviationRule.TAKEN, nominated + nominated / 100 * percent);
        ExerciseInputsBuilder inputs = priced(random)
                .with(NominationDeviationRule.CALORIFIC, random.between(108, 113), 1)
                .withRows(NominationDeviationRule.DAYS, day);
        return UnsettledExercise.of(NominationDeviationRule.ID, CODE, inputs)
                .withWrongTerm(TOLERANCE, tolerance -> Term.ZERO, "exercise.mistake.tolerance")
                .withWrongTerm(
                        input(NominationDeviationRule.CALORIFIC), calorific -> Term.ONE, "exercise.mistake.calorific");
    }

    static UnsettledExercise allocation(SeededRandom random) {
        int first = random.between(55_000, 90_000, 1000);
        int second = random.between(10_000, 40_000, 1000);
        int half = (first + second) / 2;
        int taken = random.between(10_000, 30_000, 500);
        Quantity total = Quantity.of(first + second, Unit.M3);
        return UnsettledExercise.of(EntryAllocationRule.ID, CODE, zone(first, second, taken))
                .asking(ExerciseAnswerSpec.Kind.QUANTITY, EntryAllocationRule.SHARES.entry("I", "A"))
                .withWrongInputs(
                        zone(half, half, taken), "exercise.mistake.equalPoints", Quantity.of(first, Unit.M3), total)
                .withWrongInputs(
                        zone(first, second, half), "exercise.mistake.equalShippers", Quantity.of(taken, Unit.M3));
    }

    static UnsettledExercise quality(SeededRandom random) {
        ExerciseInputsBuilder day = ExerciseInputsBuilder.NONE
                .with(SharedDailyChargeFields.DATE, someDay(random))
                .with(DailyGasQualityCharges.QUANTITY, random.between(100_000, 900_000, 10_000))
                .with(DailyGasQualityCharges.HYDROGEN_SULPHIDE, random.between(73, 110), 1);
        ExerciseInputsBuilder inputs = priced(random)
                .with(NetworkGasQualityRule.SIDE, OffSpecGasPoint.ENTRY)
                .withRows(NetworkGasQualityRule.DAYS, day);
        return UnsettledExercise.of(NetworkGasQualityRule.ID, CODE, inputs);
    }

    static UnsettledExercise supplyLevels(SeededRandom random) {
        int capacity = random.between(1000, 4000, 100);
        ExerciseInputsBuilder inputs = ExerciseInputsBuilder.NONE
                .with(ShortageSupplyLevelsRule.CAPACITY, capacity)
                .with(ShortageSupplyLevelsRule.YEAR, 2014)
                .with(ShortageSupplyLevelsRule.QUANTITY, (long) capacity * random.between(4000, 7000, 100))
                .with(ShortageSupplyLevelsRule.MINIMUM, capacity / 100L * random.between(10, 30, 5));
        return UnsettledExercise.of(ShortageSupplyLevelsRule.ID, CODE, inputs)
                .asking(ExerciseAnswerSpec.Kind.QUANTITY, ShortageSupplyLevelsRule.HOURLY.element(5))
                .withWrongTerm(
                        symbol(ShortageSupplyLevelsRule.MEAN_SYMBOL),
                        mean -> Term.constant(capacity),
                        "exercise.mistake.fromCapacity")
                .withWrongTerm(LEVEL_COUNT, levels -> levels.plus(Term.ONE), "exercise.mistake.stepCount")
                .withWrongTerm(LEVEL_COUNT, levels -> levels.plus(Term.constant(2)), "exercise.mistake.stepCount")
                .withWrongTerm(
                        input(ShortageSupplyLevelsRule.MINIMUM), minimum -> Term.ZERO, "exercise.mistake.downToZero");
    }

    static UnsettledExercise switching(SeededRandom random) {
        LocalDate submitted = someDay(random);
        LocalDate end = submitted.plusDays(random.between(5, 40));
        return UnsettledExercise.of(SupplierSwitchRule.ID, CODE, order(submitted, end))
                .asking(ExerciseAnswerSpec.Kind.DAY, SupplierSwitchRule.START.whole())
                .withWrongInputs(order(submitted.minusYears(1), end), "exercise.mistake.noWaiting", submitted)
                .withWrongInputs(order(submitted, submitted), "exercise.mistake.contractRuns", end)
                .withWrongInputs(order(submitted, end.minusDays(1)), "exercise.mistake.lastDay", end)
                .withWrongInputs(order(submitted.minusDays(1), end), "exercise.mistake.orderDayCounted", submitted);
    }

    private static ExerciseInputsBuilder order(LocalDate submitted, LocalDate contractEnd) {
        return ExerciseInputsBuilder.NONE
                .with(SupplierSwitchRule.SUBMITTED, submitted)
                .with(SupplierSwitchRule.CONTRACT_END, contractEnd);
    }

    /** Two shippers that both use both points, and between them take all that came in. */
    private static ExerciseInputsBuilder zone(int first, int second, int takenByA) {
        return ExerciseInputsBuilder.NONE
                .withEntry(EntryAllocationRule.POINTS, "I", first)
                .withEntry(EntryAllocationRule.POINTS, "II", second)
                .withRows(
                        EntryAllocationRule.SHIPPERS, shipper("A", takenByA), shipper("B", first + second - takenByA));
    }

    private static ExerciseInputsBuilder shipper(String name, int taken) {
        return ExerciseInputsBuilder.NONE
                .with(EntryAllocationRule.NAME, name)
                .with(EntryAllocationRule.EXITS, taken)
                .withNames(EntryAllocationRule.POINTS_USED, List.of("I", "II"));
    }

    private static ExerciseInputsBuilder priced(SeededRandom random) {
        return ExerciseInputsBuilder.NONE.with(SharedDailyChargeFields.PRICE, random.between(11, 16), 2);
    }

    private static LocalDate someDay(SeededRandom random) {
        return random.monthFrom(FIRST_MONTH, 12).atDay(random.between(1, 28));
    }
}
