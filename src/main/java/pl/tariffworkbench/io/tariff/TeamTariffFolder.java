package pl.tariffworkbench.io.tariff;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.ProductFileType;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.io.json.UserJsonFile;

/**
 * A folder of published versions that a team shares. Its path is stored in the user's folder. Its files belong to
 * others, so one that cannot be read is reported and left where it is.
 */
public final class TeamTariffFolder {

    private static final int FORMAT = 1;

    /** What the shared folder held when it was read. */
    public record Contents(Map<Path, TariffVersion> versions, List<Message> problems) {
        public static final Contents NONE = new Contents(Map.of(), List.of());
    }

    private final UserJsonFile<Optional<Path>> setting;
    private Optional<Path> path;

    public TeamTariffFolder(UserFolder folder, Consumer<Message> problems) {
        // Read at every start, so it avoids jackson-databind, which is slow to load.
        setting = new UserJsonFile<>(
                folder, "team.json", FORMAT, TeamTariffFolder::readSetting, TeamTariffFolder::writeSetting);
        path = setting.load(problems).flatMap(found -> found);
    }

    public Optional<Path> path() {
        return path;
    }

    public void choose(Optional<Path> chosen) throws FileProblem {
        Optional<Path> absolute = chosen.map(Path::toAbsolutePath);
        setting.save(absolute);
        path = absolute;
    }

    /** Reads the folder's published versions, and skips drafts. May be slow, as it is often on a network drive. */
    public static Contents read(Optional<Path> folder) {
        if (folder.isEmpty()) {
            return Contents.NONE;
        }
        Map<Path, TariffVersion> versions = new TreeMap<>();
        List<Message> problems = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder.get())) {
            for (Path file : files.filter(ProductFileType::isNamedAsJson).toList()) {
                try {
                    TariffVersion version = TariffReader.read(JsonReader.read(file));
                    if (!version.isDraft()) {
                        versions.put(file, version);
                    }
                } catch (FileProblem problem) {
                    problems.add(Message.of("version.team.leftOut", file.toString(), problem.reason()));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            problems.add(Message.of("version.team.unreachable", folder.get().toString()));
        }
        return new Contents(versions, problems);
    }

    private static Optional<Path> readSetting(JsonObject json) throws FileProblem {
        json.allowOnly("format", "tariffFolder");
        try {
            return json.findText("tariffFolder").map(Path::of);
        } catch (InvalidPathException e) {
            throw json.problem("tariffFolder", Message.of("file.notFound"));
        }
    }

    private static Value.Entries writeSetting(Optional<Path> folder) {
        return new JsonBuilder()
                .put("tariffFolder", folder.map(Path::toString).orElse(null))
                .build();
    }
}
