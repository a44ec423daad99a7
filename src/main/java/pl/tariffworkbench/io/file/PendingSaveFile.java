package pl.tariffworkbench.io.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The hidden sibling in which a file's new content is written. It is deleted on closing and when the program is told to
 * stop. One that a killed process left is deleted by the next save in its folder.
 */
final class PendingSaveFile implements Closeable {

    /** Release 1.0 put no process id in the name. */
    private static final Pattern NAME =
            Pattern.compile("\\.saving-(?:(\\d{1,18})-)?\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.tmp");

    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    static {
        try {
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(() -> OPEN.forEach(PendingSaveFile::delete), "delete-pending-files"));
        } catch (IllegalStateException alreadyStopping) {
            // The next save in the folder deletes whatever this one leaves.
        }
    }

    private final Path path;
    private final FileChannel channel;

    private PendingSaveFile(Path path, FileChannel channel) {
        this.path = path;
        this.channel = channel;
    }

    /** Creates an empty file that has the target's permissions before anything is written to it. */
    static PendingSaveFile beside(Path target) throws IOException {
        Path path = newPathBeside(target);
        OPEN.add(path);
        try {
            FilePermissionCopier.createLike(target, path);
            FileChannel channel =
                    FileChannel.open(path, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
            // The lock tells other computers that share the folder that the file is in use.
            FileLocks.tryLock(channel);
            return new PendingSaveFile(path, channel);
        } catch (IOException e) {
            delete(path);
            throw e;
        }
    }

    /** Trying is the only sure way to learn whether a network folder takes new files. */
    static void checkCreatable(Path target) throws IOException {
        delete(Files.createFile(newPathBeside(target)));
    }

    static void deleteAbandonedIn(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PendingSaveFile::isAbandoned)) {
            files.forEach(PendingSaveFile::delete);
        } catch (IOException | DirectoryIteratorException unlisted) {
            // A folder may take files without showing them, which must not stop the save.
        }
    }

    Path path() {
        return path;
    }

    OutputStream stream() {
        return Channels.newOutputStream(channel);
    }

    void forceToDisk() throws IOException {
        channel.force(true);
    }

    /** Closes the file without deleting it, since some file systems cannot rename an open file. */
    void release() throws IOException {
        channel.close();
    }

    @Override
    public void close() throws IOException {
        try {
            release();
        } finally {
            delete(path);
        }
    }

    private static Path newPathBeside(Path target) {
        return target.resolveSibling(".saving-" + ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".tmp");
    }

    private static boolean isAbandoned(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        if (!name.matches() || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        String writer = name.group(1);
        boolean writerRuns =
                writer != null && ProcessHandle.of(Long.parseLong(writer)).isPresent();
        return !writerRuns && !FileLocks.isInUse(file);
    }

    private static void delete(Path file) {
        file.toFile().delete();
        OPEN.remove(file);
    }
}
