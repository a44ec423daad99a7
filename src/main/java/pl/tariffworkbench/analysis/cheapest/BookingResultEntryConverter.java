package pl.tariffworkbench.analysis.cheapest;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Value;

/** Converts a booking between an item and its entry in the results of the cheapest-bookings rule. */
final class BookingResultEntryConverter {
    private static final String ID = "id";
    private static final String RULE = "rule";
    private static final String TARIFF = "tariff";

    private BookingResultEntryConverter() {}

    static Value.Entries write(Item item) {
        Map<String, Value> fields = new LinkedHashMap<>();
        fields.put(ID, Value.of(item.id()));
        fields.put(RULE, Value.of(item.rule()));
        fields.put(TARIFF, Value.of(requireNonNull(item.tariff())));
        fields.putAll(item.inputs().byName());
        return new Value.Entries(fields);
    }

    static Item read(Value.Entries fields) {
        return new Item(
                text(fields, ID), text(fields, RULE), text(fields, TARIFF), fields.without(ID, RULE, TARIFF), null);
    }

    private static String text(Value.Entries fields, String name) {
        return fields.text(name).orElseThrow();
    }
}
