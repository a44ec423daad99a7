package pl.tariffworkbench.io.json;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.TextFile;

/**
 * Reads a JSON file that comes with the product. A fault in one is no mistake of the user's, so it throws no checked
 * exception.
 */
public final class ShippedJsonFile {

    private ShippedJsonFile() {}

    /** The name is relative to the top of the jar. */
    public static <T> T read(String name, JsonReader.Format<T> format) {
        try (InputStream in = requireNonNull(ShippedJsonFile.class.getResourceAsStream("/" + name), name)) {
            return format.read(JsonReader.parse(TextFile.decode(in.readAllBytes())));
        } catch (IOException | FileProblem e) {
            throw new IllegalStateException("The installation is damaged: " + name + " cannot be read", e);
        }
    }
}
