package pl.tariffworkbench.domain.formula.syntax;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** A parsed formula, or a part of one. Its names are not yet looked up. */
public sealed interface Expression {

    TextSpan span();

    /**
     * The expression in a normal form, with English names, decimal points, semicolons and every bracket, so that equal
     * calculations have equal texts.
     */
    String canonical();

    /** The signs that stand between two operands. */
    enum Sign {
        PLUS("+"),
        MINUS("-"),
        TIMES("*"),
        DIVIDED("/"),
        POWER("^"),
        EQUAL("="),
        NOT_EQUAL("<>"),
        LESS("<"),
        LESS_OR_EQUAL("<="),
        GREATER(">"),
        GREATER_OR_EQUAL(">=");

        private final String text;

        Sign(String text) {
            this.text = text;
        }

        String text() {
            return text;
        }
    }

    record NumberLiteral(TextSpan span, BigDecimal number) implements Expression {
        @Override
        public String canonical() {
            return number.stripTrailingZeros().toPlainString();
        }
    }

    record TextLiteral(TextSpan span, String text) implements Expression {
        @Override
        public String canonical() {
            return '"' + text.replace("\"", "\"\"") + '"';
        }
    }

    /** A symbol such as {@code Ss}, or a reference such as {@code rates[variable]}. */
    record Reference(TextSpan span, String name) implements Expression {
        @Override
        public String canonical() {
            return name;
        }
    }

    record Negation(TextSpan span, Expression operand) implements Expression {
        @Override
        public String canonical() {
            return "(-" + operand.canonical() + ")";
        }
    }

    record Percent(TextSpan span, Expression operand) implements Expression {
        @Override
        public String canonical() {
            return "(" + operand.canonical() + "%)";
        }
    }

    record Binary(TextSpan span, Sign sign, Expression left, Expression right) implements Expression {
        @Override
        public String canonical() {
            return "(" + left.canonical() + sign.text() + right.canonical() + ")";
        }
    }

    record Call(TextSpan span, FormulaFunction function, List<Expression> arguments) implements Expression {
        @Override
        public String canonical() {
            return arguments.stream()
                    .map(Expression::canonical)
                    .collect(Collectors.joining(";", function.name() + "(", ")"));
        }
    }
}
