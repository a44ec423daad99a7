package pl.tariffworkbench.domain.formula.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;

/**
 * The functions that a formula can call. A constant's name is the English spelling, and either language is read
 * anywhere.
 */
public enum FormulaFunction implements CodedEnum {
    IF("JEŻELI", 2, 3),
    AND("ORAZ", 2, FormulaFunction.MANY),
    OR("LUB", 2, FormulaFunction.MANY),
    NOT("NIE", 1, 1),
    TRUE("PRAWDA", 0, 0),
    FALSE("FAŁSZ", 0, 0),
    ISBLANK("CZY.PUSTA", 1, 1),
    MIN("MIN", 2, FormulaFunction.MANY),
    MAX("MAX", 2, FormulaFunction.MANY),
    SUM("SUMA", 2, FormulaFunction.MANY),
    ABS("MODUŁ.LICZBY", 1, 1),
    ROUND("ZAOKR", 2, 2),
    ROUNDUP("ZAOKR.GÓRA", 2, 2),
    ROUNDDOWN("ZAOKR.DÓŁ", 2, 2),
    INDEX("INDEKS", 2, 2),
    LOOKUP("WYSZUKAJ", 3, 3),
    BAND("PRZEDZIAŁ", 3, 3),
    HOURS("GODZINY", 0, 0),
    DAYS("DNI", 0, 0),
    MONTHS("MIESIĄCE", 0, 0),
    WHOLEMONTHS("PEŁNE.MIESIĄCE", 0, 0),
    MONTH("MIESIĄC", 0, 0),
    YEAR("ROK", 0, 0),
    MONTHDAYS("DNI.MIESIĄCA", 0, 0),
    MONTHHOURS("GODZINY.MIESIĄCA", 0, 0),
    YEARDAYS("DNI.ROKU", 0, 0),
    YEARHOURS("GODZINY.ROKU", 0, 0),
    FEES("OPŁATY", 0, 0);

    private static final int MANY = 30;
    private static final Map<String, FormulaFunction> BY_SPELLING = spellings();

    private final String polishName;
    private final int fewestArguments;
    private final int mostArguments;

    FormulaFunction(String polishName, int fewestArguments, int mostArguments) {
        this.polishName = polishName;
        this.fewestArguments = fewestArguments;
        this.mostArguments = mostArguments;
    }

    /** Finds a function by its English or Polish name, in any letter case, with or without the Polish letters. */
    static Optional<FormulaFunction> find(String name) {
        return Optional.ofNullable(BY_SPELLING.get(folded(name)));
    }

    /** TRUE and FALSE may be written without brackets. */
    static Optional<FormulaFunction> truthValue(String name) {
        return find(name).filter(function -> function == TRUE || function == FALSE);
    }

    static List<String> allNames() {
        return Stream.concat(
                        Arrays.stream(values()).map(FormulaFunction::name),
                        Arrays.stream(values()).map(function -> function.polishName))
                .distinct()
                .toList();
    }

    public BilingualText spelling() {
        return new BilingualText(name(), polishName);
    }

    /** How it is called and what it gives. */
    public Message help() {
        return Message.of("formula.function." + code());
    }

    public boolean takesArguments() {
        return mostArguments > 0;
    }

    boolean takesSeveral() {
        return mostArguments > 1;
    }

    boolean takesAnyNumber() {
        return mostArguments == MANY;
    }

    boolean accepts(int arguments) {
        return arguments >= fewestArguments && arguments <= mostArguments;
    }

    /** A name in capitals, with plain letters in place of the Polish ones. */
    public static String folded(String name) {
        return LenientNameMatcher.withoutAccents(name.toUpperCase(Locale.ROOT));
    }

    private static Map<String, FormulaFunction> spellings() {
        Map<String, FormulaFunction> spellings = new HashMap<>();
        for (FormulaFunction function : values()) {
            spellings.put(function.name(), function);
            spellings.put(folded(function.polishName), function);
        }
        spellings.put("MAKS", MAX);
        return Map.copyOf(spellings);
    }
}
