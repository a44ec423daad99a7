package pl.tariffworkbench.io.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Tells whether a program holds a file. On Windows Excel keeps others from opening it; other programs take a lock on it. */
final class FileLocks {

    private FileLocks() {}

    static boolean isInUse(Path file) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            return !tryLock(channel);
        } catch (NoSuchFileException e) {
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    /** Locks the file until the channel is closed. False only if someone else holds a lock on it. */
    static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException fileSystemHasNoLocks) {
            return true;
        }
    }
}
