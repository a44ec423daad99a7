package pl.tariffworkbench.io.portfolio;

import java.util.HashMap;
import java.util.Map;

/**
 * The user's manual mapping of a portfolio's columns to fields, and the default rule.
 *
 * @param fields by column, counted from 0: the name of the field that it fills, or {@link #IGNORE}
 * @param rule the id of the rule for rows that name none; empty for none
 */
public record PortfolioColumnMapping(Map<Integer, String> fields, String rule) {

    public static final PortfolioColumnMapping NONE = new PortfolioColumnMapping(Map.of(), "");
    public static final String IGNORE = "";

    public PortfolioColumnMapping {
        fields = Map.copyOf(fields);
    }

    public PortfolioColumnMapping with(int column, String field) {
        Map<Integer, String> changed = new HashMap<>(fields);
        changed.put(column, field);
        return new PortfolioColumnMapping(changed, rule);
    }

    public PortfolioColumnMapping withRule(String newRule) {
        return new PortfolioColumnMapping(fields, newRule);
    }
}
