package pl.tariffworkbench.io.file;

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
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import pl.tariffworkbench.domain.value.Message;

/** Writes a file whole or not at all: to a sibling first, forced to disk, then moved into place in one step. */
public final class SafeFile {

    /** On Windows a virus scanner or an indexer may hold the target for a moment. */
    private static final int MOVE_ATTEMPTS = 5;

    private static final Duration PAUSE = Duration.ofMillis(60);

    /** Writes a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The last step. Tests put in one that fails as Windows does. */
    @FunctionalInterface
    interface Move {
        void apply(Path draft, Path target) throws IOException;
    }

    private SafeFile() {}

    public static void writeText(Path file, String text) throws FileProblem {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content content) throws FileProblem {
        write(file, content, (draft, target) -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE));
    }

    static void write(Path file, Content content, Move move) throws FileProblem {
        try {
            // Saving through a link replaces the file that it points to, not the link.
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            checkReplaceable(target);
            Path draft = target.resolveSibling(".saving-" + UUID.randomUUID() + ".tmp");
            try {
                writeDraft(draft, content);
                keepPermissions(target, draft);
                moveIntoPlace(draft, target, move);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new FileProblem(explain(e), e).in(file);
        } catch (FileProblem e) {
            throw e.in(file);
        }
    }

    private static void checkReplaceable(Path target) throws FileProblem {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new FileProblem(Message.of("file.isFolder"));
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new FileProblem(Message.of("file.denied"));
        }
    }

    private static void writeDraft(Path draft, Content content) throws IOException {
        WatchedStream disk = new WatchedStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW));
        try (OutputStream out = new BufferedOutputStream(disk)) {
            content.writeTo(out);
        } catch (IOException | RuntimeException e) {
            disk.rethrowFailure();
            throw e;
        }
        disk.rethrowFailure();
        // Opened anew, because some writers close the stream that they are given.
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    private static void keepPermissions(Path target, Path draft) throws IOException {
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Set<PosixFilePermission> wanted = Files.getPosixFilePermissions(target);
            // A memory stick gives every file the same permissions, and refuses to set any.
            if (!wanted.equals(Files.getPosixFilePermissions(draft))) {
                Files.setPosixFilePermissions(draft, wanted);
            }
        }
    }

    private static void moveIntoPlace(Path draft, Path target, Move move) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                move.apply(draft, target);
                return;
            } catch (FileSystemException e) {
                if (attempt == MOVE_ATTEMPTS) {
                    throw e;
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    private static Message explain(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return Message.of("file.noFolder");
        }
        if (failure instanceof AccessDeniedException) {
            return Message.of("file.denied");
        }
        return Message.of(
                "file.notWritten",
                String.valueOf(
                        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage()));
    }
}
