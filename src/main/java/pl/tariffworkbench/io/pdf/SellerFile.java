package pl.tariffworkbench.io.pdf;

import java.io.ByteArrayInputStream;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonRecords;
import pl.tariffworkbench.io.json.OmittedWhenEmpty;
import pl.tariffworkbench.io.json.UserJsonFile;

/** The seller's details, remembered in the user's folder. */
public final class SellerFile {
    private static final int FORMAT = 1;

    /** The logo is a PNG in Base64. */
    private record SellerJson(
            @OmittedWhenEmpty String name,
            @OmittedWhenEmpty String details,
            @Nullable String logo) {}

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
        SellerJson stored = JsonRecords.read(json, SellerJson.class);
        try {
            SellerLogo logo = stored.logo() == null
                    ? null
                    : SellerLogo.read(
                            new ByteArrayInputStream(Base64.getDecoder().decode(stored.logo())));
            return new Seller(stored.name(), stored.details(), Optional.ofNullable(logo));
        } catch (IllegalArgumentException | FileProblem e) {
            throw json.problem("logo", Message.of("pdf.logo.unreadable"));
        }
    }

    private static Value.Entries write(Seller seller) {
        Optional<String> logo = seller.logo().map(SellerLogo::png).map(Base64.getEncoder()::encodeToString);
        return JsonRecords.write(new SellerJson(seller.name(), seller.details(), logo.orElse(null)));
    }
}
