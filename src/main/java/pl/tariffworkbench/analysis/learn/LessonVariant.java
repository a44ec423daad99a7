package pl.tariffworkbench.analysis.learn;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Value;

/**
 * Other inputs that make a point, ready for one click.
 *
 * @param changes the values that replace the lesson's own, by item id
 */
public record LessonVariant(LocalText title, Map<String, Value.Entries> changes) {

    public LessonVariant {
        changes = Collections.unmodifiableMap(new LinkedHashMap<>(changes));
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
