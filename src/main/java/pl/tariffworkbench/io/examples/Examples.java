package pl.tariffworkbench.io.examples;

import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.cases.ItemJson;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.ShippedFile;

/** One sensible item for each rule: the file {@code examples/<rule id>.json} among the resources. */
public final class Examples {

    private Examples() {}

    /** The rule's example, under an id of the caller's choosing. */
    public static Item of(Rule rule, String id) {
        return ShippedFile.read(
                        "examples/" + rule.id() + ".json",
                        json -> ItemJson.read(JsonObject.document(json, CaseFile.FORMAT), 1))
                .withId(id);
    }
}
