package pl.tariffworkbench.io.offer;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.offer.OfferNumberPattern;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonRecords;
import pl.tariffworkbench.io.json.UserJsonFile;

/**
 * Where the user keeps offers, and how they are numbered.
 *
 * @param folder empty for the user's own
 */
public record OfferArchiveSettings(Optional<Path> folder, OfferNumberPattern pattern) {
    public static final OfferArchiveSettings USUAL =
            new OfferArchiveSettings(Optional.empty(), OfferNumberPattern.USUAL);

    private static final int FORMAT = 1;

    private record SettingsJson(
            @Nullable String folder, @Nullable String numberPattern) {}

    public static UserJsonFile<OfferArchiveSettings> fileIn(UserFolder home) {
        return new UserJsonFile<>(home, "offers.json", FORMAT, OfferArchiveSettings::read, OfferArchiveSettings::write);
    }

    public OfferFolder folderIn(UserFolder home) {
        return new OfferFolder(folder.orElse(home.path().resolve("offers")), folder.isEmpty());
    }

    private static OfferArchiveSettings read(JsonObject json) throws FileProblem {
        SettingsJson stored = JsonRecords.read(json, SettingsJson.class);
        OfferNumberPattern pattern = stored.numberPattern() == null
                ? OfferNumberPattern.USUAL
                : new OfferNumberPattern(stored.numberPattern());
        if (pattern.problem().isPresent()) {
            throw json.problem("numberPattern", pattern.problem().get());
        }
        try {
            return new OfferArchiveSettings(Optional.ofNullable(stored.folder()).map(Path::of), pattern);
        } catch (InvalidPathException e) {
            throw json.problem("folder", Message.of("file.notFound"));
        }
    }

    private Value.Entries write() {
        return JsonRecords.write(new SettingsJson(folder.map(Path::toString).orElse(null), pattern.text()));
    }
}
