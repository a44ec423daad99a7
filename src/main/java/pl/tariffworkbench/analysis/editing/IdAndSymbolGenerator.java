package pl.tariffworkbench.analysis.editing;

import java.util.Locale;
import java.util.function.Predicate;
import pl.tariffworkbench.domain.formula.FormulaVocabulary;
import pl.tariffworkbench.domain.formula.syntax.FormulaFunction;
import pl.tariffworkbench.domain.value.BilingualText;

/** Makes ids and symbols from the titles that a user types. */
public final class IdAndSymbolGenerator {

    /**
     * The prefix of the ids that users add. No shipped id has it, so no built-in rule reads such a figure by accident.
     */
    static final String OWN_PREFIX = "my-";

    private static final int LONGEST_ID = 30;

    private IdAndSymbolGenerator() {}

    /** The id of a rule, a table, a column or a figure that a user adds. */
    static String ownId(BilingualText title, Predicate<String> isTaken) {
        return id(OWN_PREFIX, title, "-", isTaken);
    }

    /** An unused id: the title's lower-case ASCII letters and digits, with the separator between words. */
    static String id(String prefix, BilingualText title, String separator, Predicate<String> isTaken) {
        String words = FormulaFunction.folded(title.english())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .replaceFirst("^[0-9 ]+", "");
        String stem =
                words.substring(0, Math.min(words.length(), LONGEST_ID)).strip().replace(" ", separator);
        return free(prefix + (stem.isEmpty() ? "x" : stem), separator, isTaken);
    }

    /** The title's first letter, numbered if it is taken. */
    static String symbol(BilingualText title, FormulaVocabulary vocabulary) {
        String letter = id("", title, "", id -> false).substring(0, 1).toUpperCase(Locale.ROOT);
        return free(letter, "", symbol -> vocabulary.meaningOf(symbol).isPresent());
    }

    private static String free(String stem, String separator, Predicate<String> isTaken) {
        String candidate = stem;
        for (int number = 2; isTaken.test(candidate); number++) {
            candidate = stem + separator + number;
        }
        return candidate;
    }
}
