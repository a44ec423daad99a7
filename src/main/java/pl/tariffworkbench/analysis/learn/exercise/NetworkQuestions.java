package pl.tariffworkbench.analysis.learn.exercise;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.network.DailyRows;
import pl.tariffworkbench.domain.network.DeviationRule;
import pl.tariffworkbench.domain.network.EntryAllocationRule;
import pl.tariffworkbench.domain.network.EntryOrExit;
import pl.tariffworkbench.domain.network.QualityDay;
import pl.tariffworkbench.domain.network.QualityRule;
import pl.tariffworkbench.domain.network.SupplyLevelsRule;
import pl.tariffworkbench.domain.network.SwitchRule;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/** Questions on the network code. Sets that were handed out are named by their seeds, so the draws and their order never change. */
final class NetworkQuestions {
    static final String CODE = "cmc-2013";
    private static final YearMonth FIRST_MONTH = YearMonth.of(2014, 1);

    private NetworkQuestions() {}

    static Question deviation(SeededRandom random) {
        int nominated = random.between(10_000, 60_000, 1000);
        int percent = random.between(14, 45) * random.oneOf(List.of(1, -1));
        InputsBuilder day = InputsBuilder.NONE
                .with(DailyRows.DATE, someDay(random))
                .with(DeviationRule.NOMINATED, nominated)
                .with(DeviationRule.TAKEN, nominated + nominated / 100 * percent);
        InputsBuilder inputs = priced(random)
                .with(DeviationRule.CALORIFIC, random.between(108, 113), 1)
                .withRows(DeviationRule.DAYS, day);
        return Question.of(DeviationRule.ID, CODE, inputs)
                .mistaking("T", tolerance -> Term.ZERO, "exercise.mistake.tolerance")
                .mistaking("Hs", calorific -> Term.ONE, "exercise.mistake.calorific");
    }

    static Question allocation(SeededRandom random) {
        int first = random.between(55_000, 90_000, 1000);
        int second = random.between(10_000, 40_000, 1000);
        int half = (first + second) / 2;
        int taken = random.between(10_000, 30_000, 500);
        return Question.of(EntryAllocationRule.ID, CODE, zone(first, second, taken))
                .asking(AnswerSpec.Kind.QUANTITY, "Q1")
                .misread(
                        zone(half, half, taken),
                        Message.of(
                                "exercise.mistake.equalPoints",
                                Quantity.of(first, Unit.M3),
                                Quantity.of(first + second, Unit.M3)))
                .misread(
                        zone(first, second, half),
                        Message.of("exercise.mistake.equalShippers", Quantity.of(taken, Unit.M3)));
    }

    static Question quality(SeededRandom random) {
        InputsBuilder day = InputsBuilder.NONE
                .with(DailyRows.DATE, someDay(random))
                .with(QualityDay.QUANTITY, random.between(100_000, 900_000, 10_000))
                .with(QualityDay.HYDROGEN_SULPHIDE, random.between(73, 110), 1);
        return Question.of(
                QualityRule.ID,
                CODE,
                priced(random).with(QualityRule.SIDE, EntryOrExit.ENTRY).withRows(QualityRule.DAYS, day));
    }

    static Question supplyLevels(SeededRandom random) {
        int capacity = random.between(1000, 4000, 100);
        InputsBuilder inputs = InputsBuilder.NONE
                .with(SupplyLevelsRule.CAPACITY, capacity)
                .with(SupplyLevelsRule.YEAR, 2014)
                .with(SupplyLevelsRule.QUANTITY, (long) capacity * random.between(4000, 7000, 100))
                .with(SupplyLevelsRule.MINIMUM, capacity / 100L * random.between(10, 30, 5));
        return Question.of(SupplyLevelsRule.ID, CODE, inputs)
                .asking(AnswerSpec.Kind.QUANTITY, "S5")
                .mistaking("Mśr", mean -> Term.constant(capacity), "exercise.mistake.fromCapacity")
                .mistaking("N", levels -> levels.plus(Term.ONE), "exercise.mistake.stepCount")
                .mistaking("N", levels -> levels.plus(Term.constant(2)), "exercise.mistake.stepCount")
                .mistaking("Mmin", minimum -> Term.ZERO, "exercise.mistake.downToZero");
    }

    static Question switching(SeededRandom random) {
        LocalDate submitted = someDay(random);
        LocalDate end = submitted.plusDays(random.between(5, 40));
        InputsBuilder inputs =
                InputsBuilder.NONE.with(SwitchRule.SUBMITTED, submitted).with(SwitchRule.CONTRACT_END, end);
        return Question.of(SwitchRule.ID, CODE, inputs)
                .asking(AnswerSpec.Kind.DAY, SwitchRule.START.name())
                .misread(
                        inputs.with(SwitchRule.SUBMITTED, submitted.minusYears(1)),
                        Message.of("exercise.mistake.noWaiting", submitted))
                .misread(
                        inputs.with(SwitchRule.CONTRACT_END, submitted),
                        Message.of("exercise.mistake.contractRuns", end))
                .misread(
                        inputs.with(SwitchRule.CONTRACT_END, end.minusDays(1)),
                        Message.of("exercise.mistake.lastDay", end))
                .misread(
                        inputs.with(SwitchRule.SUBMITTED, submitted.minusDays(1)),
                        Message.of("exercise.mistake.orderDayCounted", submitted));
    }

    /** Two shippers that both use both points, and between them take all that came in. */
    private static InputsBuilder zone(int first, int second, int takenByA) {
        return InputsBuilder.NONE
                .withEntry(EntryAllocationRule.POINTS, "I", first)
                .withEntry(EntryAllocationRule.POINTS, "II", second)
                .withRows(
                        EntryAllocationRule.SHIPPERS, shipper("A", takenByA), shipper("B", first + second - takenByA));
    }

    private static InputsBuilder shipper(String name, int taken) {
        return InputsBuilder.NONE
                .with(EntryAllocationRule.NAME, name)
                .with(EntryAllocationRule.EXITS, taken)
                .withNames(EntryAllocationRule.POINTS_USED, List.of("I", "II"));
    }

    private static InputsBuilder priced(SeededRandom random) {
        return InputsBuilder.NONE.with(DailyRows.PRICE, random.between(11, 16), 2);
    }

    private static LocalDate someDay(SeededRandom random) {
        return random.monthFrom(FIRST_MONTH, 12).atDay(random.between(1, 28));
    }
}
