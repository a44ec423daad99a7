package pl.tariffworkbench.io.pdf;

import java.io.ByteArrayInputStream;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Consumer;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.UserJsonFile;

/**
 * Reads and writes {@code seller.json} in the user's folder; the logo is a PNG in Base64. This runs on the JavaFX thread,
 * so it avoids {@code JsonRecords}, whose first use takes some 300 ms.
 */
public final class SellerFile {
    private static final int FORMAT = 1;

    private final UserJsonFile<Seller> file;

    public SellerFile(UserFolder folder) {
        file = new UserJsonFile<>(folder, "seller.json", FORMAT, SellerFile::read, SellerFile::write);
    }

    /** No details if there is no usable file; the listener is told of an unusable one. */
    public Seller load(Consumer<Message> problems) {
        return file.load(problems).orElse(Seller.NONE);
    }

    public void save(Seller seller) throws FileProblem {
        file.save(seller);
    }

    private static Seller read(JsonObject json) throws FileProblem {
        json.allowOnly("format", "name", "details", "logo");
        return new Seller(json.textOrEmpty("name"), json.textOrEmpty("details"), readLogo(json));
    }

    private static Optional<SellerLogo> readLogo(JsonObject json) throws FileProblem {
        Optional<String> encoded = json.findText("logo");
        if (encoded.isEmpty()) {
            return Optional.empty();
        }
        try {
            byte[] png = Base64.getDecoder().decode(encoded.get());
            return Optional.of(SellerLogo.read(new ByteArrayInputStream(png)));
        } catch (IllegalArgumentException | FileProblem e) {
            throw json.problem("logo", Message.of("pdf.logo.unreadable"));
        }
    }

    private static Value.Entries write(Seller seller) {
        Optional<String> logo = seller.logo().map(SellerLogo::png).map(Base64.getEncoder()::encodeToString);
        return new JsonBuilder()
                .putUnlessEmpty("name", seller.name())
                .putUnlessEmpty("details", seller.details())
                .put("logo", logo.orElse(null))
                .build();
    }
}
