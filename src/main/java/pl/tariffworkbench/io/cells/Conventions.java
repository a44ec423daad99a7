package pl.tariffworkbench.io.cells;

import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;

/** The user's answers for cells that can be read in two ways. Null stands for no answer. */
public record Conventions(
        @Nullable DecimalMark decimalMark, @Nullable DayOrder dayOrder) {

    public static final Conventions UNKNOWN = new Conventions(null, null);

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

    public Conventions with(DecimalMark mark) {
        return new Conventions(mark, dayOrder);
    }

    public Conventions with(DayOrder order) {
        return new Conventions(decimalMark, order);
    }

    public boolean answers(Question question) {
        return question == Question.DECIMAL_MARK ? decimalMark != null : dayOrder != null;
    }
}
