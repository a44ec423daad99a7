package pl.tariffworkbench.domain.value;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Compares names as people type them. */
public final class LenientNameMatcher {

    private static final String DASHES = "\u2010\u2011\u2012\u2013\u2014\u2212";
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final int MOST_TYPOS = 2;

    private LenientNameMatcher() {}

    /** Drops letter case, spaces and the kind of dash: {@code "L – 3.6"} gives {@code "l-3.6"}. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            if (DASHES.indexOf(letter) >= 0) {
                folded.append('-');
            } else if (!Character.isWhitespace(letter) && !Character.isSpaceChar(letter)) {
                folded.append(Character.toLowerCase(letter));
            }
        }
        return folded.toString();
    }

    /** Whether two names differ at most in what {@link #fold} drops. */
    public static boolean same(String one, String other) {
        return fold(one).equals(fold(other));
    }

    /** Drops accents and keeps all else: {@code "Zatłaczanie"} gives {@code "Zatlaczanie"}. */
    public static String withoutAccents(String text) {
        // Unicode has no decomposition for ł.
        String decomposed = Normalizer.normalize(text.replace('ł', 'l').replace('Ł', 'L'), Normalizer.Form.NFD);
        return ACCENTS.matcher(decomposed).replaceAll("");
    }

    /** The known name that a misspelt one was most likely meant to be. */
    public static Optional<String> nearest(String misspelt, Collection<String> known) {
        String folded = fold(misspelt);
        return known.stream()
                .filter(name -> Math.abs(fold(name).length() - folded.length()) <= MOST_TYPOS)
                .filter(name -> distance(folded, fold(name)) <= MOST_TYPOS)
                .min(Comparator.comparingInt(name -> distance(folded, fold(name))));
    }

    /** What to tell the user about a name that is not among the known ones. */
    public static Message advice(String misspelt, Collection<String> known) {
        return nearest(misspelt, known)
                .map(name -> Message.of("core.advice.didYouMean", name))
                .orElseGet(() -> Message.of("core.advice.oneOf", List.copyOf(known)));
    }

    /** Levenshtein distance. */
    private static int distance(String first, String second) {
        int[] previous = IntStream.rangeClosed(0, second.length()).toArray();
        for (int i = 1; i <= first.length(); i++) {
            int[] current = new int[second.length() + 1];
            current[0] = i;
            for (int j = 1; j <= second.length(); j++) {
                int replaced = previous[j - 1] + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
                current[j] = Math.min(replaced, Math.min(previous[j], current[j - 1]) + 1);
            }
            previous = current;
        }
        return previous[second.length()];
    }
}
