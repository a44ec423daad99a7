package pl.tariffworkbench.ui.services;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.ProductFileType;

/**
 * A kind of file to choose.
 *
 * @param extensions with no dot; the first is given to a new file
 */
public record FileType(Message label, List<String> extensions) {

    public static final FileType CASE = json("shell.fileType.case", ProductFileType.CASE);
    public static final FileType TARIFF = json("editor.fileType", ProductFileType.TARIFF);
    public static final FileType LESSON = json("learn.fileType", ProductFileType.LESSON);
    public static final FileType ANY_DOCUMENT = new FileType(
            Message.of("shell.fileType.any"),
            Stream.concat(
                            Stream.of(ProductFileType.values()).map(ProductFileType::extension),
                            Stream.of("json", "csv", "xlsx", "pdf", "docx"))
                    .toList());

    /** The formats that can only be a tariff's publication. A workbook or a text may be a portfolio too. */
    public static final FileType PUBLICATION = of("document.fileType", "pdf", "docx", "doc");

    public static final FileType WORKBOOK = of("shell.fileType.workbook", "xlsx");
    public static final FileType PICTURE = of("shell.fileType.picture", "png");

    public static FileType of(String labelKey, String... extensions) {
        return new FileType(Message.of(labelKey), List.of(extensions));
    }

    private static FileType json(String labelKey, ProductFileType type) {
        return of(labelKey, type.extension(), "json");
    }

    public boolean matches(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return extensions.stream().anyMatch(extension -> name.endsWith("." + extension));
    }

    /** A file name from a title, without the characters that some system forbids. */
    public String nameFor(String title) {
        return title.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]+", "-").strip() + "." + extensions.get(0);
    }
}
