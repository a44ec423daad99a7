package pl.tariffworkbench.analysis.learn;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Value;

/**
 * The fields that one form of a lesson edits. The form shows the first item, and its values are copied to the others.
 *
 * @param items by id; never empty
 * @param fields by name
 */
public record LessonEditableFields(List<String> items, List<String> fields) {

    public LessonEditableFields {
        items = List.copyOf(items);
        fields = List.copyOf(fields);
    }

    public boolean covers(Item item) {
        return items.contains(item.id());
    }

    /** Returns all the items, with the edited fields copied to those that this form covers. */
    public List<Item> copyToAll(Value.Entries edited, List<Item> all) {
        return Lists.changing(all, this::covers, item -> item.withInputs(copy(edited, item.inputs())));
    }

    /** With any fields that its first item has gained, such as the area that another version asks for. */
    LessonEditableFields withFieldsGained(List<Item> before, List<Item> after) {
        Set<String> gained =
                new LinkedHashSet<>(firstIn(after).inputs().byName().keySet());
        gained.removeAll(firstIn(before).inputs().byName().keySet());
        return new LessonEditableFields(
                items,
                Stream.concat(fields.stream(), gained.stream()).distinct().toList());
    }

    /** The item that the form shows. */
    public Item firstIn(List<Item> all) {
        return all.stream()
                .filter(item -> item.id().equals(items.get(0)))
                .findFirst()
                .orElseThrow();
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
