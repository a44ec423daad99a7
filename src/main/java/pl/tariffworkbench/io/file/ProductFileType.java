package pl.tariffworkbench.io.file;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that the product opens, each with the extension that the installers register for it. */
public enum ProductFileType {
    CASE("twcase"),
    TARIFF("twtariff"),
    LESSON("twlesson"),
    /** A table of items, in CSV or XLSX. */
    PORTFOLIO("twportfolio");

    private final String extension;

    ProductFileType(String extension) {
        this.extension = extension;
    }

    /** Empty for any other extension, {@code .json} among them. */
    public static Optional<ProductFileType> byExtension(Path file) {
        return Arrays.stream(values())
                .filter(type -> hasExtension(file, type.extension))
                .findFirst();
    }

    /** Whether the name says that the file is a case, a tariff or a lesson. */
    public static boolean isNamedAsJson(Path file) {
        return hasExtension(file, "json")
                || byExtension(file).filter(type -> type != PORTFOLIO).isPresent();
    }

    /** Whether the file has this type's extension, or {@code .json}, which every type but the portfolio may have. */
    public boolean mayBe(Path file) {
        return hasExtension(file, extension) || (this != PORTFOLIO && hasExtension(file, "json"));
    }

    /** With no dot. */
    public String extension() {
        return extension;
    }

    private static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
    }
}
