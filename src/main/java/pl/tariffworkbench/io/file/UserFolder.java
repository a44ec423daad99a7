package pl.tariffworkbench.io.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pl.tariffworkbench.domain.value.Message;

/** The folder that holds the user's settings and own tariff versions. */
public record UserFolder(Path path) {

    private static final String OVERRIDE = "TARIFF_WORKBENCH_HOME";
    private static final String NAME = "Tariff Workbench";

    public static UserFolder ofSystem() {
        return locate(System.getenv(), System.getProperty("os.name"), Path.of(System.getProperty("user.home")));
    }

    static UserFolder locate(Map<String, String> environment, String system, Path home) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);

        Path usual;
        if (system.startsWith("Windows")) {
            usual = variable.apply("APPDATA")
                    .orElse(home.resolve("AppData/Roaming"))
                    .resolve(NAME);
        } else if (system.startsWith("Mac")) {
            usual = home.resolve("Library/Application Support").resolve(NAME);
        } else {
            usual = variable.apply("XDG_DATA_HOME")
                    .orElse(home.resolve(".local/share"))
                    .resolve("tariff-workbench");
        }
        return new UserFolder(variable.apply(OVERRIDE).orElse(usual));
    }

    /**
     * Returns the path of a file that is about to be written, and creates its parent folders, which do not exist before
     * the first write.
     */
    public Path prepare(String relativePath) throws FileProblem {
        Path file = path.resolve(relativePath).toAbsolutePath();
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
        } catch (IOException e) {
            throw new FileProblem(Message.of("file.denied"), e).in(file);
        }
        return file;
    }
}
