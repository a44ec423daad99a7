package pl.tariffworkbench.domain.network;

import java.util.LinkedHashMap;
import java.util.Map;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.ListKind;
import pl.tariffworkbench.domain.value.LocalText;

/** Numbers that the user gives by name, such as points or weights. */
final class NamedAmounts {

    private NamedAmounts() {}

    /** The same inputs, each symbol numbered by its place in the list. */
    static Map<String, Input> numbered(Map<String, Input> amounts) {
        Map<String, Input> numbered = new LinkedHashMap<>();
        amounts.forEach((name, amount) -> numbered.put(name, amount.as(amount.symbol() + (numbered.size() + 1))));
        return numbered;
    }

    /** A list of names picked from those of an earlier field of the item. */
    static ListKind<String> namesFrom(Field<Map<String, Input>> field) {
        return ListKind.of(new ChoiceKind<>(
                inputs -> inputs.item().find(field).orElse(Map.of()).keySet().stream()
                        .map(name -> Choice.of(name, name, LocalText.verbatim(name)))
                        .toList(),
                ""));
    }
}
