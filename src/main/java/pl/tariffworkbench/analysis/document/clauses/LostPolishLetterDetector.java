package pl.tariffworkbench.analysis.document.clauses;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.TextLine;

/**
 * Detects text recognition that lost the Polish letters, as in "optate" for "opłatę", so that it is not taken for
 * rewording.
 */
final class LostPolishLetterDetector {

    private static final String LETTERS = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ";

    /** In Polish about one letter in fifty is ł. A short text may have none by chance. */
    private static final int MOST_LETTERS_FOR_ONE = 500;

    private static final int LEAST_LETTERS = 1000;

    private LostPolishLetterDetector() {}

    static boolean areLostIn(ParsedDocument document) {
        String text = document.body().stream().map(TextLine::text).collect(Collectors.joining());
        long letters = text.chars().filter(Character::isLetter).count();
        return letters >= LEAST_LETTERS
                && text.chars().filter(letter -> letter == 'ł').count() * MOST_LETTERS_FOR_ONE < letters;
    }

    static boolean differOnlyInThem(String one, String other) {
        return one.length() == other.length()
                && IntStream.range(0, one.length()).allMatch(at -> mayBeSame(one.charAt(at), other.charAt(at)));
    }

    private static boolean mayBeSame(char one, char other) {
        return one == other || LETTERS.indexOf(one) >= 0 || LETTERS.indexOf(other) >= 0;
    }
}
