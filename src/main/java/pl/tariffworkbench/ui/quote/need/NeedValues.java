package pl.tariffworkbench.ui.quote.need;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.parse.DateParser;

/** Reads single values of a stored need, which may be incomplete. */
final class NeedValues {
    private NeedValues() {}

    static Optional<BigDecimal> number(Value.Entries values, Field<?> field) {
        return values.find(field.name()).map(value -> value instanceof Value.Numeric numeric ? numeric.number() : null);
    }

    static Optional<String> text(Value.Entries values, Field<?> field) {
        return values.find(field.name()).map(value -> value instanceof Value.Text text ? text.text() : null);
    }

    static Optional<LocalDate> day(Value.Entries values, Field<?> field) {
        return text(values, field).flatMap(text -> DateParser.parse(text).found());
    }

    /** Empty entries if there is no such group. */
    static Value.Entries group(Value.Entries values, Field<?> field) {
        return values.find(field.name()).orElse(null) instanceof Value.Entries group ? group : Value.Entries.EMPTY;
    }

    static List<Value.Entries> rows(Value.Entries values, Field<?> field) {
        return values.find(field.name()).orElse(null) instanceof Value.Sequence rows
                ? rows.values().stream()
                        .filter(Value.Entries.class::isInstance)
                        .map(Value.Entries.class::cast)
                        .toList()
                : List.of();
    }
}
