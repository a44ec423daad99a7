package pl.tariffworkbench.io.recovery;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.io.json.JsonWriter;

/**
 * One window's autosave files. The window holds a lock while it lives, and the system frees it however the process
 * ends, so files whose lock is free were left by a crash and not by a second window.
 */
public final class AutosaveFolder {

    private static final int FORMAT = 1;

    private static final String FOLDER = "recovery";
    private static final String LOCK = ".lock";

    private final UserFolder home;
    private final String windowId = UUID.randomUUID().toString();
    private final Set<Path> written = new HashSet<>();
    private @Nullable FileChannel lock;

    public AutosaveFolder(UserFolder home) {
        this.home = home;
    }

    /** Reads the work in an autosave file. */
    public static JsonObject read(Path file) throws FileProblem {
        JsonObject document = JsonObject.document(JsonReader.read(file), FORMAT);
        document.allowOnly("format", "work");
        return document.object("work");
    }

    public synchronized void keep(String kind, Value.Entries work) throws FileProblem {
        Path file = home.prepare(FOLDER + "/" + windowId + ending(kind));
        holdLock();
        Value json = JsonBuilder.document(FORMAT).put("work", work).build();
        AtomicFileWriter.writeText(file, JsonWriter.oneLine(json));
        written.add(file);
    }

    public synchronized void drop(String kind) {
        Path file = folder().resolve(windowId + ending(kind)).toAbsolutePath();
        if (written.remove(file)) {
            delete(file);
        }
    }

    /** Deletes this window's files and releases its lock, for a normal close. */
    public synchronized void clear() {
        written.forEach(AutosaveFolder::delete);
        written.clear();
        if (lock != null) {
            try {
                lock.close();
            } catch (IOException e) {
                return;
            }
            delete(folder().resolve(windowId + LOCK));
        }
    }

    /** The files of a kind that crashed windows left, the latest first. A folder that cannot be read is a problem. */
    public List<Path> abandoned(String kind) throws FileProblem {
        List<Path> abandoned = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder())) {
            for (Path file : files.toList()) {
                if (nameOf(file).endsWith(ending(kind))
                        && !nameOf(file).startsWith(windowId)
                        && !isHeld(lockOf(file))) {
                    abandoned.add(file);
                }
            }
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException | UncheckedIOException e) {
            throw new FileProblem(Message.of("file.folderUnreadable"), e).in(folder());
        }
        abandoned.sort(Comparator.comparing((Path file) -> file.toFile().lastModified())
                .reversed());
        return abandoned;
    }

    /** Deletes an abandoned file that the user has restored or discarded. */
    public static void discard(Path abandoned) {
        delete(abandoned);
        delete(lockOf(abandoned));
    }

    private void holdLock() throws FileProblem {
        if (lock == null) {
            Path file = folder().resolve(windowId + LOCK);
            try {
                lock = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                lock.lock();
            } catch (IOException e) {
                throw new FileProblem(Message.of("file.denied"), e).in(file);
            }
        }
    }

    private static boolean isHeld(Path lockFile) throws IOException {
        try (FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private static Path lockOf(Path file) {
        return file.resolveSibling(nameOf(file).substring(0, nameOf(file).indexOf('.')) + LOCK);
    }

    /** A file that cannot be deleted is at worst offered back once more. */
    private static void delete(Path file) {
        file.toFile().delete();
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String ending(String kind) {
        return "." + kind + ".json";
    }

    private Path folder() {
        return home.path().resolve(FOLDER);
    }
}
