package pl.tariffworkbench.io.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** What a file held when we last read or wrote it, so that someone else's change is noticed before it is overwritten. */
public record FileFingerprint(String digest) {

    public static final FileFingerprint ABSENT = new FileFingerprint("");

    private static final FileFingerprint UNREADABLE = new FileFingerprint("unreadable");

    /** By content, since clocks of network drives and synchronised folders cannot be trusted. */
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

    /** A file that has gone holds nothing that saving could destroy. One that cannot be read may hold anything. */
    public boolean isOutdatedBy(Path file) {
        FileFingerprint now = of(file);
        return now.equals(UNREADABLE) || (!now.equals(ABSENT) && !now.equals(this));
    }
}
