package pl.tariffworkbench.io.document;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;

/** Stores the copies of attached publications in the user's or the team's folder, as {@code documents/VERSION/FILE}. */
public record AttachedDocuments(UserFolder folder) {

    private static final String FOLDER = "documents/";

    /** Of several files, which an interrupted replacement may leave, the newest counts. */
    public Optional<Path> find(String versionId) {
        return filesOf(versionId).stream()
                .max(Comparator.comparingLong(file -> file.toFile().lastModified()));
    }

    /** The copy takes the place of any earlier one, which goes only once the new one is safe. */
    public Path attach(String versionId, LoadedDocument document) throws FileProblem {
        Path copy = folder.prepare(folderOf(versionId) + document.fileName().replaceFirst("^\\.+", ""));
        document.saveAs(copy);
        for (Path file : filesOf(versionId)) {
            if (!String.valueOf(file.getFileName()).equalsIgnoreCase(String.valueOf(copy.getFileName()))) {
                AtomicFileWriter.delete(file);
            }
        }
        return copy;
    }

    public void detach(String versionId) throws FileProblem {
        for (Path file : filesOf(versionId)) {
            AtomicFileWriter.delete(file);
        }
    }

    private List<Path> filesOf(String versionId) {
        try (Stream<Path> files = Files.list(folder.path().toAbsolutePath().resolve(folderOf(versionId)))) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> !String.valueOf(file.getFileName()).matches("(?i)[.~].*|thumbs\\.db|desktop\\.ini"))
                    .toList();
        } catch (IOException noFolder) {
            return List.of();
        }
    }

    /**
     * The id is encoded, since one in a hand-written file may hold any character, and lower-cased, since ids ignore
     * case.
     */
    private static String folderOf(String versionId) {
        String encoded = URLEncoder.encode(versionId.toLowerCase(Locale.ROOT), StandardCharsets.UTF_8);
        return FOLDER + encoded.replace(".", "%2E").replace("*", "%2A") + "/";
    }
}
