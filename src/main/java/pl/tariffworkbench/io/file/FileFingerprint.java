package pl.tariffworkbench.io.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A hash of a file's content, kept so that someone else's change is noticed before it is overwritten. */
public record FileFingerprint(String digest) {

    public static final FileFingerprint ABSENT = new FileFingerprint("");

    private static final FileFingerprint UNREADABLE = new FileFingerprint("unreadable");

    /** Hashes the content, since the modification times of network drives and synchronised folders cannot be trusted. */
    public static FileFingerprint of(Path file) {
        if (!Files.isRegularFile(file)) {
            boolean cannotTell = !Files.exists(file) && !Files.notExists(file);
            return cannotTell ? UNREADABLE : ABSENT;
        }
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return new FileFingerprint(
                    HexFormat.of().formatHex(in.getMessageDigest().digest()));
        } catch (IOException e) {
            return UNREADABLE;
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    /**
     * Whether saving could overwrite someone else's change. That is never so for a deleted file, and always for an
     * unreadable one.
     */
    public boolean isOutdatedBy(Path file) {
        FileFingerprint now = of(file);
        return now.equals(UNREADABLE) || (!now.equals(ABSENT) && !now.equals(this));
    }
}
