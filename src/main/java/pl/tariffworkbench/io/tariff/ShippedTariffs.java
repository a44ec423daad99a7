package pl.tariffworkbench.io.tariff;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.TextFile;
import pl.tariffworkbench.io.json.JsonReader;

/** The versions that come with the product: every file of {@code tariffs/}, which the build puts in the jar. */
public final class ShippedTariffs {

    private static final String FOLDER = "tariffs/";

    private ShippedTariffs() {}

    public static TariffLibrary load() {
        try {
            List<TariffVersion> versions = new ArrayList<>();
            for (String name : fileNames()) {
                try (InputStream in = resource(FOLDER + name).openStream()) {
                    versions.add(TariffReader.read(JsonReader.parse(TextFile.decode(in.readAllBytes()))));
                }
            }
            versions.sort(Comparator.comparing(TariffVersion::family).thenComparing(TariffVersion::id));
            return new TariffLibrary(versions);
        } catch (IOException | URISyntaxException | FileProblem e) {
            throw new IllegalStateException("The installation is damaged: a shipped tariff cannot be read", e);
        }
    }

    private static List<String> fileNames() throws IOException, URISyntaxException {
        URL folder = resource(FOLDER);
        if (folder.openConnection() instanceof JarURLConnection jar) {
            return jsonOnly(jar.getJarFile().stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.startsWith(FOLDER))
                    .map(name -> name.substring(FOLDER.length())));
        }
        try (Stream<Path> files = Files.list(Path.of(folder.toURI()))) {
            return jsonOnly(files.map(file -> String.valueOf(file.getFileName())));
        }
    }

    private static List<String> jsonOnly(Stream<String> names) {
        return names.filter(name -> name.endsWith(".json")).toList();
    }

    private static URL resource(String name) {
        return requireNonNull(ShippedTariffs.class.getResource("/" + name), name);
    }
}
