package pl.tariffworkbench.ui.learn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.learn.ExerciseTopic;
import pl.tariffworkbench.analysis.learn.exercise.Exercise;
import pl.tariffworkbench.analysis.learn.exercise.ExerciseSetSpec;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.excel.exercise.ExerciseWorkbooks;
import pl.tariffworkbench.io.learn.ShippedLessonsAndGlossary;
import pl.tariffworkbench.text.describe.LessonPlaceholderFiller;
import pl.tariffworkbench.text.parse.DateParser;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.state.Workbench;

/** The current set of exercises and the trainee's attempts. Attempts are kept when another set is chosen. */
final class ExercisesViewModel {
    static final List<Integer> COUNTS =
            List.of(5, 10, ExerciseSetSpec.MIXED.size(), 2 * ExerciseSetSpec.MIXED.size(), 50);

    private static final Pattern SEED = Pattern.compile("[0-9]{1,9}");
    private static final int SEEDS_OFFERED = 9000;
    private static final int LEAST_SEED_OFFERED = 1000;

    private record Key(long seed, Optional<ExerciseTopic> topic, int number) {}

    private final Workbench workbench;
    private final Calculator calculator;
    private final ObjectProperty<ExerciseSetSpec> set =
            new SimpleObjectProperty<>(new ExerciseSetSpec(1, Optional.empty(), ExerciseSetSpec.MIXED.size()));
    private final ObjectProperty<List<ExerciseAttempt>> attempts = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<ExerciseAttempt> current = new SimpleObjectProperty<>();
    private final Map<Key, ExerciseAttempt> kept = new HashMap<>();
    private final StringProperty seed = new SimpleStringProperty("1");
    private final ObjectProperty<Optional<Message>> seedProblem = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty answer = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Message>> answerProblem = new SimpleObjectProperty<>(Optional.empty());

    ExercisesViewModel(Workbench workbench) {
        this.workbench = workbench;
        calculator = ShippedLessonsAndGlossary.withSampleVersions(workbench.calculator());
        generate(set.get());
        seed.subscribe(this::readSeed);
        answer.subscribe(() -> {
            answerProblem.set(Optional.empty());
            if (!answer.get().equals(current.get().typed())) {
                replace(current.get().withTyped(answer.get()));
            }
        });
    }

    ObservableValue<ExerciseSetSpec> set() {
        return set;
    }

    ObservableValue<List<ExerciseAttempt>> attempts() {
        return attempts;
    }

    ObservableValue<ExerciseAttempt> current() {
        return current;
    }

    StringProperty seed() {
        return seed;
    }

    ObservableValue<Optional<Message>> seedProblem() {
        return seedProblem;
    }

    StringProperty answer() {
        return answer;
    }

    /** Why the typed answer cannot be parsed. */
    ObservableValue<Optional<Message>> answerProblem() {
        return answerProblem;
    }

    String question() {
        Exercise exercise = current.get().exercise();
        return new LessonPlaceholderFiller(List.of(exercise.example()), calculator.library(), workbench.texts())
                .fill(exercise.question());
    }

    void chooseTopic(Optional<ExerciseTopic> topic) {
        generate(new ExerciseSetSpec(set.get().seed(), topic, set.get().count()));
    }

    void chooseCount(int count) {
        generate(new ExerciseSetSpec(set.get().seed(), set.get().topic(), count));
    }

    /** Picks a random seed of four digits, which is short enough to read out to a class. */
    void drawSeed() {
        seed.set(String.valueOf(LEAST_SEED_OFFERED + ThreadLocalRandom.current().nextInt(SEEDS_OFFERED)));
    }

    /** Selects an exercise by its number, from 1. */
    void select(int number) {
        ExerciseAttempt chosen =
                attempts.get().get(Math.max(1, Math.min(attempts.get().size(), number)) - 1);
        current.set(chosen);
        answer.set(chosen.typed());
        answerProblem.set(Optional.empty());
    }

    /** Judges the answer or, if it has been found right already, moves on. */
    void check() {
        ExerciseAttempt attempt = current.get();
        if (attempt.isSolved()) {
            select(attempt.exercise().number() + 1);
            return;
        }
        Parsed<? extends Value> parsed = read(attempt.typed().strip(), attempt.exercise());
        answerProblem.set(parsed.problem());
        parsed.found().map(attempt::judged).ifPresent(this::replace);
    }

    void toggleSolution() {
        ExerciseAttempt attempt = current.get();
        replace(new ExerciseAttempt(attempt.exercise(), attempt.typed(), attempt.feedback(), !attempt.solutionShown()));
    }

    void exportWorksheet() {
        ExerciseWorkbooks sheets = new ExerciseWorkbooks(set.get(), calculator, workbench.texts());
        export("exercise.sheet.worksheet", (file, progress) -> sheets.writeWorksheet(file));
    }

    void exportKey() {
        ExerciseWorkbooks sheets = new ExerciseWorkbooks(set.get(), calculator, workbench.texts());
        export("exercise.sheet.key", (file, progress) -> sheets.writeKey(file));
    }

    private void export(String titleKey, Jobs.Export export) {
        String title = workbench.texts().get(titleKey) + " " + set.get().seed();
        workbench.desktop().export(FileType.WORKBOOK, title, export);
    }

    private Parsed<? extends Value> read(String typed, Exercise exercise) {
        if (typed.isEmpty()) {
            return Parsed.failure(Message.of("exercise.noAnswer"));
        }
        return switch (exercise.answerSpec().kind()) {
            case GROUP -> Parsed.of(Value.of(typed));
            case DAY -> DateParser.parse(typed).map(Value::of);
            case MONEY, QUANTITY -> {
                // People write the unit after a figure.
                String figure = typed.replaceFirst("(?iu)\\s*(zł|zl|pln|m[³3](/h)?)$", "");
                NumberParser parser = NumberParser.forTyping(workbench.texts().language());
                yield parser.parse(figure).map(Value::of);
            }
        };
    }

    private void readSeed() {
        String typed = seed.get().strip();
        boolean usable = SEED.matcher(typed).matches();
        seedProblem.set(usable ? Optional.empty() : Optional.of(Message.of("exercise.seed.unusable")));
        if (usable) {
            generate(new ExerciseSetSpec(
                    Long.parseLong(typed), set.get().topic(), set.get().count()));
        }
    }

    private void generate(ExerciseSetSpec chosen) {
        set.set(chosen);
        attempts.set(chosen.generate(calculator).stream()
                .map(exercise -> kept.getOrDefault(keyOf(exercise), ExerciseAttempt.fresh(exercise)))
                .toList());
        select(1);
    }

    private void replace(ExerciseAttempt changed) {
        List<ExerciseAttempt> all = new ArrayList<>(attempts.get());
        all.set(changed.exercise().number() - 1, changed);
        kept.put(keyOf(changed.exercise()), changed);
        current.set(changed);
        attempts.set(List.copyOf(all));
    }

    private Key keyOf(Exercise exercise) {
        return new Key(set.get().seed(), set.get().topic(), exercise.number());
    }
}
