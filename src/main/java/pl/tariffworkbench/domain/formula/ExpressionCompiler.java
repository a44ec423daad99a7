package pl.tariffworkbench.domain.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Operator;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.formula.syntax.Expression;
import pl.tariffworkbench.domain.formula.syntax.Expression.Sign;
import pl.tariffworkbench.domain.formula.syntax.FormulaException;
import pl.tariffworkbench.domain.formula.syntax.FormulaProblem;
import pl.tariffworkbench.domain.formula.syntax.FormulaText;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;

/** Looks up the names of one formula's text, and checks its types and units. Errors throw, and doubts are collected. */
final class ExpressionCompiler {

    private static final int MOST_EXPONENT = 50;

    private final RuleFormulasCompiler rule;
    private final String text;
    private final FormulaTableLookups tables;
    private final List<FormulaProblem> doubts = new ArrayList<>();
    private final List<Field<?>> inputsUsed = new ArrayList<>();
    private int size;

    ExpressionCompiler(RuleFormulasCompiler rule, FormulaText text) {
        this.rule = rule;
        this.text = text.text();
        this.tables = new FormulaTableLookups(rule.vocabulary());
    }

    /** What is probably a mistake, although the formula can be worked out. */
    List<FormulaProblem> doubts() {
        return doubts;
    }

    List<Field<?>> inputsUsed() {
        return inputsUsed;
    }

    /** The number of its parts, with each named quantity written out. */
    int size() {
        return size;
    }

    FormulaTableLookups tables() {
        return tables;
    }

    CompiledExpression.Numeric number(Expression expression) {
        if (compile(expression) instanceof CompiledExpression.Numeric number) {
            return number;
        }
        throw error(expression, "formula.error.numberNeeded");
    }

    CompiledExpression.Test test(Expression expression) {
        if (compile(expression) instanceof CompiledExpression.Test test) {
            return test;
        }
        throw error(expression, "formula.error.testNeeded");
    }

    CompiledExpression compile(Expression expression) {
        grow(1, expression);
        if (expression instanceof Expression.NumberLiteral literal) {
            Term constant = new Term.Constant(literal.number());
            return new CompiledExpression.Numeric(InferredUnit.ofNumber(literal.number()), at -> constant);
        }
        if (expression instanceof Expression.TextLiteral literal) {
            return new CompiledExpression.Text(List.of(), at -> literal.text());
        }
        if (expression instanceof Expression.Reference reference) {
            return named(reference);
        }
        if (expression instanceof Expression.Negation negation) {
            CompiledExpression.Numeric operand = number(negation.operand());
            return new CompiledExpression.Numeric(operand.unit(), operand.term().andThen(Term::negate));
        }
        if (expression instanceof Expression.Percent percent) {
            CompiledExpression.Numeric operand = number(percent.operand());
            return new CompiledExpression.Numeric(
                    operand.unit().percent(), operand.term().andThen(Term::percent));
        }
        if (expression instanceof Expression.Binary binary) {
            return binary(binary);
        }
        return new FunctionCallCompiler(this, (Expression.Call) expression).compile();
    }

    FormulaName find(Expression.Reference reference) {
        return rule.vocabulary().find(reference);
    }

    /** The unit of two operands that are added or compared. If they have none in common, that is a doubt. */
    InferredUnit sharedUnit(InferredUnit left, InferredUnit right, Expression where) {
        return left.sharedWith(right).orElseGet(() -> {
            doubt(where, left.whyNotWith(right));
            return InferredUnit.UNKNOWN;
        });
    }

    void doubt(Expression where, Message message) {
        doubts.add(new FormulaProblem(where.span(), message));
    }

    /** An error whose message quotes the part at fault. */
    FormulaException error(Expression where, String key) {
        return new FormulaException(where.span(), key, where.span().in(text));
    }

    private CompiledExpression named(Expression.Reference reference) {
        FormulaName name = find(reference);
        if (name instanceof FormulaName.Defined defined) {
            RuleFormulasCompiler.NamedStep step = rule.quantity(defined.formula(), reference.span());
            grow(step.size(), reference);
            return step.operand();
        }
        if (name instanceof FormulaName.Exposed exposed) {
            return new CompiledExpression.Numeric(InferredUnit.of(name.unit()), at -> at.exposed(exposed.quantity()));
        }
        if (name instanceof FormulaName.OfInput input) {
            inputsUsed.add(input.field());
            return FormulaInputReader.of(input, rule.vocabulary());
        }
        if (name instanceof FormulaName.General general) {
            TariffCellAddress cell =
                    new TariffCellAddress(Figures.GENERAL, general.row().id(), Figures.VALUE);
            return new CompiledExpression.Numeric(
                    InferredUnit.of(name.unit()), at -> FormulaTableLookups.figure(name.spelling(), cell, at));
        }
        if (name instanceof FormulaName.Column column) {
            return FormulaTableLookups.read(column, tables.implied(column, reference.span()));
        }
        return FormulaCalendarFunctions.of(((FormulaName.Calendar) name).function());
    }

