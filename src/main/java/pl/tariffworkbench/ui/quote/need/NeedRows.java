package pl.tariffworkbench.ui.quote.need;

import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.analysis.cheapest.Capacities;
import pl.tariffworkbench.analysis.cheapest.NeedFields;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.ServicePeriod;
import pl.tariffworkbench.domain.input.NumberKind;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.json.JsonBuilder;

/** The rows of the rule's {@code needs}, from what was typed. */
final class NeedRows {

    private NeedRows() {}

    static Value row(DayRange days, Map<Component, Value> amounts) {
        JsonBuilder row =
                new JsonBuilder().put(ServicePeriod.FROM.name(), days.from()).put(ServicePeriod.TO.name(), days.to());
        Capacities.KINDS.forEach(kind -> row.put(NeedFields.of(kind).name(), amounts.get(kind)));
        return row.build();
    }

    /**
     * What the rule would have against an amount. A text that was no number when it was typed stays refused: "1,500"
     * must not become one and a half because the language has changed since.
     */
    static Optional<Message> problemWith(Component kind, Value amount) {
        return amount instanceof Value.Numeric numeric
                ? ((NumberKind) NeedFields.of(kind).kind()).problemWith(numeric.number())
                : Optional.of(Message.of("need.typeAgain"));
    }
}
