package pl.tariffworkbench.analysis.learn.exercise;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/** Questions on the network code. A room relies on its seed, so the draws and their order never change. */
final class NetworkQuestions {
    static final String CODE = "cmc-2013";
    private static final YearMonth FIRST_MONTH = YearMonth.of(2014, 1);

    private NetworkQuestions() {}

    static Question deviation(SeededRandom dice) {
        int nominated = dice.between(10_000, 60_000, 1000);
        int percent = dice.between(14, 45) * dice.oneOf(List.of(1, -1));
        Values day = Values.NONE
                .with("date", someDay(dice))
                .with("nominated", nominated)
                .with("taken", nominated + nominated / 100 * percent);
        Values inputs =
                priced(dice).with("calorific", dice.between(108, 113), 1).withRows("days", day);
        return Question.of("network.deviation", CODE, inputs)
                .mistaking("T", tolerance -> Term.ZERO, "exercise.mistake.tolerance")
                .mistaking("Hs", calorific -> Term.ONE, "exercise.mistake.calorific");
    }

    static Question allocation(SeededRandom dice) {
        int first = dice.between(55_000, 90_000, 1000);
        int second = dice.between(10_000, 40_000, 1000);
        int half = (first + second) / 2;
        int taken = dice.between(10_000, 30_000, 500);
        return Question.of("network.entry-allocation", CODE, zone(first, second, taken))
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

    static Question quality(SeededRandom dice) {
        Values day = Values.NONE
                .with("date", someDay(dice))
                .with("quantity", dice.between(100_000, 900_000, 10_000))
                .with("hydrogenSulphide", dice.between(73, 110), 1);
        return Question.of(
                "network.quality", CODE, priced(dice).with("side", "entry").withRows("days", day));
    }

    static Question supplyLevels(SeededRandom dice) {
        int capacity = dice.between(1000, 4000, 100);
        Values inputs = Values.NONE
                .with("capacity", capacity)
                .with("year", 2014)
                .with("quantity", (long) capacity * dice.between(4000, 7000, 100))
                .with("minimum", capacity / 100L * dice.between(10, 30, 5));
        return Question.of("network.supply-levels", CODE, inputs)
                .asking(AnswerSpec.Kind.QUANTITY, "S5")
                .mistaking("Mśr", mean -> Term.constant(capacity), "exercise.mistake.fromCapacity")
                .mistaking("N", levels -> levels.plus(Term.ONE), "exercise.mistake.stepCount")
                .mistaking("N", levels -> levels.plus(Term.constant(2)), "exercise.mistake.stepCount")
                .mistaking("Mmin", minimum -> Term.ZERO, "exercise.mistake.downToZero");
    }

    static Question switching(SeededRandom dice) {
        LocalDate submitted = someDay(dice);
        LocalDate end = submitted.plusDays(dice.between(5, 40));
        Values inputs = Values.NONE.with("submitted", submitted).with("contractEnd", end);
        return Question.of("network.switch", CODE, inputs)
                .asking(AnswerSpec.Kind.DAY, "start")
                .misread(
                        inputs.with("submitted", submitted.minusYears(1)),
                        Message.of("exercise.mistake.noWaiting", submitted))
                .misread(inputs.with("contractEnd", submitted), Message.of("exercise.mistake.contractRuns", end))
                .misread(inputs.with("contractEnd", end.minusDays(1)), Message.of("exercise.mistake.lastDay", end))
                .misread(
                        inputs.with("submitted", submitted.minusDays(1)),
                        Message.of("exercise.mistake.orderDayCounted", submitted));
    }

    /** Two shippers that both use both points, and between them take all that came in. */
    private static Values zone(int first, int second, int takenByA) {
        List<String> both = List.of("I", "II");
        return Values.NONE
                .with("points", Values.NONE.with("I", first).with("II", second))
                .withRows(
                        "shippers",
                        Values.NONE.with("name", "A").with("exits", takenByA).withNames("points", both),
                        Values.NONE
                                .with("name", "B")
                                .with("exits", first + second - takenByA)
                                .withNames("points", both));
    }

    private static Values priced(SeededRandom dice) {
        return Values.NONE.with("price", dice.between(11, 16), 2);
    }

    private static LocalDate someDay(SeededRandom dice) {
        return dice.monthFrom(FIRST_MONTH, 12).atDay(dice.between(1, 28));
    }
}
