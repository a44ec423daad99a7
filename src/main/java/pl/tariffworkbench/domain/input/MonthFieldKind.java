package pl.tariffworkbench.domain.input;

import java.time.YearMonth;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/** The kind of a field that holds a gas month, written {@code 2018-11}. */
public record MonthFieldKind() implements FieldKind<YearMonth> {

    @Override
    public YearMonth read(Value value, InputLocation place) {
        return IsoDateTimeParser.read(value, place, YearMonth::parse, Message.of("core.expected.month"));
    }
}
