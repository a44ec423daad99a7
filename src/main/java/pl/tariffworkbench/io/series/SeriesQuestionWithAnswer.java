package pl.tariffworkbench.io.series;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportQuestion;

/**
 * The state of one question about a series: its answer, and where that came from.
 *
 * @param choices the answers that suit this series
 * @param value the answer or, while the question is open, a fallback for the preview
 */
public record SeriesQuestionWithAnswer<T extends Enum<T> & CodedEnum>(
        ImportQuestion<T> question, List<T> choices, T value, Source source) {

    /** Where the value comes from. */
    public enum Source {
        USER,
        FILE,
        /** The file does not tell, and the user answered for an earlier one like it. */
        LAST_TIME,
        /** The usual interpretation was assumed. It changes no total, and is stated in a note. */
        ASSUMED,
        /** Every answer gives the same result. */
        NOT_NEEDED,
        UNANSWERED
    }

    /** The user's answer, or else the file's. */
    static <T extends Enum<T> & CodedEnum> SeriesQuestionWithAnswer<T> of(
            ImportQuestion<T> question, ImportAnswers answers, Supplier<Optional<T>> fromFile) {
        return new SeriesQuestionWithAnswer<>(question, question.values(), question.fallback(), Source.UNANSWERED)
                .or(answers.to(question), Source.USER)
                .or(answers.to(question).or(fromFile), Source.FILE);
    }

    /** A question that only the user can answer, and only if it arises. */
    static <T extends Enum<T> & CodedEnum> SeriesQuestionWithAnswer<T> askedIf(
            boolean arises, ImportQuestion<T> question, ImportAnswers answers) {
        return arises ? of(question, answers, Optional::empty) : notNeeded(question);
    }

    static <T extends Enum<T> & CodedEnum> SeriesQuestionWithAnswer<T> notNeeded(ImportQuestion<T> question) {
        return new SeriesQuestionWithAnswer<>(question, question.values(), question.fallback(), Source.NOT_NEEDED);
    }

    /** Replaces the value, unless the question has an answer. */
    SeriesQuestionWithAnswer<T> withFallback(T fallback) {
        return isOpen() || !isNeeded() ? new SeriesQuestionWithAnswer<>(question, choices, fallback, source) : this;
    }

    /** Restricts the choices. An answer that is not among them is dropped. */
    SeriesQuestionWithAnswer<T> among(List<T> suitable) {
        return suitable.contains(value)
                ? new SeriesQuestionWithAnswer<>(question, suitable, value, source)
                : new SeriesQuestionWithAnswer<>(question, suitable, suitable.get(0), Source.UNANSWERED);
    }

    /** Takes the answer, if the question is still open and the answer is among its choices. */
    private SeriesQuestionWithAnswer<T> or(Optional<T> answer, Source from) {
        return answer.filter(found -> isOpen() && choices.contains(found))
                .map(found -> new SeriesQuestionWithAnswer<>(question, choices, found, from))
                .orElse(this);
    }

    SeriesQuestionWithAnswer<T> orAsIn(ImportAnswers lastTime) {
        return or(lastTime.to(question), Source.LAST_TIME);
    }

    SeriesQuestionWithAnswer<T> orAssumed(T usual) {
        return or(Optional.of(usual), Source.ASSUMED);
    }

    public List<ImportQuestion.Answer> offered() {
        return choices.stream().map(question::answer).toList();
    }

    /** Empty while it is open. */
    public Optional<ImportQuestion.Answer> answer() {
        return isOpen() ? Optional.empty() : Optional.of(question.answer(value));
    }

    public boolean isOpen() {
        return source == Source.UNANSWERED;
    }

    public boolean isNeeded() {
        return source != Source.NOT_NEEDED;
    }
}
