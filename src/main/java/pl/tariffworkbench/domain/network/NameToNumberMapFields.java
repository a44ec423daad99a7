package pl.tariffworkbench.domain.network;

import java.util.LinkedHashMap;
import java.util.Map;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.ListFieldKind;

/** Helpers for fields that map names to numbers, such as the quantity at each point. */
final class NameToNumberMapFields {

    private NameToNumberMapFields() {}

    /** The same inputs with their positions added to their symbols: M1, M2 and so on. */
    static Map<String, Input> numbered(Map<String, Input> amounts) {
        Map<String, Input> numbered = new LinkedHashMap<>();
        amounts.forEach((name, amount) -> numbered.put(name, amount.as(amount.symbol() + (numbered.size() + 1))));
        return numbered;
    }

    /** A list of names picked from those of an earlier field of the item. */
    static ListFieldKind<String> namesFrom(Field<Map<String, Input>> field) {
        return ListFieldKind.of(ChoiceFieldKind.ofNames(
                inputs -> inputs.item().find(field).orElse(Map.of()).keySet()));
    }
}
