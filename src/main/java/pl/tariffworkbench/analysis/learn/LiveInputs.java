package pl.tariffworkbench.analysis.learn;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Value;

/**
 * Fields that are changed in one form. The form shows the first item, and the others take its values.
 *
 * @param items by id; never empty
 * @param fields by name
 */
public record LiveInputs(List<String> items, List<String> fields) {

    public LiveInputs {
        items = List.copyOf(items);
        fields = List.copyOf(fields);
    }

    /** All the items, after the first of these has been edited. */
    public List<Item> spread(Value.Entries edited, List<Item> all) {
        return all.stream()
                .map(item -> items.contains(item.id()) ? item.withInputs(copy(edited, item.inputs())) : item)
                .toList();
    }

    private Value.Entries copy(Value.Entries source, Value.Entries target) {
        Value.Entries result = target;
        for (String field : fields) {
            Optional<Value> value = source.find(field);
            result = value.isPresent() ? result.with(field, value.get()) : result.without(field);
        }
        return result;
    }
}
