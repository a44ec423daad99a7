package pl.tariffworkbench.text;

/** Cuts texts that may be of any length. */
public final class TextShortener {

    private TextShortener() {}

    /** The text if it has at most so many characters; otherwise that many and an ellipsis. No character is split. */
    public static String cut(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(longest)) ? longest - 1 : longest) + "…";
    }
}
