package pl.tariffworkbench.io.examples;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.analysis.whatif.CurrentExample;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.ownrule.OwnRule;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.cases.ItemJson;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.ShippedFile;

/**
 * One sensible item for each rule: the file {@code examples/<rule id>.json} among the resources, or one made up from the
 * inputs of a version's own rule.
 */
public final class Examples {

    private static final String IN_ENERGY = "-energy";

    private Examples() {}

    /** The rule's example, under an id of the caller's choosing. */
    public static Item of(Rule rule, String id) {
        return rule instanceof OwnRule own
                ? OwnRuleExample.of(own, id)
                : read(rule.id()).withId(id);
    }

    /** The example under the newest published version, if one is in force. A version in kWh may have its own. */
    public static Item current(Rule rule, String id, Calculator calculator, LocalDate today) {
        if (rule instanceof OwnRule own) {
            return OwnRuleExample.of(own, id, calculator, today);
        }
        List<Item> examples = new ArrayList<>(List.of(of(rule, id)));
        if (Examples.class.getResource("/" + fileOf(rule.id() + IN_ENERGY)) != null) {
            examples.add(read(rule.id() + IN_ENERGY).withId(id));
        }
        return CurrentExample.of(examples, calculator, today);
    }

    private static Item read(String name) {
        return ShippedFile.read(fileOf(name), json -> ItemJson.read(JsonObject.document(json, CaseFile.FORMAT), 1));
    }

    private static String fileOf(String name) {
        return "examples/" + name + ".json";
    }
}
