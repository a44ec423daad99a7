package pl.tariffworkbench.io.tariff;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionClauseNumberLookup;
import pl.tariffworkbench.io.json.ShippedJsonFile;

/** The versions that come with the product: every file of {@code tariffs/}, which the build puts in the jar. */
public final class ShippedTariffs {

    private static final String FOLDER = "tariffs/";
    private static final String TEMPLATES = FOLDER + "templates/";
    private static final String CLAUSES = FOLDER + "clauses/";

    private static @Nullable TariffLibrary library;

    private ShippedTariffs() {}

    /** Reads the versions on the first call only. A second thread that calls meanwhile waits for them. */
    public static synchronized TariffLibrary load() {
        if (library == null) {
            library = new TariffLibrary(readAll(FOLDER));
        }
        return library;
    }

    /** The templates for a version that has no shipped predecessor. They are never used for pricing. */
    public static List<TariffVersion> templates() {
        return readAll(TEMPLATES);
    }

    /** The version with a table of the clause numbers that its family's rules cite, if it has none yet. */
    public static TariffVersion withClauseNumbers(TariffVersion version) {
        String file = CLAUSES + version.family().code() + ".json";
        return version.table(VersionClauseNumberLookup.TABLE).isPresent()
                        || ShippedTariffs.class.getResource("/" + file) == null
                ? version
                : version.plusTable(ShippedJsonFile.read(file, TariffReader::readTable));
    }

    private static List<TariffVersion> readAll(String folder) {
        try {
            return fileNames(folder).stream()
                    .map(name -> ShippedJsonFile.read(folder + name, TariffReader::read))
                    .sorted(Comparator.comparing(TariffVersion::family).thenComparing(TariffVersion::id))
                    .toList();
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The installation is damaged: the shipped tariffs cannot be listed", e);
        }
    }

    private static List<String> fileNames(String path) throws IOException, URISyntaxException {
        URL folder = requireNonNull(ShippedTariffs.class.getResource("/" + path));
        if (folder.openConnection() instanceof JarURLConnection jar) {
            return jsonOnly(jar.getJarFile().stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.startsWith(path))
                    .map(name -> name.substring(path.length())));
        }
        try (Stream<Path> files = Files.list(Path.of(folder.toURI()))) {
            return jsonOnly(files.map(file -> String.valueOf(file.getFileName())));
        }
    }

    private static List<String> jsonOnly(Stream<String> names) {
        return names.filter(name -> name.endsWith(".json") && !name.contains("/"))
                .toList();
    }
}
