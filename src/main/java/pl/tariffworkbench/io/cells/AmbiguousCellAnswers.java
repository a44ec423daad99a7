package pl.tariffworkbench.io.cells;

import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** The user's answers for cells that can be read in two ways. Null stands for no answer. */
public record AmbiguousCellAnswers(
        @Nullable DecimalMark decimalMark, @Nullable DayOrder dayOrder) {

    public static final AmbiguousCellAnswers UNKNOWN = new AmbiguousCellAnswers(null, null);

    public enum DecimalMark implements CodedEnum {
        COMMA,
        DOT;

        public Message label() {
            return Message.of("table.decimal." + code());
        }
    }

    public enum DayOrder implements CodedEnum {
        DMY,
        MDY;

        public Message label() {
            return Message.of("table.order." + code());
        }
    }

    /** What a column may leave open. */
    public enum Question {
        DECIMAL_MARK,
        DAY_ORDER
    }

    public AmbiguousCellAnswers with(DecimalMark mark) {
        return new AmbiguousCellAnswers(mark, dayOrder);
    }

    public AmbiguousCellAnswers with(DayOrder order) {
        return new AmbiguousCellAnswers(decimalMark, order);
    }

    public boolean answers(Question question) {
        return question == Question.DECIMAL_MARK ? decimalMark != null : dayOrder != null;
    }
}
