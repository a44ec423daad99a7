package pl.tariffworkbench.ui.services;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import pl.tariffworkbench.domain.value.Message;

/**
 * A kind of file to choose.
 *
 * @param extensions with no dot; the first is given to a new file
 */
public record FileType(Message label, List<String> extensions) {

    public static final FileType CASE = of("shell.fileType.case", "json");
    public static final FileType WORKBOOK = of("shell.fileType.workbook", "xlsx");
    public static final FileType PICTURE = of("shell.fileType.picture", "png");

    public static FileType of(String labelKey, String... extensions) {
        return new FileType(Message.of(labelKey), List.of(extensions));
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
