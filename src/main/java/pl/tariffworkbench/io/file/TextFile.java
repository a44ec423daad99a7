package pl.tariffworkbench.io.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import pl.tariffworkbench.domain.value.Message;

/** Reads a text file in the encodings that Polish users' programs save: Unicode, Windows-1250 and ISO 8859-2. */
public final class TextFile {

    private static final int MOST_MEGABYTES = 64;
    public static final int MOST_BYTES = MOST_MEGABYTES * 1024 * 1024;

    private TextFile() {}

    public static String read(Path file) throws FileProblem {
        return decode(bytesOf(file));
    }

    /** Decodes as it is read, so a large file never takes more memory than its bytes. */
    public static Reader reader(byte[] bytes) {
        EncodingDetector.Encoded text = EncodingDetector.of(bytes);
        return new InputStreamReader(
                new ByteArrayInputStream(text.bytes(), text.start(), text.bytes().length), text.charset());
    }

    public static String decode(byte[] bytes) {
        EncodingDetector.Encoded text = EncodingDetector.of(bytes);
        return new String(text.bytes(), text.start(), text.bytes().length - text.start(), text.charset());
    }

    public static byte[] bytesOf(Path file) throws FileProblem {
        checkSize(file);
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe or a device tells no size beforehand.
            byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw tooLarge();
            }
            return bytes;
        } catch (IOException e) {
            throw new FileProblem(Message.of("file.unreadable"), e);
        }
    }

    /** Refuses a file that is missing, or too large to be read. */
    public static void checkSize(Path file) throws FileProblem {
        try {
            if (Files.isDirectory(file)) {
                throw new FileProblem(Message.of("file.isFolder"));
            }
            if (Files.size(file) > MOST_BYTES) {
                throw tooLarge();
            }
        } catch (NoSuchFileException e) {
            throw new FileProblem(Message.of("file.notFound"), e);
        } catch (IOException e) {
            throw new FileProblem(Message.of("file.unreadable"), e);
        }
    }

    private static FileProblem tooLarge() {
        return new FileProblem(Message.of("file.tooLarge", MOST_MEGABYTES));
    }
}
