package pl.tariffworkbench.io.json;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;

/**
 * A small JSON file in the user's folder that the product keeps for itself. It never stops the application, and is
 * never silently replaced: a damaged one is set aside, and one from a newer release is left alone.
 */
public final class UserJsonFile<T> {

    private final UserFolder folder;
    private final String name;
    private final int formatVersion;
    private final JsonObject.Reader<T> reader;
    private final Function<T, Value.Entries> writer;
    private boolean leftAlone;

    public UserJsonFile(
            UserFolder folder,
            String name,
            int formatVersion,
            JsonObject.Reader<T> reader,
            Function<T, Value.Entries> writer) {
        this.folder = folder;
        this.name = name;
        this.formatVersion = formatVersion;
        this.reader = reader;
        this.writer = writer;
    }

    /** Empty if there is no usable file; the listener is told of an unusable one. */
    public Optional<T> load(Consumer<Message> problems) {
        Path file = folder.path().resolve(name);
        if (Files.notExists(file)) {
            return Optional.empty();
        }
        try {
            return Optional.of(reader.read(JsonObject.document(JsonReader.read(file), formatVersion)));
        } catch (FileProblem problem) {
            problems.accept(DamagedFileHandler.setAside(file, problem));
            leftAlone = !Files.notExists(file);
            return Optional.empty();
        }
    }

    public void save(T content) throws FileProblem {
        if (!leftAlone) {
            Value json = JsonBuilder.document(formatVersion)
                    .putAll(writer.apply(content))
                    .build();
            AtomicFileWriter.writeText(folder.prepare(name), JsonWriter.document(json));
        }
    }
}
