package pl.tariffworkbench.analysis.learn.exercise;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.learn.ExerciseTopic;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/**
 * The seed, topic and count that generate a set of exercises. They give the same set on every machine, and a longer set
 * begins with the shorter one.
 *
 * @param topic empty for a mixed set
 */
public record ExerciseSetSpec(long seed, Optional<ExerciseTopic> topic, int count) {
    /** The topics that a mixed set cycles through. Do not add any, or sets already handed out would change. */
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

    /** The calculator must have the sample versions, which the household bill and entry-exit topics use. */
    public List<Exercise> generate(Calculator calculator) {
        List<ExerciseTopic> topics = topic.map(List::of).orElse(MIXED);
        return IntStream.range(0, count)
                .mapToObj(index ->
                        exercise(index + 1, topics.get(index % topics.size()), index / topics.size(), calculator))
                .toList();
    }

    private Exercise exercise(int number, ExerciseTopic about, int round, Calculator calculator) {
        UnsettledExercise unsettled = unsettled(about, new SeededRandom(seed, about, round), calculator.library());
        Settlement settlement = calculator.settle(unsettled.item());
        SettledItemForTeaching example = SettledItemForTeaching.of(settlement, about.label(), calculator)
                .orElseThrow(() -> new IllegalStateException("An exercise was refused: " + settlement));
        ExerciseAnswerSpec asked = unsettled.answerSpec();
        Value answer = asked.answer(example, TermSubstitution.NONE).orElseThrow();
        List<ExplainedWrongAnswer> mistakes = new WrongAnswerGenerator(unsettled, example, answer, calculator).all();
        Message text = Message.of(
                "exercise.question." + about.code(), unsettled.quoted().toArray());
        return new Exercise(number, about, text, example, asked, answer, mistakes);
    }

    private static UnsettledExercise unsettled(ExerciseTopic about, SeededRandom random, TariffLibrary library) {
        return switch (about) {
            case GAS_DAY -> TransitAndDistributionExercises.gasDay(random);
            case MONTH_HOURS -> StorageExercises.monthHours(random);
            case FLEXIBLE -> StorageExercises.flexible(random);
            case SHORT_TERM -> StorageExercises.shortTerm(random);
            case RATE_CHANGE -> StorageExercises.rateChange(random);
            case REBATE -> StorageExercises.rebate(random);
            case SMALLER_PACKAGE -> StorageExercises.smallerPackage(random, library);
            case TRANSIT_PRODUCT -> TransitAndDistributionExercises.transitProduct(random);
            case INTERRUPTIBLE -> TransitAndDistributionExercises.interruptible(random);
            case GROUP -> TransitAndDistributionExercises.group(random, library);
            case BILL -> TransitAndDistributionExercises.bill(random);
            case OVERRUN -> TransitAndDistributionExercises.overrun(random);
            case NOMINATION -> NominationExercise.draw(random);
            case DEVIATION -> NetworkCodeExercises.deviation(random);
            case ALLOCATION -> NetworkCodeExercises.allocation(random);
            case QUALITY -> NetworkCodeExercises.quality(random);
            case SUPPLY_LEVELS -> NetworkCodeExercises.supplyLevels(random);
            case SWITCH -> NetworkCodeExercises.switching(random);
            case HOUSEHOLD_BILL -> SampleTariffExercises.householdBill(random);
            case ENTRY_EXIT -> SampleTariffExercises.entryExit(random);
            case STORAGE_VALUE -> StorageExercises.value(random);
        };
    }
}
