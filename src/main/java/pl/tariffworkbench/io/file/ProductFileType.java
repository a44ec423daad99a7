package pl.tariffworkbench.io.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Message;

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

    /** The files of a folder that may be of this type, in the order of their names. None if there is no such folder. */
    public List<Path> filesIn(Path folder) throws FileProblem {
        if (Files.notExists(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> mayBe(file) && !Files.isDirectory(file))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new FileProblem(Message.of("file.folderUnreadable"), e);
        }
    }

    /** With no dot. */
    public String extension() {
        return extension;
    }

    private static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
    }
}
