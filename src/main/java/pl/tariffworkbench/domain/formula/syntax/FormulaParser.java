package pl.tariffworkbench.domain.formula.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import pl.tariffworkbench.domain.formula.syntax.Expression.Sign;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;

/** Recursive descent with Excel's precedence: a leading minus and %, then ^, × and ÷, + and −, and one comparison. */
final class FormulaParser {

    private static final List<Sign> COMPARISONS =
            List.of(Sign.EQUAL, Sign.NOT_EQUAL, Sign.LESS, Sign.LESS_OR_EQUAL, Sign.GREATER, Sign.GREATER_OR_EQUAL);

    private final String text;
    private final List<Token> tokens;
    private int position;
    private int depth;

    private FormulaParser(String text) {
        this.text = text;
        this.tokens = Tokenizer.tokens(text);
    }

    static Expression parse(String text) {
        if (text.length() > ParsedFormula.MOST_CHARACTERS) {
            throw new FormulaException(
                    new TextSpan(ParsedFormula.MOST_CHARACTERS, text.length()),
                    "formula.error.tooLong",
                    ParsedFormula.MOST_CHARACTERS);
        }
        return new FormulaParser(text).formula();
    }

    private Expression formula() {
        skip("=");
        if (next().type() == Token.Type.END) {
            throw new FormulaException(next().span(), "formula.error.empty");
        }
        Expression whole = comparison();
        if (next().type() != Token.Type.END) {
            throw unexpected();
        }
        return whole;
    }

    private Expression comparison() {
        Expression left = sum();
        Optional<Sign> sign = takeOneOf(COMPARISONS);
        if (sign.isEmpty()) {
            return left;
        }
        Expression compared = binary(sign.get(), left, sum());
        TextSpan after = next().span();
        if (takeOneOf(COMPARISONS).isPresent()) {
            throw new FormulaException(after, "formula.error.chainedComparison");
        }
        return compared;
    }

    private Expression sum() {
        return chain(List.of(Sign.PLUS, Sign.MINUS), this::product);
    }

    private Expression product() {
        return chain(List.of(Sign.TIMES, Sign.DIVIDED), this::power);
    }

    private Expression power() {
        return chain(List.of(Sign.POWER), this::signed);
    }

    private Expression chain(List<Sign> signs, Supplier<Expression> operand) {
        Expression result = operand.get();
        for (Optional<Sign> sign = takeOneOf(signs); sign.isPresent(); sign = takeOneOf(signs)) {
            result = binary(sign.get(), result, operand.get());
        }
        return result;
    }

    private Expression signed() {
        Token first = next();
        if (skip("+")) {
            return nested(first, this::signed);
        }
        if (skip("-")) {
            Expression operand = nested(first, this::signed);
            return new Expression.Negation(first.span().through(previous().span()), operand);
        }
        Expression operand = primary();
        return skip("%")
                ? new Expression.Percent(first.span().through(previous().span()), operand)
                : operand;
    }

    private Expression primary() {
        Token token = next();
        if (skip("(")) {
            Expression inner = nested(token, this::comparison);
            close(token);
            return inner;
        }
        return switch (token.type()) {
            case NUMBER -> number(take());
            case TEXT -> new Expression.TextLiteral(take().span(), token.text());
            case NAME -> nameOrCall(take());
            case SIGN -> throw error(token, "formula.error.operandBefore");
            case END -> throw error(previous(), "formula.error.operandAfter");
        };
    }

    private static Expression number(Token token) {
        BigDecimal number = new BigDecimal(token.text());
        if (!InputSanityLimits.allow(number)) {
            throw new FormulaException(new FormulaProblem(token.span(), InputSanityLimits.tooManyDigits()));
        }
        return new Expression.NumberLiteral(token.span(), number);
    }

    private Expression nameOrCall(Token name) {
        Token bracket = next();
        if (!skip("(")) {
            return FormulaFunction.truthValue(name.text())
                    .<Expression>map(truth -> new Expression.Call(name.span(), truth, List.of()))
                    .orElseGet(() -> new Expression.Reference(name.span(), name.text()));
        }
        FormulaFunction function = FormulaFunction.find(name.text()).orElseThrow(() -> unknownFunction(name));
        List<Expression> arguments = new ArrayList<>();
        if (!next().isSign(")")) {
            do {
                arguments.add(nested(bracket, this::comparison));
            } while (skip(";"));
        }
        close(bracket);
        TextSpan whole = name.span().through(previous().span());
        if (!function.accepts(arguments.size())) {
            throw new FormulaException(whole, "formula.error.arguments", name.text(), function.help());
        }
        return new Expression.Call(whole, function, List.copyOf(arguments));
    }

    private static FormulaException unknownFunction(Token name) {
        Message advice = LenientNameMatcher.nearest(name.text(), FormulaFunction.allNames())
                .filter(nearest -> name.text().length() > 2)
                .map(nearest -> Message.of("core.advice.didYouMean", nearest))
                .orElse(Message.of("formula.advice.multiply"));
        return new FormulaException(name.span(), "formula.error.unknownFunction", name.text(), advice);
    }

    private Expression nested(Token opening, Supplier<Expression> inner) {
        if (++depth > ParsedFormula.MOST_DEPTH) {
            throw new FormulaException(opening.span(), "formula.error.tooDeep", ParsedFormula.MOST_DEPTH);
        }
        Expression result = inner.get();
        depth--;
        return result;
    }

    private void close(Token opening) {
        if (next().type() == Token.Type.END) {
            throw new FormulaException(opening.span(), "formula.error.openBracket");
        }
        if (!skip(")")) {
            throw unexpected();
        }
    }

    private FormulaException unexpected() {
        boolean beginsOperand = next().type() != Token.Type.SIGN || next().isSign("(");
        return error(next(), beginsOperand ? "formula.error.signBefore" : "formula.error.unexpected");
    }

    /** An error whose message quotes the token as it was typed. */
    private FormulaException error(Token token, String key) {
        return new FormulaException(token.span(), key, token.span().in(text));
    }

    private static Expression binary(Sign sign, Expression left, Expression right) {
        return new Expression.Binary(left.span().through(right.span()), sign, left, right);
    }

    private Optional<Sign> takeOneOf(List<Sign> signs) {
        Optional<Sign> found =
                signs.stream().filter(sign -> next().isSign(sign.text())).findFirst();
        found.ifPresent(sign -> position++);
        return found;
    }

    private boolean skip(String sign) {
        boolean there = next().isSign(sign);
        if (there) {
            position++;
        }
        return there;
    }

    private Token take() {
        return tokens.get(position++);
    }

    private Token next() {
        return tokens.get(position);
    }

    private Token previous() {
        return tokens.get(position - 1);
    }
}
