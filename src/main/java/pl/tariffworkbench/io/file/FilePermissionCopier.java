package pl.tariffworkbench.io.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/** Gives a new file the owner, group, permissions and access list of the file that it will replace. */
final class FilePermissionCopier {

    @FunctionalInterface
    private interface Change {
        void apply() throws IOException;
    }

    private FilePermissionCopier() {}

    /**
     * Creates the file, perhaps with a copy of the original's content. With no original it gets the folder's usual
     * rights.
     */
    static void createLike(Path original, Path file) throws IOException {
        if (Files.notExists(original)) {
            Files.createFile(file);
            return;
        }
        if (Files.isReadable(original)) {
            // Java reaches a POSIX access list, and the other extended attributes, only by copying the file.
            Files.copy(original, file, StandardCopyOption.COPY_ATTRIBUTES);
        } else {
            Files.createFile(file);
        }
        copyPosixRights(original, file);
        copyWindowsAccessList(original, file);
        whereAllowed(() -> Files.setOwner(file, Files.getOwner(original)));
    }

    /** A copy sets none of these if it may not set the owner, as with a colleague's file. */
    private static void copyPosixRights(Path original, Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (view != null) {
            PosixFileAttributes wanted = Files.readAttributes(original, PosixFileAttributes.class);
            whereAllowed(() -> view.setGroup(wanted.group()));
            whereAllowed(() -> view.setPermissions(wanted.permissions()));
        }
    }

    private static void copyWindowsAccessList(Path original, Path file) {
        AclFileAttributeView from = Files.getFileAttributeView(original, AclFileAttributeView.class);
        AclFileAttributeView to = Files.getFileAttributeView(file, AclFileAttributeView.class);
        if (from != null && to != null) {
            whereAllowed(() -> to.setAcl(from.getAcl()));
        }
    }

    private static void whereAllowed(Change change) {
        try {
            change.apply();
        } catch (IOException | UnsupportedOperationException refused) {
            // Only an administrator may give a file away, and a memory stick has no rights to set.
        }
    }
}
