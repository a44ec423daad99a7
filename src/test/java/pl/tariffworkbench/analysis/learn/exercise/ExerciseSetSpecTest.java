package pl.tariffworkbench.analysis.learn.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.analysis.learn.ExerciseTopic;
import pl.tariffworkbench.analysis.learn.Templates;
import pl.tariffworkbench.analysis.value.StorageValueFields;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.network.NominationRule;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cases.ItemJson;
import pl.tariffworkbench.io.json.JsonWriter;
import pl.tariffworkbench.io.learn.ShippedLessonsAndGlossary;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.LessonPlaceholderFiller;

class ExerciseSetSpecTest {
    private static final int ROUNDS = 2;
    private static final int SEEDS = 15;
    private static final Calculator CALCULATOR = ShippedLessonsAndGlossary.withSampleVersions(Fixtures.CALCULATOR);

    @Test
    void hundredsOfExercisesAgreeWithTheEngineAndNameEachOfTheirMistakes() {
        List<Exercise> exercises = LongStream.range(0, SEEDS)
                .boxed()
                .flatMap(seed -> Stream.of(ExerciseTopic.values())
                        .map(topic -> new ExerciseSetSpec(seed, Optional.of(topic), ROUNDS)))
                .flatMap(set -> set.generate(CALCULATOR).stream())
                .toList();

        assertThat(exercises).hasSize(630);
        for (Exercise exercise : exercises) {
            Outcome outcome = CALCULATOR.settle(exercise.example().item()).outcome();
            if (exercise.answerSpec().kind() == ExerciseAnswerSpec.Kind.MONEY) {
                assertThat(outcome.net().zloty()).isPositive().isEqualTo(((Value.Numeric) exercise.answer()).number());
            }
            assertThat(exercise.judge(exercise.answer()).correct()).isTrue();
            assertThat(exercise.mistakes()).anyMatch(ExplainedWrongAnswer::typical);
            exercise.mistakes()
                    .forEach(mistake -> assertThat(exercise.judge(mistake.answer()))
                            .isEqualTo(new AnswerFeedback(false, mistake.diagnosis())));

            for (Texts texts : List.of(Fixtures.POLISH, Fixtures.ENGLISH)) {
                assertThat(new LessonPlaceholderFiller(List.of(exercise.example()), CALCULATOR.library(), texts)
                                .fill(exercise.question()))
                        .doesNotContain(LessonPlaceholderFiller.MISSING, "{");
                exercise.mistakes()
                        .forEach(mistake ->
                                assertThat(texts.of(mistake.diagnosis())).doesNotContain("{"));
            }
        }
    }

    /** Worksheets are in people's hands: if this fails, a release has changed what a set's number means. */
    @ParameterizedTest
    @CsvSource({", 34, set-2026.txt", "NOMINATION, 4, set-2026-nomination.txt"})
    void aSeedGivesTheSameExercisesForEver(@Nullable ExerciseTopic topic, int count, String file) throws IOException {
        List<String> items = new ExerciseSetSpec(2026, Optional.ofNullable(topic), count)
                .generate(CALCULATOR).stream()
                        .map(exercise -> JsonWriter.oneLine(
                                ItemJson.write(exercise.example().item())))
                        .toList();

        assertThat(items).isEqualTo(Files.readAllLines(Path.of("src/test/resources/exercises", file)));
    }

    @Test
    void aLongerSetBeginsWithAShorterAndAnotherSeedDiffers() {
        assertThat(items(7, 10).subList(0, 5)).isEqualTo(items(7, 5)).doesNotContainAnyElementsOf(items(8, 5));
    }

    @Test
    void noFigureIsTypedIntoAQuestion() {
        for (ExerciseTopic topic : ExerciseTopic.values()) {
            Templates.assertNoTypedFigure(Message.of(first(topic).question().key()));
        }
    }

