package pl.tariffworkbench.analysis.editing;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.formula.FormulaVocabulary;
import pl.tariffworkbench.domain.formula.syntax.FormulaFunction;
import pl.tariffworkbench.domain.formula.syntax.ParsedFormula;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;

/** Makes ids and symbols from the titles that a user types, and checks those titles and symbols. */
public final class IdAndSymbolGenerator {

    /** The fields that refusals point at. */
    public static final String TITLE = "title";

    public static final String SYMBOL = "symbol";

    /**
     * The prefix of the ids that users add. No shipped id has it, so no built-in rule reads such a figure by accident.
     */
    static final String OWN_PREFIX = "my-";

    private static final int LONGEST_TITLE = 200;
    private static final int LONGEST_ID = 30;

    private IdAndSymbolGenerator() {}

    public static BilingualText title(String typed) {
        return title(TITLE, typed);
    }

    /** Strips a typed title. A blank or overlong one is refused at the given field. */
    public static BilingualText title(String field, String typed) {
        String title = typed.strip();
        if (title.isEmpty() || title.length() > LONGEST_TITLE) {
            throw new RefusalException("", field, Message.of("formula.name.title", LONGEST_TITLE));
        }
        return BilingualText.verbatim(title);
    }

    /** Refuses a symbol that is not a valid name in formulas, or that one of the vocabularies already has. */
    static void checkSymbol(String symbol, Stream<FormulaVocabulary> vocabularies) {
        if (symbol.isEmpty()) {
            throw new RefusalException("", SYMBOL, Message.of("formula.name.missing"));
        }
        if (!ParsedFormula.isName(symbol)) {
            throw new RefusalException("", SYMBOL, Message.of("formula.name.invalid", symbol));
        }
        vocabularies
                .flatMap(vocabulary -> vocabulary.meaningOf(symbol).stream())
                .findFirst()
                .ifPresent(other -> {
                    throw new RefusalException("", SYMBOL, Message.of("formula.name.taken", symbol, other.meaning()));
                });
    }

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
