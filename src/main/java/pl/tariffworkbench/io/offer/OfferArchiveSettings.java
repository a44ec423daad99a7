package pl.tariffworkbench.io.offer;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import pl.tariffworkbench.analysis.offer.OfferNumberPattern;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.UserJsonFile;

/**
 * Where the user keeps offers, and how they are numbered. Its file is read and written on the JavaFX thread, so it avoids
 * {@code JsonRecords}, whose first use takes some 300 ms.
 *
 * @param folder empty for the default one, in the user's folder
 */
public record OfferArchiveSettings(Optional<Path> folder, OfferNumberPattern pattern) {
    public static final OfferArchiveSettings USUAL =
            new OfferArchiveSettings(Optional.empty(), OfferNumberPattern.USUAL);

    private static final int FORMAT = 1;

    public static UserJsonFile<OfferArchiveSettings> fileIn(UserFolder home) {
        return new UserJsonFile<>(home, "offers.json", FORMAT, OfferArchiveSettings::read, OfferArchiveSettings::write);
    }

    public OfferFolder folderIn(UserFolder home) {
        return new OfferFolder(folder.orElse(home.path().resolve("offers")), folder.isEmpty());
    }

    private static OfferArchiveSettings read(JsonObject json) throws FileProblem {
        json.allowOnly("format", "folder", "numberPattern");
        OfferNumberPattern pattern =
                json.findText("numberPattern").map(OfferNumberPattern::new).orElse(OfferNumberPattern.USUAL);
        if (pattern.problem().isPresent()) {
            throw json.problem("numberPattern", pattern.problem().get());
        }
        try {
            return new OfferArchiveSettings(json.findText("folder").map(Path::of), pattern);
        } catch (InvalidPathException e) {
            throw json.problem("folder", Message.of("file.notFound"));
        }
    }

    private Value.Entries write() {
        return new JsonBuilder()
                .put("folder", folder.map(Path::toString).orElse(null))
                .put("numberPattern", pattern.text())
                .build();
    }
}
