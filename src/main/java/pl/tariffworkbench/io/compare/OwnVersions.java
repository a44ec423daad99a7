package pl.tariffworkbench.io.compare;

import java.io.File;
import java.util.Comparator;
import java.util.List;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.io.file.UserFolder;

/** Tells which of the user's own versions was worked on last. */
public final class OwnVersions {

    private OwnVersions() {}

    /** By the time of each one's file. A version whose file bears another name than its id comes last. */
    public static List<TariffVersion> latestFirst(TariffLibrary library, UserFolder folder) {
        File files = folder.path().resolve("tariffs").toFile();
        return library.versions().stream()
                .filter(version -> library.ownIds().contains(version.id()))
                .sorted(Comparator.comparingLong(
                                (TariffVersion version) -> new File(files, version.id() + ".json").lastModified())
                        .reversed())
                .toList();
    }
}