    private CompiledExpression binary(Expression.Binary binary) {
        return switch (binary.sign()) {
            case PLUS, MINUS, TIMES, DIVIDED -> arithmetic(binary);
            case POWER -> power(binary);
            case EQUAL -> comparison(binary, Operator.EQUAL);
            case NOT_EQUAL -> comparison(binary, Operator.NOT_EQUAL);
            case LESS -> comparison(binary, Operator.LESS);
            case LESS_OR_EQUAL -> comparison(binary, Operator.LESS_OR_EQUAL);
            case GREATER -> comparison(binary, Operator.GREATER);
            case GREATER_OR_EQUAL -> comparison(binary, Operator.GREATER_OR_EQUAL);
        };
    }

    private CompiledExpression arithmetic(Expression.Binary binary) {
        CompiledExpression.Numeric left = number(binary.left());
        CompiledExpression.Numeric right = number(binary.right());
        if (binary.sign() == Sign.DIVIDED) {
            return quotient(left, right, binary.right());
        }
        if (binary.sign() == Sign.TIMES) {
            return new CompiledExpression.Numeric(
                    left.unit().times(right.unit()),
                    at -> left.term().apply(at).times(right.term().apply(at)));
        }
        BinaryOperator<Term> operation = binary.sign() == Sign.PLUS ? Term::plus : Term::minus;
        return new CompiledExpression.Numeric(
                sharedUnit(left.unit(), right.unit(), binary),
                at -> operation.apply(left.term().apply(at), right.term().apply(at)));
    }

    private CompiledExpression quotient(
            CompiledExpression.Numeric left, CompiledExpression.Numeric right, Expression divisorText) {
        if (divisorText instanceof Expression.NumberLiteral literal
                && literal.number().signum() == 0) {
            throw error(divisorText, "formula.error.divisionByZero");
        }
        return new CompiledExpression.Numeric(left.unit().dividedBy(right.unit()), at -> {
            Term dividend = left.term().apply(at);
            Term divisor = right.term().apply(at);
            if (divisor.value().signum() == 0) {
                throw at.refusal(Message.of(
                        "formula.refusal.divisionByZero", divisorText.span().in(text)));
            }
            return dividend.dividedBy(divisor);
        });
    }

    /** Only a whole exponent keeps the result exact. The base counts as if it were written out that many times. */
    private CompiledExpression power(Expression.Binary binary) {
        int before = size;
        CompiledExpression.Numeric base = number(binary.left());
        grow((size - before) * MOST_EXPONENT, binary);
        CompiledExpression.Numeric exponent = number(binary.right());
        return new CompiledExpression.Numeric(base.unit().raised(), at -> {
            Term factor = base.term().apply(at);
            Term times = exponent.term().apply(at);
            if (!times.value().fitsIn(0) || times.value().abs().compareTo(Rational.of(MOST_EXPONENT)) > 0) {
                throw at.refusal(Message.of("formula.refusal.exponent", times.value(), MOST_EXPONENT));
            }
            if (factor.value().signum() == 0 && !times.isPositive()) {
                throw at.refusal(Message.of(
                        "formula.refusal.divisionByZero", binary.left().span().in(text)));
            }
            return new Term.Operation(Operator.POWER, List.of(factor, times));
        });
    }

    private CompiledExpression comparison(Expression.Binary binary, Operator operator) {
        CompiledExpression left = compile(binary.left());
        CompiledExpression right = compile(binary.right());
        if (left instanceof CompiledExpression.Numeric first && right instanceof CompiledExpression.Numeric second) {
            sharedUnit(first.unit(), second.unit(), binary);
            return new CompiledExpression.Test(at -> new Term.Operation(
                    operator, List.of(first.term().apply(at), second.term().apply(at))));
        }
        boolean wantsEqual = operator == Operator.EQUAL;
        if (!wantsEqual && operator != Operator.NOT_EQUAL) {
            throw error(
                    left instanceof CompiledExpression.Numeric ? binary.right() : binary.left(),
                    "formula.error.numberNeeded");
        }
        if (left instanceof CompiledExpression.Text first && right instanceof CompiledExpression.Text second) {
            checkChoice(first, binary.right());
            checkChoice(second, binary.left());
            return CompiledExpression.Test.of(at ->
                    wantsEqual == isSame(first.text().apply(at), second.text().apply(at)));
        }
        if (left instanceof CompiledExpression.Test first && right instanceof CompiledExpression.Test second) {
            return CompiledExpression.Test.of(at -> wantsEqual
                    == (first.term().apply(at).isPositive()
                            == second.term().apply(at).isPositive()));
        }
        throw error(binary, "formula.error.unlike");
    }

    /** A misspelt choice would make a test false for every item. */
    private void checkChoice(CompiledExpression.Text choice, Expression other) {
        if (other instanceof Expression.TextLiteral literal
                && !choice.choices().isEmpty()
                && choice.choices().stream().noneMatch(code -> isSame(code, literal.text()))) {
            doubt(other, Message.of("formula.doubt.choice", literal.text(), choice.choices()));
        }
    }

    private static boolean isSame(String one, String other) {
        return LenientNameMatcher.fold(one).equals(LenientNameMatcher.fold(other));
    }

    private void grow(int parts, Expression where) {
        size += parts;
        if (size > RuleFormulasCompiler.MOST_PARTS) {
            throw new FormulaException(where.span(), "formula.error.tooLarge", RuleFormulasCompiler.MOST_PARTS);
        }
    }
}
