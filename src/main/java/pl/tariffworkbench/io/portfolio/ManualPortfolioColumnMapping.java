package pl.tariffworkbench.io.portfolio;

import java.util.HashMap;
import java.util.Map;

/**
 * The user's manual mapping of a portfolio's columns to fields, and the default rule.
 *
 * @param fields by column, counted from 0: the name of the field that it fills, or {@link #IGNORE}
 * @param rule the id of the rule for rows that name none; empty for none
 */
public record ManualPortfolioColumnMapping(Map<Integer, String> fields, String rule) {

    public static final ManualPortfolioColumnMapping NONE = new ManualPortfolioColumnMapping(Map.of(), "");
    public static final String IGNORE = "";

    public ManualPortfolioColumnMapping {
        fields = Map.copyOf(fields);
    }

    public ManualPortfolioColumnMapping with(int column, String field) {
        Map<Integer, String> changed = new HashMap<>(fields);
        changed.put(column, field);
        return new ManualPortfolioColumnMapping(changed, rule);
    }

    public ManualPortfolioColumnMapping withRule(String newRule) {
        return new ManualPortfolioColumnMapping(fields, newRule);
    }
}
