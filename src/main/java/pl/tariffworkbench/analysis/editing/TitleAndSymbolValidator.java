package pl.tariffworkbench.analysis.editing;

import java.util.stream.Stream;
import pl.tariffworkbench.domain.formula.FormulaVocabulary;
import pl.tariffworkbench.domain.formula.syntax.ParsedFormula;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;

/** Checks the titles and symbols that a user types for a definition. */
public final class TitleAndSymbolValidator {

    /** The fields that refusals point at. */
    public static final String TITLE = "title";

    public static final String SYMBOL = "symbol";

    private static final int LONGEST_TITLE = 200;

    private TitleAndSymbolValidator() {}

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
}
