package pl.tariffworkbench.domain.formula.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Lists;

/**
 * Cuts a formula into tokens, and decides what each comma is. Where the formula has a semicolon, every comma is a
 * decimal mark. Otherwise a comma separates arguments directly inside a function that takes several, and is a decimal
 * mark elsewhere. A comma that could be either is refused.
 */
final class Tokenizer {

    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_.]*(\\[[^\\[\\]]*])?");
    private static final Pattern QUOTED = Pattern.compile("[\"„“]((?:[^\"”“]|\"\")*+)[\"”“]");
    private static final Pattern SIGN = Pattern.compile("<=|>=|<>|[-+*/^%()=<>;,]");
    private static final Pattern THOUSAND = Pattern.compile("[1-9]\\d{0,2}[.,]000");

    /** Signs as a tariff prints them, which come with a pasted formula. */
    private static final Map<Character, String> PRINTED_SIGNS =
            Map.of('×', "*", '·', "*", '÷', "/", '−', "-", '–', "-", '≤', "<=", '≥', ">=", '≠', "<>");

    /** An open bracket, with the function that it belongs to, if any. */
    private static final class Bracket {
        private final @Nullable FormulaFunction function;
        private int separators;
        private @Nullable TextSpan commaBetweenDigits;

        Bracket(@Nullable FormulaFunction function) {
            this.function = function;
        }
    }

    private final String text;
    private final boolean hasSemicolons;
    private final List<Token> tokens = new ArrayList<>();
    private final Deque<Bracket> brackets = new ArrayDeque<>();
    private boolean hasDecimalComma;
    private boolean hasDecimalPoint;

    /** The first comma between digits that was taken for a separator. */
    private @Nullable TextSpan separatorBetweenDigits;

    /** The same, in a function that would also accept one argument fewer. */
    private @Nullable TextSpan doubtfulSeparator;

    private int position;

    private Tokenizer(String text) {
        this.text = text;
        this.hasSemicolons = QUOTED.matcher(text).replaceAll("").contains(";");
    }

    /** Splits a text into tokens. The last is always {@code END}. */
    static List<Token> tokens(String text) {
        return new Tokenizer(text).readAll();
    }

    private List<Token> readAll() {
        while (position < text.length()) {
            char next = text.charAt(position);
            if (Character.isWhitespace(next) || Character.isSpaceChar(next)) {
                position++;
            } else {
                read(next);
            }
        }
        // Decimal points alone show that the commas are separators.
        TextSpan doubtful = hasDecimalComma ? separatorBetweenDigits : doubtfulSeparator;
        if (doubtful != null && (hasDecimalComma || !hasDecimalPoint)) {
            throw new FormulaException(doubtful, "formula.error.comma");
        }
        tokens.add(new Token(Token.Type.END, "", new TextSpan(position, position)));
        return tokens;
    }

    private void read(char next) {
        if (isDigitAt(position) || (next == '.' && isDigitAt(position + 1))) {
            readNumber();
            return;
        }
        String printed = PRINTED_SIGNS.get(next);
        if (printed != null) {
            add(Token.Type.SIGN, printed, position + 1);
            return;
        }
        Matcher name = from(NAME);
        Matcher quoted = from(QUOTED);
        Matcher sign = from(SIGN);
        if (name.lookingAt()) {
            add(Token.Type.NAME, name.group(), name.end());
        } else if (quoted.lookingAt()) {
            add(Token.Type.TEXT, quoted.group(1).replace("\"\"", "\""), quoted.end());
        } else if (sign.lookingAt()) {
            readSign(sign.group());
        } else if (next == '"' || next == '„' || next == '“') {
            throw new FormulaException(new TextSpan(position, text.length()), "formula.error.openQuote");
        } else {
            TextSpan character = new TextSpan(position, text.offsetByCodePoints(position, 1));
            throw new FormulaException(character, "formula.error.character", character.in(text));
        }
    }

    private void readNumber() {
        int end = endOfDigits(position);
        if (isDigitAt(end + 1) && (text.charAt(end) == '.' || (text.charAt(end) == ',' && !commaSeparates()))) {
            hasDecimalComma |= text.charAt(end) == ',';
            hasDecimalPoint |= text.charAt(end) == '.';
            end = endOfDigits(end + 1);
        }
        String digits = text.substring(position, end);
        if (THOUSAND.matcher(digits).matches()) {
            throw new FormulaException(new TextSpan(position, end), "formula.error.thousand", digits);
        }
        add(Token.Type.NUMBER, digits.replace(',', '.'), end);
    }

    private void readSign(String sign) {
        switch (sign) {
            case "(" -> brackets.push(new Bracket(calledFunction()));
            case ")" -> closeBracket();
            case "," -> countSeparator();
            default -> {}
        }
        add(Token.Type.SIGN, sign.equals(",") ? ";" : sign, position + sign.length());
    }

    private @Nullable FormulaFunction calledFunction() {
        Token last = tokens.isEmpty() ? null : Lists.last(tokens);
        return last == null || last.type() != Token.Type.NAME
                ? null
                : FormulaFunction.find(last.text()).orElse(null);
    }

    private void countSeparator() {
        TextSpan comma = new TextSpan(position, position + 1);
        if (hasSemicolons) {
            throw new FormulaException(comma, "formula.error.mixedSeparators");
        }
        Bracket bracket = brackets.peek();
        if (bracket == null) {
            return;
        }
        bracket.separators++;
        if (position > 0 && isDigitAt(position - 1) && isDigitAt(position + 1)) {
            bracket.commaBetweenDigits = comma;
            separatorBetweenDigits = separatorBetweenDigits == null ? comma : separatorBetweenDigits;
        }
    }

    private void closeBracket() {
        Bracket closed = brackets.poll();
        if (closed != null
                && closed.function != null
                && closed.function.takesAnyNumber()
                && closed.separators > 1
                && doubtfulSeparator == null) {
            doubtfulSeparator = closed.commaBetweenDigits;
        }
    }

    private boolean commaSeparates() {
        Bracket bracket = brackets.peek();
        return !hasSemicolons && bracket != null && bracket.function != null && bracket.function.takesSeveral();
    }

    private void add(Token.Type type, String spelling, int end) {
        tokens.add(new Token(type, spelling, new TextSpan(position, end)));
        position = end;
    }

    private Matcher from(Pattern pattern) {
        return pattern.matcher(text).region(position, text.length());
    }

    private int endOfDigits(int start) {
        int end = start;
        while (isDigitAt(end)) {
            end++;
        }
        return end;
    }

    private boolean isDigitAt(int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }
}
