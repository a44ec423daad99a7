package pl.tariffworkbench.analysis.learn.exercise;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A nomination and two renominations, either of which may be rejected. A room relies on its seed, so the draws and
 * their order never change.
 */
final class NominationQuestion {

    /** The clocks change in none of these, so every gas day has the same hours. */
    private static final YearMonth FIRST_MONTH = YearMonth.of(2014, 4);

    private static final int MONTHS = 6;
    private static final int HALF_DAY = 12;

    /** For working out a mistake: times at which the code takes each renomination, and one at which it takes none. */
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

    private NominationQuestion(SeededRandom dice) {
        day = dice.monthFrom(FIRST_MONTH, MONTHS).atDay(dice.between(2, 28));
        capacity = dice.between(800, 2000, 100);
        nominatedAt = timeIn(dice.between(7, 9), dice);
        nominated = capacity - dice.between(500, 600, 10);
        eveningOpen = dice.between(0, 1) == 0;
        eveningAt = timeIn(dice.oneOf(eveningOpen ? List.of(18, 20, 22) : List.of(11, 17, 23)), dice);
        evening = capacity - dice.between(120, 200, 10);
        lastAt = timeIn(dice.oneOf(List.of(9, 12, 13, 14, 16)), dice);
        last = capacity + dice.oneOf(List.of(-50, -30, -20, 0, 40));
    }

    static Question draw(SeededRandom dice) {
        return new NominationQuestion(dice).question();
    }

    /** Each misreading overturns one verdict. One that changes nothing gives the right answer, and is dropped. */
    private Question question() {
        Values inputs = inputs(eveningOpen, lastAt);
        return Question.of("network.nomination", NetworkQuestions.CODE, inputs)
                .quoting(Stream.of(nominated, evening, last)
                        .map(hourly -> Quantity.of(hourly, Unit.M3))
                        .toList())
                .asking(AnswerSpec.Kind.QUANTITY, "NZ")
                .misread(
                        inputs(!eveningOpen, lastAt),
                        Message.of(
                                eveningOpen ? "exercise.mistake.eveningOpen" : "exercise.mistake.eveningClosed",
                                eveningAt))
                .misread(inputs(eveningOpen, NEVER_IN_TIME), Message.of("exercise.mistake.changeInTime", lastAt))
                .misread(inputs(eveningOpen, MORNING_IN_TIME), Message.of("exercise.mistake.changeTooLate", lastAt))
                .misread(
                        inputs(eveningOpen, MORNING_IN_TIME).with("capacity", Math.max(capacity, last)),
                        Message.of("exercise.mistake.aboveCapacity", Quantity.of(capacity, Unit.M3_PER_HOUR)))
                .misread(inputs.withRows("submissions"), Message.of("exercise.mistake.zerosStand"));
    }

    /** The last profile repeats what stands for the first half of the day, and changes the second. */
    private Values inputs(boolean eveningCounts, LocalTime lastSent) {
        LocalDate eve = day.minusDays(1);
        LocalTime overturned = eveningCounts ? EVENING_IN_TIME : NEVER_IN_TIME;
        LocalTime eveningSent = eveningCounts == eveningOpen ? eveningAt : overturned;
        return Values.NONE
                .with("day", day)
                .with("capacity", capacity)
                .withRows(
                        "submissions",
                        profile(eve.atTime(nominatedAt), nominated, nominated),
                        profile(eve.atTime(eveningSent), evening, evening),
                        profile(day.atTime(lastSent), eveningCounts ? evening : nominated, last));
    }

    private static Values profile(LocalDateTime sent, int firstHalf, int secondHalf) {
        List<Integer> hours = new ArrayList<>(Collections.nCopies(HALF_DAY, firstHalf));
        hours.addAll(Collections.nCopies(HALF_DAY, secondHalf));
        return Values.NONE.with("at", sent).withNumbers("hours", hours);
    }

    private static LocalTime timeIn(int hour, SeededRandom dice) {
        return LocalTime.of(hour, dice.between(10, 50, 5));
    }
}
