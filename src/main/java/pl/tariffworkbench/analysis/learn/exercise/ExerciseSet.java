package pl.tariffworkbench.analysis.learn.exercise;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.learn.ExerciseTopic;
import pl.tariffworkbench.analysis.learn.WorkedExample;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/**
 * The seed, topic and count that generate a set of exercises, the same everywhere; a longer set begins with a shorter.
 * The same seed and topic give the same ones everywhere, and a longer set begins with a shorter.
 *
 * @param topic empty for a mixed set
 */
public record ExerciseSet(long seed, Optional<ExerciseTopic> topic, int count) {
    /** A mixed set goes round these. Topics added later stay out, or sets already handed out would change. */
    public static final List<ExerciseTopic> MIXED = List.of(
            ExerciseTopic.GAS_DAY,
            ExerciseTopic.MONTH_HOURS,
            ExerciseTopic.FLEXIBLE,
            ExerciseTopic.SHORT_TERM,
            ExerciseTopic.RATE_CHANGE,
            ExerciseTopic.REBATE,
            ExerciseTopic.SMALLER_PACKAGE,
            ExerciseTopic.TRANSIT_PRODUCT,
            ExerciseTopic.INTERRUPTIBLE,
            ExerciseTopic.GROUP,
            ExerciseTopic.BILL,
            ExerciseTopic.OVERRUN,
            ExerciseTopic.DEVIATION,
            ExerciseTopic.ALLOCATION,
            ExerciseTopic.QUALITY,
            ExerciseTopic.SUPPLY_LEVELS,
            ExerciseTopic.SWITCH);

    public static Message labelOf(Optional<ExerciseTopic> topic) {
        return topic.map(ExerciseTopic::label).orElse(Message.of("exercise.mixedTopics"));
    }

    /** The household bill and entry-exit capacity need the versions that their lessons carry. */
    public List<Exercise> generate(Calculator calculator) {
        List<ExerciseTopic> topics = topic.map(List::of).orElse(MIXED);
        return IntStream.range(0, count)
                .mapToObj(index ->
                        exercise(index + 1, topics.get(index % topics.size()), index / topics.size(), calculator))
                .toList();
    }

    private Exercise exercise(int number, ExerciseTopic about, int round, Calculator calculator) {
        ExerciseQuestion question = question(about, new SeededRandom(seed, about, round), calculator.library());
        Settlement settlement = calculator.settle(question.item());
        WorkedExample example = WorkedExample.of(settlement, about.label(), calculator)
                .orElseThrow(() -> new IllegalStateException("An exercise was refused: " + settlement));
        ExerciseAnswerSpec asked = question.answerSpec();
        Value answer = asked.answer(example, TermSubstitution.NONE).orElseThrow();
        List<ExplainedWrongAnswer> mistakes = new WrongAnswerGenerator(question, example, answer, calculator).all();
        Message text = Message.of(
                "exercise.question." + about.code(), question.quoted().toArray());
        return new Exercise(number, about, text, example, asked, answer, mistakes);
    }

    private static ExerciseQuestion question(ExerciseTopic about, SeededRandom random, TariffLibrary library) {
        return switch (about) {
            case GAS_DAY -> TransitAndDistributionQuestions.gasDay(random);
            case MONTH_HOURS -> StorageQuestions.monthHours(random);
            case FLEXIBLE -> StorageQuestions.flexible(random);
            case SHORT_TERM -> StorageQuestions.shortTerm(random);
            case RATE_CHANGE -> StorageQuestions.rateChange(random);
            case REBATE -> StorageQuestions.rebate(random);
            case SMALLER_PACKAGE -> StorageQuestions.smallerPackage(random, library);
            case TRANSIT_PRODUCT -> TransitAndDistributionQuestions.transitProduct(random);
            case INTERRUPTIBLE -> TransitAndDistributionQuestions.interruptible(random);
            case GROUP -> TransitAndDistributionQuestions.group(random, library);
            case BILL -> TransitAndDistributionQuestions.bill(random);
            case OVERRUN -> TransitAndDistributionQuestions.overrun(random);
            case NOMINATION -> NominationQuestion.draw(random);
            case DEVIATION -> NetworkCodeQuestions.deviation(random);
            case ALLOCATION -> NetworkCodeQuestions.allocation(random);
            case QUALITY -> NetworkCodeQuestions.quality(random);
            case SUPPLY_LEVELS -> NetworkCodeQuestions.supplyLevels(random);
            case SWITCH -> NetworkCodeQuestions.switching(random);
            case HOUSEHOLD_BILL -> SampleTariffQuestions.householdBill(random);
            case ENTRY_EXIT -> SampleTariffQuestions.entryExit(random);
            case STORAGE_VALUE -> StorageQuestions.value(random);
        };
    }
}
