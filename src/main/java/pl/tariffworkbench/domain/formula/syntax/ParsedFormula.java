package pl.tariffworkbench.domain.formula.syntax;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A formula as it was typed, parsed once. One with a mistake in it is kept, so that its version can still be opened.
 */
public final class ParsedFormula {

    public static final int MOST_CHARACTERS = 1_000;

    /** The deepest nesting of brackets, functions and signs. */
    public static final int MOST_DEPTH = 20;

    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]{0,39}");

    public static final ParsedFormula EMPTY = of("");

    private final String text;
    private final @Nullable Expression expression;
    private final @Nullable FormulaProblem problem;

    private ParsedFormula(String text, @Nullable Expression expression, @Nullable FormulaProblem problem) {
        this.text = text;
        this.expression = expression;
        this.problem = problem;
    }

    public static ParsedFormula of(String text) {
        try {
            return new ParsedFormula(text, FormulaParser.parse(text), null);
        } catch (FormulaException e) {
            return new ParsedFormula(text, null, e.problem());
        }
    }

    public String text() {
        return text;
    }

    public boolean isBlank() {
        return text.isBlank();
    }

    public boolean isReadable() {
        return expression != null;
    }

    /** The text with one name replaced by another. A text that cannot be read stays as it is. */
    public String renaming(String name, String newName) {
        if (expression == null) {
            return text;
        }
        List<Token> tokens = Tokenizer.tokens(text);
        StringBuilder renamed = new StringBuilder(text);
        for (int i = tokens.size() - 2; i >= 0; i--) {
            Token token = tokens.get(i);
            if (token.type() == Token.Type.NAME
                    && token.text().equals(name)
                    && !tokens.get(i + 1).isSign("(")) {
                renamed.replace(token.span().start(), token.span().end(), newName);
            }
        }
        return renamed.toString();
    }

    /** Throws {@link FormulaException} if the text could not be read. */
    public Expression expression() {
        if (expression == null) {
            throw new FormulaException(requireNonNull(problem));
        }
        return expression;
    }

    /** Whether both calculate alike, whatever their spaces, decimal marks and language. */
    public boolean meansSameAs(ParsedFormula other) {
        return (expression == null || other.expression == null)
                ? text.strip().equals(other.text.strip())
                : expression.canonical().equals(other.expression.canonical());
    }

    /** Whether a formula could use the word as a name. */
    public static boolean isName(String word) {
        return NAME.matcher(word).matches() && FormulaFunction.truthValue(word).isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParsedFormula formula && text.equals(formula.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
