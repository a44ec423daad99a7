package pl.tariffworkbench.io.table;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** A cell as the file holds it. Every cell of a CSV file is a text or an error. */
public record RawCell(Type type, String text) {

    public static final RawCell EMPTY = new RawCell(Type.TEXT, "");

    private static final Pattern ERROR = Pattern.compile("#{3,}|#(N/[AD]!?|[\\p{L}/0]+[!?])|Err:\\d{3}");
    private static final Pattern INVISIBLE = Pattern.compile("[\\x00\\x1A\\xAD\\u200B\\u200E\\u200F\\u2060\\uFEFF]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    public enum Type {
        TEXT,
        /** Its text has a decimal point, and may have an exponent. */
        NUMBER,
        /** A number shown as a percentage. Its text is 50 for 50%. */
        PERCENT,
        /** Its text is an ISO date, a time, or both with a space between. */
        DATE,
        /** Such as {@code #N/A}. */
        ERROR,
        /** A formula whose result was not saved. */
        UNCALCULATED
    }

    /** Makes a text or error cell, dropping outer and doubled spaces and zero-width characters. */
    public static RawCell ofText(String typed) {
        String text = isPlain(typed) ? typed.strip() : cleaned(typed);
        if (text.isEmpty()) {
            return EMPTY;
        }
        boolean error = (text.charAt(0) == '#' || text.startsWith("Err:"))
                && ERROR.matcher(text).matches();
        return new RawCell(error ? Type.ERROR : Type.TEXT, text);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if ((letter < ' ' || letter > '~') && !Character.isLetter(letter)) {
                return false;
            }
        }
        return !text.contains("  ");
    }

    private static String cleaned(String text) {
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll("");
        return SPACES.matcher(visible).replaceAll(" ").strip();
    }
}
