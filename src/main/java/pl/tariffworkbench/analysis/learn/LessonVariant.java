package pl.tariffworkbench.analysis.learn;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Value;

/**
 * A named set of other inputs for a lesson, which a trainer applies with one click.
 *
 * @param changes the values that replace the lesson's own, by item id
 */
public record LessonVariant(BilingualText title, Map<String, Value.Entries> changes) {

    public LessonVariant {
        changes = Collections.unmodifiableMap(new LinkedHashMap<>(changes));
    }

    /** The variant that turns some items into others, which stand in the same order. */
    static LessonVariant between(BilingualText title, List<Item> own, List<Item> varied) {
        Map<String, Value.Entries> changes = new LinkedHashMap<>();
        for (int i = 0; i < own.size(); i++) {
            Value.Entries before = own.get(i).inputs();
            Map<String, Value> changed =
                    new LinkedHashMap<>(varied.get(i).inputs().byName());
            changed.entrySet().removeIf(entry -> before.find(entry.getKey()).equals(Optional.of(entry.getValue())));
            if (!changed.isEmpty()) {
                changes.put(own.get(i).id(), new Value.Entries(changed));
            }
        }
        return new LessonVariant(title, changes);
    }

    public List<Item> applyTo(List<Item> items) {
        return items.stream().map(this::applyTo).toList();
    }

    private Item applyTo(Item item) {
        Map<String, Value> values = new LinkedHashMap<>(item.inputs().byName());
        values.putAll(changes.getOrDefault(item.id(), Value.Entries.EMPTY).byName());
        return item.withInputs(new Value.Entries(values));
    }
}
