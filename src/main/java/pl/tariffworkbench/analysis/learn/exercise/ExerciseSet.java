package pl.tariffworkbench.analysis.learn.exercise;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.learn.Topic;
import pl.tariffworkbench.analysis.learn.WorkedExample;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/**
 * Names some exercises. The same seed and topic give the same ones everywhere, and a longer set begins with a shorter.
 *
 * @param topic empty for a mixed set
 */
public record ExerciseSet(long seed, Optional<Topic> topic, int count) {
    /** A mixed set goes round these. Topics added later stay out, or sets already handed out would change. */
    public static final List<Topic> MIXED = List.of(
            Topic.GAS_DAY,
            Topic.MONTH_HOURS,
            Topic.FLEXIBLE,
            Topic.SHORT_TERM,
            Topic.RATE_CHANGE,
            Topic.REBATE,
            Topic.SMALLER_PACKAGE,
            Topic.TRANSIT_PRODUCT,
            Topic.INTERRUPTIBLE,
            Topic.GROUP,
            Topic.BILL,
            Topic.OVERRUN,
            Topic.DEVIATION,
            Topic.ALLOCATION,
            Topic.QUALITY,
            Topic.SUPPLY_LEVELS,
            Topic.SWITCH);

    public static Message labelOf(Optional<Topic> topic) {
        return topic.map(Topic::label).orElse(Message.of("exercise.mixedTopics"));
    }

    public List<Exercise> generate(Calculator calculator) {
        List<Topic> topics = topic.map(List::of).orElse(MIXED);
        return IntStream.range(0, count)
                .mapToObj(index ->
                        exercise(index + 1, topics.get(index % topics.size()), index / topics.size(), calculator))
                .toList();
    }

    private Exercise exercise(int number, Topic about, int round, Calculator calculator) {
        Question question = question(about, new SeededRandom(seed, about, round), calculator.library());
        Settlement settlement = calculator.settle(question.item(question.inputs()));
        WorkedExample example = WorkedExample.of(settlement, about.label(), calculator.rules())
                .orElseThrow(() -> new IllegalStateException("An exercise was refused: " + settlement));
        Value answer = question.asked().answer(example, TermSubstitution.NONE).orElseThrow();
        List<Mistake> mistakes = new MistakeFinder(question, example, answer, calculator).all();
        Message text = Message.of(
                "exercise.question." + about.code(), question.quoted().toArray());
        return new Exercise(number, about, text, example, question.asked(), answer, mistakes);
    }

    private static Question question(Topic about, SeededRandom dice, TariffLibrary library) {
        return switch (about) {
            case GAS_DAY -> PipelineQuestions.gasDay(dice);
            case MONTH_HOURS -> StorageQuestions.monthHours(dice);
            case FLEXIBLE -> StorageQuestions.flexible(dice);
            case SHORT_TERM -> StorageQuestions.shortTerm(dice);
            case RATE_CHANGE -> StorageQuestions.rateChange(dice);
            case REBATE -> StorageQuestions.rebate(dice);
            case SMALLER_PACKAGE -> StorageQuestions.smallerPackage(dice, library);
            case TRANSIT_PRODUCT -> PipelineQuestions.transitProduct(dice);
            case INTERRUPTIBLE -> PipelineQuestions.interruptible(dice);
            case GROUP -> PipelineQuestions.group(dice, library);
            case BILL -> PipelineQuestions.bill(dice);
            case OVERRUN -> PipelineQuestions.overrun(dice);
            case NOMINATION -> NominationQuestion.draw(dice);
            case DEVIATION -> NetworkQuestions.deviation(dice);
            case ALLOCATION -> NetworkQuestions.allocation(dice);
            case QUALITY -> NetworkQuestions.quality(dice);
            case SUPPLY_LEVELS -> NetworkQuestions.supplyLevels(dice);
            case SWITCH -> NetworkQuestions.switching(dice);
        };
    }
}
