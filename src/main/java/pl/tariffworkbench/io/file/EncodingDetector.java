package pl.tariffworkbench.io.file;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Tells the encoding of a text from its bytes. */
final class EncodingDetector {

    private static final Charset WINDOWS_1250 = Charset.forName("windows-1250");
    private static final Charset LATIN_2 = Charset.forName("ISO-8859-2");

    /** The charsets that have a byte-order mark. UTF-32LE comes before UTF-16LE, whose mark is a prefix of its own. */
    private static final List<Charset> MARKED = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    /** The Polish letters that the two code pages put in different places. */
    private static final String MOVED_LETTERS = "ąśźĄŚŹ";

    /** Pairs of Polish capitals, as in PÓŁNOC, whose bytes in Windows-1250 happen to be valid UTF-8. */
    private static final String LOOKALIKES =
            new String("ÓŁÓŻÓŹÓŚĘŁĘŚĘŻĘŹ".getBytes(WINDOWS_1250), StandardCharsets.UTF_8);

    private static final char LAST_ASCII = 0x7F;
    private static final char LAST_LATIN = 0x17F;
    private static final int SAMPLE_BYTES = 256;
    private static final int BUFFER_CHARS = 8192;

    /** Counts of what decoding the bytes as UTF-8 gives. */
    private record Survey(int strayBytes, int latinLetters, boolean onlyLookalikes) {}

    private EncodingDetector() {}

    /** Bytes, and the charset in which they are read from a position on. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and far too large to copy.
    record Encoded(byte[] bytes, int start, Charset charset) {}

    static Encoded of(byte[] bytes) {
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                boolean mixed = charset.equals(StandardCharsets.UTF_8)
                        && surveyOf(bytes).strayBytes() > 0;
                return new Encoded(mixed ? toValidUtf8(bytes) : bytes, mark.length, charset);
            }
        }
        return unmarkedUtf16(bytes)
                .map(charset -> new Encoded(bytes, 0, charset))
                .orElseGet(() -> utf8OrCodePage(bytes));
    }

    /** Recognises UTF-16 with no byte-order mark by the zero byte in each ASCII letter. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int sample = Math.min(bytes.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= sample / 4) {
            return Optional.empty();
        }
        return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }

    /** Polish text in a code page is almost never valid UTF-8. A file that was pasted together may hold both. */
    private static Encoded utf8OrCodePage(byte[] bytes) {
        if (isAscii(bytes)) {
            return new Encoded(bytes, 0, StandardCharsets.UTF_8);
        }
        Survey survey = surveyOf(bytes);
        if (survey.strayBytes() == 0 && !survey.onlyLookalikes()) {
            return new Encoded(bytes, 0, StandardCharsets.UTF_8);
        }
        return survey.latinLetters() > 0
                ? new Encoded(toValidUtf8(bytes), 0, StandardCharsets.UTF_8)
                : new Encoded(bytes, 0, codePage(bytes));
    }

    private static boolean isAscii(byte[] bytes) {
        for (byte each : bytes) {
            if (each < 0) {
                return false;
            }
        }
        return true;
    }

    private static Survey surveyOf(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(BUFFER_CHARS);
        int stray = 0;
        int latin = 0;
        int lookalikes = 0;
        int beyondAscii = 0;
        while (in.hasRemaining()) {
            if (decoder.decode(in, out.clear(), true).isError()) {
                in.get();
                stray++;
            }
            for (out.flip(); out.hasRemaining(); ) {
                char letter = out.get();
                if (letter > LAST_ASCII) {
                    beyondAscii++;
                    latin += letter <= LAST_LATIN ? 1 : 0;
                    lookalikes += LOOKALIKES.indexOf(letter) >= 0 ? 1 : 0;
                }
            }
        }
        return new Survey(stray, latin, lookalikes > 0 && lookalikes == beyondAscii);
    }

    /** Converts to valid UTF-8, taking each invalid byte for a letter of Windows-1250. */
    private static byte[] toValidUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer unused = CharBuffer.allocate(BUFFER_CHARS);
        ByteArrayOutputStream whole = new ByteArrayOutputStream(bytes.length + BUFFER_CHARS);
        while (in.hasRemaining()) {
            int start = in.position();
            boolean stray = decoder.decode(in, unused.clear(), true).isError();
            whole.write(bytes, start, in.position() - start);
            if (stray) {
                whole.writeBytes(new String(new byte[] {in.get()}, WINDOWS_1250).getBytes(StandardCharsets.UTF_8));
            }
        }
        return whole.toByteArray();
    }

    private static Charset codePage(byte[] bytes) {
        return hasMovedLetters(bytes, LATIN_2) && !hasMovedLetters(bytes, WINDOWS_1250) ? LATIN_2 : WINDOWS_1250;
    }

    private static boolean hasMovedLetters(byte[] bytes, Charset charset) {
        for (byte letter : MOVED_LETTERS.getBytes(charset)) {
            for (byte found : bytes) {
                if (found == letter) {
                    return true;
                }
            }
        }
        return false;
    }
}
