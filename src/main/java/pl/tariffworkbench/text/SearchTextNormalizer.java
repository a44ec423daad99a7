package pl.tariffworkbench.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Normalises texts for searching, so that they have no capitals, Polish letters or special spaces. */
public final class SearchTextNormalizer {

    private static final String SPECIAL = "ąćęłńóśźż" + NumberFormatter.NO_BREAK_SPACE;
    private static final String PLAIN = "acelnoszz ";

    private SearchTextNormalizer() {}

    public static List<String> of(String typed) {
        return Pattern.compile("\\s+")
                .splitAsStream(plain(typed))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Whether a text contains all the words, which must come from {@link #of}. */
    public static boolean hasAll(String text, List<String> words) {
        return words.stream().allMatch(plain(text)::contains);
    }

    public static String plain(String text) {
        char[] letters = text.toLowerCase(Locale.ROOT).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            int special = letters[i] > 'z' ? SPECIAL.indexOf(letters[i]) : -1;
            if (special >= 0) {
                letters[i] = PLAIN.charAt(special);
            }
        }
        return new String(letters);
    }
}
