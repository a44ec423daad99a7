package pl.tariffworkbench.text;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The position of a clause citation within a sentence, as {@link Texts#clause} writes it.
 *
 * @param clause its number, or several, without the sign
 * @param end the index just after it
 */
public record ClauseCitationSpan(String clause, int start, int end) {

    private static final String NUMBER = "[0-9]+(?:\\.[0-9]+)*[a-z]?(?:\\([0-9]+\\))?(?:–[0-9]+(?:\\.[0-9]+)*)?"
            + "(?: Dz\\.U\\. [0-9]+/[0-9]+)?(?!\\p{L})";

    /** A number after a comma is another clause only if it has a dot, unlike a quantity in the same sentence. */
    private static final Pattern CITED =
            Pattern.compile("(?:§|\\bpkt)[ \\u00A0](" + NUMBER + "(?:, (?=[0-9]+[.(])" + NUMBER + ")*)");

    public static List<ClauseCitationSpan> allIn(String sentence) {
        return CITED.matcher(sentence)
                .results()
                .map(match -> new ClauseCitationSpan(match.group(1), match.start(), match.end()))
                .toList();
    }
}
