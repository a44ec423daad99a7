package pl.tariffworkbench.io.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.UserJsonFile;
import pl.tariffworkbench.text.Language;

/**
 * The user's language, theme and recent files, as stored in {@code settings.json}.
 *
 * @param recentFiles the latest first
 */
public record Settings(Language language, boolean dark, List<Path> recentFiles) {

    private static final int FORMAT = 1;
    private static final int MOST_RECENT_FILES = 8;

    public Settings {
        recentFiles = recentFiles.stream().distinct().limit(MOST_RECENT_FILES).toList();
    }

    public static Settings initial() {
        return new Settings(Language.ofSystem(), false, List.of());
    }

    public static UserJsonFile<Settings> fileIn(UserFolder folder) {
        return new UserJsonFile<>(folder, "settings.json", FORMAT, Settings::read, Settings::write);
    }

    public Settings withLanguage(Language newLanguage) {
        return new Settings(newLanguage, dark, recentFiles);
    }

    public Settings withDark(boolean newDark) {
        return new Settings(language, newDark, recentFiles);
    }

    public Settings withRecent(Path file) {
        Stream<Path> files = Stream.concat(Stream.of(file.toAbsolutePath()), recentFiles.stream());
        return new Settings(language, dark, files.toList());
    }

    private static Settings read(JsonObject json) throws FileProblem {
        json.allowOnly("format", "language", "dark", "recentFiles");
        String tag = json.text("language");
        List<String> tags = Arrays.stream(Language.values()).map(Language::tag).toList();
        Language language = Language.byTag(tag).orElseThrow(() -> json.notOffered("language", tag, tags));
        try {
            return new Settings(
                    language,
                    json.flag("dark"),
                    json.texts("recentFiles").stream().map(Path::of).toList());
        } catch (InvalidPathException e) {
            throw json.problem("recentFiles", Message.of("file.notFound"));
        }
    }

    private Value.Entries write() {
        return new JsonBuilder()
                .put("language", language.tag())
                .put("dark", Value.of(dark))
                .putList("recentFiles", recentFiles, file -> Value.of(file.toString()))
                .build();
    }
}
