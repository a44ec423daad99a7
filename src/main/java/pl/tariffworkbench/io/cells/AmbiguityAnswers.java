package pl.tariffworkbench.io.cells;

import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;

/** The user's answers for cells that can be read in two ways. Null stands for no answer. */
public record AmbiguityAnswers(
        @Nullable DecimalMark decimalMark, @Nullable DayOrder dayOrder) {

    public static final AmbiguityAnswers UNKNOWN = new AmbiguityAnswers(null, null);

    public enum DecimalMark implements Coded {
        COMMA,
        DOT;

        public Message label() {
            return Message.of("table.decimal." + code());
        }
    }

    public enum DayOrder implements Coded {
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

    public AmbiguityAnswers with(DecimalMark mark) {
        return new AmbiguityAnswers(mark, dayOrder);
    }

    public AmbiguityAnswers with(DayOrder order) {
        return new AmbiguityAnswers(decimalMark, order);
    }

    public boolean answers(Question question) {
        return question == Question.DECIMAL_MARK ? decimalMark != null : dayOrder != null;
    }
}
