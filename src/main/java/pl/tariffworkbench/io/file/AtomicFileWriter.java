package pl.tariffworkbench.io.file;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import pl.tariffworkbench.domain.value.Message;

/** Writes a file whole or not at all: to a sibling first, forced to disk, then moved into place in one step. */
public final class AtomicFileWriter {

    /** On Windows a virus scanner or an indexer may hold the target for a moment. */
    private static final int ATTEMPTS = 5;

    private static final Duration PAUSE = Duration.ofMillis(60);
    private static final int BUFFER_BYTES = 1 << 16;

    /** Writes a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Moves the finished file into place. Tests supply one that fails as Windows does. */
    @FunctionalInterface
    interface Move {
        void apply(Path pending, Path target) throws IOException;
    }

    private AtomicFileWriter() {}

    public static void writeText(Path file, String text) throws FileProblem {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content content) throws FileProblem {
        write(file, content, (pending, target) -> Files.move(pending, target, StandardCopyOption.ATOMIC_MOVE));
    }

    /** Refuses now a file that could not be written later, so that no long calculation is done in vain. */
    public static void checkWritable(Path file) throws FileProblem {
        try {
            PendingSaveFile.checkCreatable(replaceableTarget(file));
        } catch (IOException e) {
            throw new FileProblem(explain(e), e).in(file);
        }
    }

    static void write(Path file, Content content, Move move) throws FileProblem {
        try {
            Path target = replaceableTarget(file);
            Path folder = requireNonNull(target.getParent());
            PendingSaveFile.deleteAbandonedIn(folder);
            try (PendingSaveFile pending = PendingSaveFile.beside(target)) {
                writeContent(pending, content);
                pending.forceToDisk();
                pending.release();
                moveIntoPlace(pending.path(), target, move);
            }
            forceToDisk(folder);
        } catch (IOException e) {
            throw new FileProblem(explain(e), e).in(file);
        }
    }

    /** Does nothing if there is no such file. */
    public static void delete(Path file) throws FileProblem {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new FileProblem(Message.of("file.denied"), e).in(file);
        }
    }

    /**
     * The file to replace, which must be writable and not in use. Saving through a link replaces the file that it
     * points to, not the link.
     */
    private static Path replaceableTarget(Path file) throws IOException, FileProblem {
        if (Files.notExists(file)) {
            return file.toAbsolutePath();
        }
        Path target = file.toRealPath();
        if (!Files.isRegularFile(target)) {
            throw new FileProblem(Message.of("file.isFolder")).in(file);
        }
        if (!Files.isWritable(target)) {
            throw new FileProblem(Message.of("file.denied")).in(file);
        }
        for (int attempt = 1; FileLocks.isInUse(target); attempt++) {
            if (attempt == ATTEMPTS) {
                throw new FileProblem(Message.of("file.inUse")).in(file);
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        return target;
    }

    private static void writeContent(PendingSaveFile pending, Content content) throws IOException {
        FailureRecordingStream disk = new FailureRecordingStream(pending.stream());
        try (OutputStream out = new BufferedOutputStream(disk, BUFFER_BYTES)) {
            content.writeTo(out);
        } catch (IOException | RuntimeException e) {
            disk.rethrowFailure();
            throw e;
        }
        disk.rethrowFailure();
    }

    private static void moveIntoPlace(Path pending, Path target, Move move) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                move.apply(pending, target);
                return;
            } catch (FileSystemException e) {
                if (attempt == ATTEMPTS) {
                    throw e;
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    /** Until its folder is on the disk, a power cut may undo the move. */
    private static void forceToDisk(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder as a file. The file itself is saved.
        }
    }

    private static Message explain(IOException failure) {
        if (failure instanceof ScratchFile.Failure) {
            return Message.of("file.noScratchSpace", ScratchFile.folder().toString());
        }
        if (failure instanceof NoSuchFileException) {
            return Message.of("file.noFolder");
        }
        if (failure instanceof AccessDeniedException) {
            return Message.of("file.denied");
        }
        return Message.of("file.notWritten", reasonOf(failure));
    }

    private static String reasonOf(IOException failure) {
        return String.valueOf(
                failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
    }
}
