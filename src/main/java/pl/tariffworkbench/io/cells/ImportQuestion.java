package pl.tariffworkbench.io.cells;

import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * A question that an imported file may leave to the user. Its answers are the constants of an enum.
 *
 * @param code its name in JSON, in the texts and as an option of the command line
 * @param fallback is used for the preview while there is no answer
 */
public record ImportQuestion<T extends Enum<T> & CodedEnum>(String code, T fallback, Function<T, Phrase> labels) {

    public static final ImportQuestion<DecimalMark> DECIMAL_MARK = of("decimal", DecimalMark.COMMA, "table.decimal.");
    public static final ImportQuestion<DayMonthOrder> DAY_ORDER = of("dates", DayMonthOrder.DMY, "table.order.");

    /** One answer to one question, for the lists and options that treat all questions alike. */
    public record Answer(String question, String code, Phrase label) {}

    /** The key of each answer's label is the prefix and the answer's code. */
    public static <T extends Enum<T> & CodedEnum> ImportQuestion<T> of(String code, T fallback, String labelPrefix) {
        return new ImportQuestion<>(code, fallback, value -> Message.of(labelPrefix + value.code()));
    }

    public Class<T> type() {
        return fallback.getDeclaringClass();
    }

    public List<T> values() {
        return List.of(type().getEnumConstants());
    }

    /** The question in a sentence. */
    public Message wording() {
        return Message.of("series.ask." + code);
    }

    public Answer answer(T value) {
        return new Answer(code, value.code(), labels.apply(value));
    }

    public List<Answer> answers() {
        return values().stream().map(this::answer).toList();
    }
}
