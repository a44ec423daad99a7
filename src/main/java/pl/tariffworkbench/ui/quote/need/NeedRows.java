package pl.tariffworkbench.ui.quote.need;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pl.tariffworkbench.analysis.cheapest.Capacities;
import pl.tariffworkbench.analysis.cheapest.NeedFields;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.ServicePeriod;
import pl.tariffworkbench.domain.input.NumberKind;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/** The rows of the rule's {@code needs}, from what was typed. */
final class NeedRows {
    private NeedRows() {}

    static Value row(DayRange days, Function<Component, Optional<Value>> amount) {
        Map<String, Value> row = new LinkedHashMap<>();
        row.put(ServicePeriod.FROM.name(), Value.of(days.from()));
        row.put(ServicePeriod.TO.name(), Value.of(days.to()));
        Capacities.KINDS.forEach(kind -> amount.apply(kind)
                .ifPresent(value -> row.put(NeedFields.of(kind).name(), value)));
        return new Value.Entries(row);
    }

    /** What the rule would have against a number. */
    static Optional<Message> problemWith(Component kind, Value value) {
        return value instanceof Value.Numeric numeric
                ? ((NumberKind) NeedFields.of(kind).kind()).problemWith(numeric.number())
                : Optional.empty();
    }
}
