package pl.tariffworkbench.io.portfolio;

import java.util.HashMap;
import java.util.Map;

/**
 * What the user has said about a portfolio's columns.
 *
 * @param fields by column, counted from 0: the name of the field that it fills, or {@link #IGNORE}
 * @param rule the id of the rule for rows that name none; empty for none
 */
public record ColumnMapping(Map<Integer, String> fields, String rule) {

    public static final ColumnMapping NONE = new ColumnMapping(Map.of(), "");
    public static final String IGNORE = "";

    public ColumnMapping {
        fields = Map.copyOf(fields);
    }

    public ColumnMapping with(int column, String field) {
        Map<Integer, String> changed = new HashMap<>(fields);
        changed.put(column, field);
        return new ColumnMapping(changed, rule);
    }

    public ColumnMapping withRule(String newRule) {
        return new ColumnMapping(fields, newRule);
    }
}
