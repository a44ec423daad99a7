package pl.tariffworkbench.io.series;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.io.cells.AmbiguousCellAnswers;

/**
 * What the user has said about a series. Where there is no answer, the file decides if it safely can.
 *
 * @param codes the code of each answer, by the code of its question
 */
public record SeriesAnswers(Map<String, String> codes, AmbiguousCellAnswers conventions) {

    public static final SeriesAnswers NONE = new SeriesAnswers(Map.of(), AmbiguousCellAnswers.UNKNOWN);

    public <T extends Enum<T> & CodedEnum> Optional<T> to(SeriesQuestion<T> question) {
        return Optional.ofNullable(codes.get(question.code())).flatMap(code -> CodedEnum.find(question.type(), code));
    }

    /** Null changes nothing. */
    public <T extends Enum<T> & CodedEnum> SeriesAnswers with(SeriesQuestion<T> question, @Nullable T value) {
        return value == null ? this : with(question.answer(value));
    }

    public SeriesAnswers with(SeriesQuestion.Answer answer) {
        Map<String, String> changed = new HashMap<>(codes);
        changed.put(answer.question(), answer.code());
        return new SeriesAnswers(Map.copyOf(changed), conventions);
    }

    public SeriesAnswers without(SeriesQuestion<?>... questions) {
        Map<String, String> changed = new HashMap<>(codes);
        Stream.of(questions).map(SeriesQuestion::code).forEach(changed::remove);
        return new SeriesAnswers(Map.copyOf(changed), conventions);
    }

    public SeriesAnswers withConventions(AmbiguousCellAnswers answer) {
        return new SeriesAnswers(codes, answer);
    }
}