    /** The first of set 1 on the month's hours is 2.54 zł × 30 MWh/h × 743 h × 2.00. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            113233.2  | Correct: 113 233.20 zł.
            113385.60 | You used 744 hours; March 2019 has 743
            56616.60  | You left out the seasonal coefficient: Wmo = 2.00.
            109728    | You used 720 hours
            139276.84 | You added 23% of VAT
            67939.92  | You seem to have read 1.20 from another cell
            113233.21 | Nearly
            100000    | That is not the answer
            """)
    void namesTheMistakeWithTheExercisesOwnFigures(BigDecimal given, String comment) {
        AnswerFeedback verdict = first(ExerciseTopic.MONTH_HOURS).judge(Value.of(given));

        assertThat(Fixtures.english(verdict.comment())).startsWith(comment);
        assertThat(verdict.correct()).isEqualTo(comment.startsWith("Correct"));
    }

    /** The verdicts are worked out here from clause 3.3.1, apart from the engine. */
    @Test
    void aNominationsAnswerFollowsFromWhatItsQuestionTells() {
        Set<List<Boolean>> verdictsMet = new HashSet<>();
        for (Exercise exercise :
                new ExerciseSetSpec(1, Optional.of(ExerciseTopic.NOMINATION), 50).generate(CALCULATOR)) {
            Inputs given = exercise.example().inputs();
            List<Integer> hourSent = given.all(NominationRule.SUBMISSIONS).stream()
                    .map(row -> row.get(NominationRule.AT).getHour())
                    .toList();
            List<Integer> hourly = exercise.question().arguments().stream()
                    .map(quoted -> ((Quantity) quoted).value().round(0).intValue())
                    .toList();
            boolean eveningCounts = hourSent.get(1) >= 18 && hourSent.get(1) < 23;
            boolean lastInTime = hourSent.get(2) < 14;
            boolean lastFits =
                    hourly.get(2) <= given.get(NominationRule.CAPACITY).intValue();
            int firstHalf = hourly.get(eveningCounts ? 1 : 0);
            int secondHalf = lastInTime && lastFits ? hourly.get(2) : firstHalf;

            assertThat(exercise.judge(Value.of(12L * (firstHalf + secondHalf))).correct())
                    .isTrue();
            if (secondHalf != hourly.get(2)) {
                assertThat(exercise.judge(Value.of(12L * (firstHalf + hourly.get(2))))
                                .comment()
                                .key())
                        .isEqualTo(lastFits ? "exercise.mistake.changeTooLate" : "exercise.mistake.aboveCapacity");
            }
            assertThat(exercise.cells())
                    .extracting(cell -> cell.address().table())
                    .containsOnly("clock");
            verdictsMet.add(List.of(eveningCounts, lastInTime && lastFits));
        }
        assertThat(verdictsMet).hasSize(4);
    }

    /** The cheap gas is on offer for the 153 days from May to September. */
    @Test
    void aStoresValueIsTheSpreadOnWhatCanBeInjectedInTime() {
        Set<Boolean> filled = new HashSet<>();
        for (Exercise exercise :
                new ExerciseSetSpec(1, Optional.of(ExerciseTopic.STORAGE_VALUE), 10).generate(CALCULATOR)) {
            Inputs given = exercise.example().inputs();
            List<Inputs> prices = given.get(StorageValueFields.PRICES);
            long copyToAll = (long) prices.get(1).get(StorageValueFields.PRICE).intValue()
                    - prices.get(0).get(StorageValueFields.PRICE).intValue();
            int volume = given.get(StorageValueFields.VOLUME).intValue();
            int injected = Math.min(
                    volume, 153 * 24 * given.get(StorageValueFields.INJECTION).intValue());

            assertThat(exercise.judge(Value.of(copyToAll * injected)).correct()).isTrue();
            if (injected < volume) {
                assertThat(exercise.judge(Value.of(copyToAll * volume))
                                .comment()
                                .key())
                        .isEqualTo("exercise.mistake.filledInTime");
            }
            filled.add(injected == volume);
        }
        assertThat(filled).hasSize(2);
    }

    @Test
    void aHouseholdBillNamesCubicMetresTakenForEnergyAndAMonthTooMany() {
        assertThat(first(ExerciseTopic.HOUSEHOLD_BILL).mistakes())
                .extracting(mistake -> mistake.diagnosis().key())
                .contains("exercise.mistake.notConverted", "exercise.mistake.monthBegunEarlier");
    }

    @Test
    void offersTheTablesThatAnExerciseNeedsAndNoOthers() {
        assertThat(first(ExerciseTopic.SMALLER_PACKAGE).cells())
                .extracting(cell -> cell.address().table())
                .containsExactly("packages", "rates", "coefficients");
    }

    @Test
    void takesAGroupHoweverItIsSpelt() {
        Exercise exercise = first(ExerciseTopic.GROUP);

        assertThat(exercise.judge(Value.of("w 3,6")).correct()).isTrue();
        assertThat(exercise.judge(Value.of("W-3.9")).correct()).isFalse();
        assertThat(Fixtures.english(exercise.judge(Value.of("W4")).comment()))
                .isEqualTo("Exactly 8 000 m³/year still belongs to the lower band.");
    }

    private static Exercise first(ExerciseTopic topic) {
        return new ExerciseSetSpec(1, Optional.of(topic), 1)
                .generate(CALCULATOR)
                .get(0);
    }

    private static List<Item> items(long seed, int count) {
        return new ExerciseSetSpec(seed, Optional.of(ExerciseTopic.REBATE), count)
                .generate(CALCULATOR).stream()
                        .map(exercise -> exercise.example().item())
                        .toList();
    }
}
