package pl.tariffworkbench.analysis.learn.exercise;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.network.NominationRule;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/**
 * An exercise on a nomination and two renominations, either of which may be rejected. Printed sets are identified by
 * seed, so the random draws and their order must never change.
 */
final class NominationExercise {

    /** The clocks change in none of these, so every gas day has the same hours. */
    private static final YearMonth FIRST_MONTH = YearMonth.of(2014, 4);

    private static final int MONTHS = 6;
    private static final int HALF_DAY = 12;

    /** Times for the wrong answers: one at which each renomination is accepted, and one at which neither is. */
    private static final LocalTime EVENING_IN_TIME = LocalTime.of(19, 0);

    private static final LocalTime MORNING_IN_TIME = LocalTime.of(7, 0);
    private static final LocalTime NEVER_IN_TIME = LocalTime.of(17, 30);

    private final LocalDate day;
    private final int capacity;
    private final LocalTime nominatedAt;
    private final int nominated;
    private final boolean eveningOpen;
    private final LocalTime eveningAt;
    private final int evening;
    private final LocalTime lastAt;
    private final int last;

    private NominationExercise(SeededRandom random) {
        day = random.monthFrom(FIRST_MONTH, MONTHS).atDay(random.between(2, 28));
        capacity = random.between(800, 2000, 100);
        nominatedAt = timeIn(random.between(7, 9), random);
        nominated = capacity - random.between(500, 600, 10);
        eveningOpen = random.between(0, 1) == 0;
        eveningAt = timeIn(random.oneOf(eveningOpen ? List.of(18, 20, 22) : List.of(11, 17, 23)), random);
        evening = capacity - random.between(120, 200, 10);
        lastAt = timeIn(random.oneOf(List.of(9, 12, 13, 14, 16)), random);
        last = capacity + random.oneOf(List.of(-50, -30, -20, 0, 40));
    }

    static UnsettledExercise draw(SeededRandom random) {
        return new NominationExercise(random).build();
    }

    /** Each mistake reverses the status of one submission. One that still gives the right answer is dropped. */
    private UnsettledExercise build() {
        ExerciseInputsBuilder inputs = inputs(eveningOpen, lastAt);
        return UnsettledExercise.of(NominationRule.ID, NetworkCodeExercises.CODE, inputs)
                .quoting(Stream.of(nominated, evening, last)
                        .map(hourly -> Quantity.of(hourly, Unit.M3))
                        .toList())
                .asking(ExerciseAnswerSpec.Kind.QUANTITY, NominationRule.TOTAL.whole())
                .withWrongInputs(
                        inputs(!eveningOpen, lastAt),
                        eveningOpen ? "exercise.mistake.eveningOpen" : "exercise.mistake.eveningClosed",
                        eveningAt)
                .withWrongInputs(inputs(eveningOpen, NEVER_IN_TIME), "exercise.mistake.changeInTime", lastAt)
                .withWrongInputs(inputs(eveningOpen, MORNING_IN_TIME), "exercise.mistake.changeTooLate", lastAt)
                .withWrongInputs(
                        inputs(eveningOpen, MORNING_IN_TIME).with(NominationRule.CAPACITY, Math.max(capacity, last)),
                        "exercise.mistake.aboveCapacity",
                        Quantity.of(capacity, Unit.M3_PER_HOUR))
                .withWrongInputs(inputs.withRows(NominationRule.SUBMISSIONS), "exercise.mistake.zerosStand");
    }

    /** The last profile repeats the one in force for the first half of the day, and changes the second half. */
    private ExerciseInputsBuilder inputs(boolean eveningCounts, LocalTime lastSent) {
        LocalDate eve = day.minusDays(1);
        LocalTime overturned = eveningCounts ? EVENING_IN_TIME : NEVER_IN_TIME;
        LocalTime eveningSent = eveningCounts == eveningOpen ? eveningAt : overturned;
        return ExerciseInputsBuilder.NONE
                .with(NominationRule.DAY, day)
                .with(NominationRule.CAPACITY, capacity)
                .withRows(
                        NominationRule.SUBMISSIONS,
                        profile(eve.atTime(nominatedAt), nominated, nominated),
                        profile(eve.atTime(eveningSent), evening, evening),
                        profile(day.atTime(lastSent), eveningCounts ? evening : nominated, last));
    }

    private static ExerciseInputsBuilder profile(LocalDateTime sent, int firstHalf, int secondHalf) {
        List<Integer> hours = new ArrayList<>(Collections.nCopies(HALF_DAY, firstHalf));
        hours.addAll(Collections.nCopies(HALF_DAY, secondHalf));
        return ExerciseInputsBuilder.NONE.with(NominationRule.AT, sent).withNumbers(NominationRule.HOURS, hours);
    }

    private static LocalTime timeIn(int hour, SeededRandom random) {
        return LocalTime.of(hour, random.between(10, 50, 5));
    }
}
