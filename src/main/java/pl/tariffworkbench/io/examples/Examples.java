package pl.tariffworkbench.io.examples;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.cases.ItemJson;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.TextFile;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonReader;

/** One sensible item for each rule: the file {@code examples/<rule id>.json} among the resources. */
public final class Examples {

    private Examples() {}

    /** The rule's example, under an id of the caller's choosing. */
    public static Item of(Rule rule, String id) {
        String name = "/examples/" + rule.id() + ".json";
        try (InputStream in = requireNonNull(Examples.class.getResourceAsStream(name), name)) {
            Value json = JsonReader.parse(TextFile.decode(in.readAllBytes()));
            return ItemJson.read(JsonObject.document(json, CaseFile.FORMAT), 1).withId(id);
        } catch (IOException | FileProblem e) {
            throw new IllegalStateException("The installation is damaged: " + name + " cannot be read", e);
        }
    }
}
