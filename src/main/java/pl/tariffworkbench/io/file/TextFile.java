package pl.tariffworkbench.io.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import pl.tariffworkbench.domain.value.Message;

/** Reads a text file in the encodings that Polish users' programs save: UTF-8, UTF-16 and Windows-1250. */
public final class TextFile {

    private static final int MOST_MEGABYTES = 64;
    private static final Charset WINDOWS_1250 = Charset.forName("windows-1250");
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private TextFile() {}

    public static String read(Path file) throws FileProblem {
        try {
            if (Files.isDirectory(file)) {
                throw new FileProblem(Message.of("file.isFolder"));
            }
            if (Files.size(file) > MOST_MEGABYTES * 1024L * 1024L) {
                throw new FileProblem(Message.of("file.tooLarge", MOST_MEGABYTES));
            }
            return decode(Files.readAllBytes(file));
        } catch (NoSuchFileException e) {
            throw new FileProblem(Message.of("file.notFound"), e);
        } catch (IOException e) {
            throw new FileProblem(Message.of("file.unreadable"), e);
        }
    }

    public static String decode(byte[] bytes) {
        String text = utf16Of(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> utf8OrCodePage(bytes));
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    }

    /** By its mark or, with none, by the zero half of a first letter that is ASCII. */
    private static Optional<Charset> utf16Of(byte[] bytes) {
        if (bytes.length < 2) {
            return Optional.empty();
        }
        if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || bytes[1] == 0) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** Polish text in Windows-1250 is almost never valid UTF-8, so the strict decoder tells them apart. */
    private static String utf8OrCodePage(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, WINDOWS_1250);
        }
    }
}
