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

/** The seller's details, remembered in the user's folder. */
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
        return new Seller(
                json.findText("name").orElse(""), json.findText("details").orElse(""), logo(json));
    }

    private static Optional<Logo> logo(JsonObject json) throws FileProblem {
        Optional<String> encoded = json.findText("logo");
        if (encoded.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    Logo.read(new ByteArrayInputStream(Base64.getDecoder().decode(encoded.get()))));
        } catch (IllegalArgumentException | FileProblem e) {
            throw json.problem("logo", Message.of("pdf.logo.unreadable"));
        }
    }

    private static Value.Entries write(Seller seller) {
        return new JsonBuilder()
                .putUnlessEmpty("name", seller.name())
                .putUnlessEmpty("details", seller.details())
                .putUnlessEmpty(
                        "logo",
                        seller.logo()
                                .map(logo -> Base64.getEncoder().encodeToString(logo.png()))
                                .orElse(""))
                .build();
    }
}
