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
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.io.json.ShippedFile;

/** The versions that come with the product: every file of {@code tariffs/}, which the build puts in the jar. */
public final class ShippedTariffs {

    private static final String FOLDER = "tariffs/";

    private ShippedTariffs() {}

    public static TariffLibrary load() {
        try {
            return new TariffLibrary(fileNames().stream()
                    .map(name -> ShippedFile.read(FOLDER + name, TariffReader::read))
                    .sorted(Comparator.comparing(TariffVersion::family).thenComparing(TariffVersion::id))
                    .toList());
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The installation is damaged: the shipped tariffs cannot be listed", e);
        }
    }

    private static List<String> fileNames() throws IOException, URISyntaxException {
        URL folder = requireNonNull(ShippedTariffs.class.getResource("/" + FOLDER));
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
}
