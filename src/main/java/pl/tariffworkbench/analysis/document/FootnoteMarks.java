package pl.tariffworkbench.analysis.document;

import java.util.regex.Pattern;

/** Recognises footnote marks, and removes them from the text that they are attached to. */
public final class FootnoteMarks {

    private static final String PLAIN = "0123456789()abcdef";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾ᵃᵇᶜᵈᵉᶠ";

    private static final Pattern RAISABLE =
            Pattern.compile("[(\\[]?([0-9]{1,2}|[a-f]|\\*+)?[)\\]/]?([,;] ?([0-9]{1,2}|[a-f])?\\)?)*");
    private static final Pattern MINUTES = Pattern.compile("(?<![0-9,.])([0-2]?[0-9])(⁰⁰|³⁰)");

    /** A footnote mark. The exponent in m³ or m² is not one. */
    private static final Pattern MARK = Pattern.compile("(?!(?<=(?<!\\p{L})[dkN]?m ?)[²³](?!⁾))[" + RAISED
            + "]+(?:[,;] ?[" + RAISED + "]+)*|\\(\\*+\\)|(?<! )\\*+(?! ?[\\p{L}0-9])|(?<= )\\*+(?= ?[)⁾]?$)|[†‡]");

    private static final Pattern TYPED_MARK = Pattern.compile("(?<=[0-9\\]]|\\S ) ?[1-9]\\)$");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final String SIGNS_OF_MARKS = RAISED + "*†‡)";
    private static final char REMOVED = '\uFFFF';

    private FootnoteMarks() {}

    /** Whether the text would be a footnote mark if it were printed as a superscript. */
    public static boolean canBeRaised(String text) {
        return !text.isEmpty() && text.length() < 16 && RAISABLE.matcher(text).matches();
    }

    /** Converts a footnote mark to Unicode superscripts. Any other text is returned unchanged. */
    public static String raised(String text) {
        if (!canBeRaised(text.strip())) {
            return text;
        }
        StringBuilder raised = new StringBuilder();
        for (char letter :
                text.replace('[', '(').replace(']', ')').replace('/', ')').toCharArray()) {
            int position = PLAIN.indexOf(letter);
            raised.append(position < 0 ? letter : RAISED.charAt(position));
        }
        return raised.toString();
    }

    public static boolean beginsWithMark(String text) {
        return !text.isEmpty() && (RAISED + "*").indexOf(text.charAt(0)) >= 0;
    }

    /** {@code 0,3469¹⁾} gives {@code 0,3469}, and so does {@code 0,34691)}. The hour {@code 6⁰⁰} gives {@code 6:00}. */
    public static String without(String text) {
        if (text.chars().allMatch(letter -> SIGNS_OF_MARKS.indexOf(letter) < 0)) {
            return singleSpaced(text);
        }
        String timed = MINUTES.matcher(text)
                .replaceAll(time -> time.group(1) + (time.group(2).equals("⁰⁰") ? ":00" : ":30"));
        String marked = MARK.matcher(timed).replaceAll(String.valueOf(REMOVED));

        // A mark's closing bracket is often not raised, so an unmatched one after a mark is removed too.
        StringBuilder kept = new StringBuilder();
        int open = 0;
        boolean afterMark = false;
        for (int i = 0; i < marked.length(); i++) {
            char letter = marked.charAt(i);
            boolean stray = letter == ')' && open == 0 && afterMark;
            if (letter != REMOVED && !stray) {
                kept.append(letter);
            }
            open = Math.max(0, open + (letter == '(' ? 1 : 0) - (letter == ')' ? 1 : 0));
            afterMark = letter == REMOVED || (afterMark && letter == ' ');
        }
        String plain = singleSpaced(kept.toString());
        return plain.contains("(")
                ? plain
                : TYPED_MARK.matcher(plain).replaceFirst("").strip();
    }

    private static String singleSpaced(String text) {
        boolean needsWork = text.contains("  ");
        for (int index = 0; index < text.length() && !needsWork; index++) {
            char letter = text.charAt(index);
            needsWork = letter < ' ' || (letter != ' ' && Character.isSpaceChar(letter));
        }
        return (needsWork ? SPACES.matcher(text).replaceAll(" ") : text).strip();
    }
}
