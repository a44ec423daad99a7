package pl.tariffworkbench.io.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.CodedEnum;

/**
 * What the user has answered about an imported file. Where there is no answer, the file decides if it safely can.
 *
 * @param codes the code of each answer, by the code of its question
 */
public record ImportAnswers(Map<String, String> codes) {

    public static final ImportAnswers NONE = new ImportAnswers(Map.of());

    public <T extends Enum<T> & CodedEnum> Optional<T> to(ImportQuestion<T> question) {
        return Optional.ofNullable(codes.get(question.code())).flatMap(code -> CodedEnum.find(question.type(), code));
    }

    public <T extends Enum<T> & CodedEnum> boolean say(ImportQuestion<T> question, T value) {
        return value.code().equals(codes.get(question.code()));
    }

    public boolean has(ImportQuestion<?> question) {
        return codes.containsKey(question.code());
    }

    /** Null changes nothing. */
    public <T extends Enum<T> & CodedEnum> ImportAnswers with(ImportQuestion<T> question, @Nullable T value) {
        return value == null ? this : with(question.answer(value));
    }

    public ImportAnswers with(ImportQuestion.Answer answer) {
        Map<String, String> changed = new HashMap<>(codes);
        changed.put(answer.question(), answer.code());
        return new ImportAnswers(Map.copyOf(changed));
    }

    public ImportAnswers without(List<ImportQuestion<?>> questions) {
        Map<String, String> changed = new HashMap<>(codes);
        questions.forEach(question -> changed.remove(question.code()));
        return new ImportAnswers(Map.copyOf(changed));
    }
}
