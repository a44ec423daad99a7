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
import pl.tariffworkbench.domain.tariff.CellAddress;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Spelling;

/** Looks up the names of one formula's text, and checks its types and units. Errors throw, and doubts are collected. */
final class ExpressionCompiler {

    private static final int MOST_EXPONENT = 50;

    private final RuleCompiler rule;
    private final String text;
    private final TableLookups tables;
    private final List<FormulaProblem> doubts = new ArrayList<>();
    private final List<Field<?>> inputsUsed = new ArrayList<>();
    private int size;

    ExpressionCompiler(RuleCompiler rule, FormulaText text) {
        this.rule = rule;
        this.text = text.text();
        this.tables = new TableLookups(rule.vocabulary());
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

    TableLookups tables() {
        return tables;
    }

    Operand.Numeric number(Expression expression) {
        if (compile(expression) instanceof Operand.Numeric number) {
            return number;
        }
        throw error(expression, "formula.error.numberNeeded");
    }

    Operand.Test test(Expression expression) {
        if (compile(expression) instanceof Operand.Test test) {
            return test;
        }
        throw error(expression, "formula.error.testNeeded");
    }

    Operand compile(Expression expression) {
        grow(1, expression);
        if (expression instanceof Expression.NumberLiteral literal) {
            Term constant = new Term.Constant(literal.number());
            return new Operand.Numeric(InferredUnit.ofNumber(literal.number()), at -> constant);
        }
        if (expression instanceof Expression.TextLiteral literal) {
            return new Operand.Text(List.of(), at -> literal.text());
        }
        if (expression instanceof Expression.Reference reference) {
            return named(reference);
        }
        if (expression instanceof Expression.Negation negation) {
            Operand.Numeric operand = number(negation.operand());
            return new Operand.Numeric(operand.unit(), operand.term().andThen(Term::negate));
        }
        if (expression instanceof Expression.Percent percent) {
            Operand.Numeric operand = number(percent.operand());
            return new Operand.Numeric(operand.unit().percent(), operand.term().andThen(Term::percent));
        }
        if (expression instanceof Expression.Binary binary) {
            return binary(binary);
        }
        return new CallCompiler(this, (Expression.Call) expression).compile();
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

    private Operand named(Expression.Reference reference) {
        FormulaName name = find(reference);
        if (name instanceof FormulaName.Defined defined) {
            RuleCompiler.NamedStep step = rule.quantity(defined.formula(), reference.span());
            grow(step.size(), reference);
            return step.operand();
        }
        if (name instanceof FormulaName.Exposed exposed) {
            return new Operand.Numeric(InferredUnit.of(name.unit()), at -> at.exposed(exposed.quantity()));
        }
        if (name instanceof FormulaName.OfInput input) {
            inputsUsed.add(input.field());
            return InputOperands.of(input, rule.vocabulary());
        }
        if (name instanceof FormulaName.General general) {
            CellAddress cell = new CellAddress(Figures.GENERAL, general.row().id(), Figures.VALUE);
            return new Operand.Numeric(
                    InferredUnit.of(name.unit()), at -> TableLookups.figure(name.spelling(), cell, at));
        }
        if (name instanceof FormulaName.Column column) {
            return TableLookups.read(column, tables.implied(column, reference.span()));
        }
        return CalendarFacts.of(((FormulaName.Calendar) name).function());
    }

    private Operand binary(Expression.Binary binary) {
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

    private Operand arithmetic(Expression.Binary binary) {
        Operand.Numeric left = number(binary.left());
        Operand.Numeric right = number(binary.right());
        if (binary.sign() == Sign.DIVIDED) {
            return quotient(left, right, binary.right());
        }
        if (binary.sign() == Sign.TIMES) {
            return new Operand.Numeric(
                    left.unit().times(right.unit()),
                    at -> left.term().apply(at).times(right.term().apply(at)));
        }
        BinaryOperator<Term> operation = binary.sign() == Sign.PLUS ? Term::plus : Term::minus;
        return new Operand.Numeric(
                sharedUnit(left.unit(), right.unit(), binary),
                at -> operation.apply(left.term().apply(at), right.term().apply(at)));
    }

    private Operand quotient(Operand.Numeric left, Operand.Numeric right, Expression divisorText) {
        if (divisorText instanceof Expression.NumberLiteral literal
                && literal.number().signum() == 0) {
            throw error(divisorText, "formula.error.divisionByZero");
        }
        return new Operand.Numeric(left.unit().dividedBy(right.unit()), at -> {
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
    private Operand power(Expression.Binary binary) {
        int before = size;
        Operand.Numeric base = number(binary.left());
        grow((size - before) * MOST_EXPONENT, binary);
        Operand.Numeric exponent = number(binary.right());
        return new Operand.Numeric(base.unit().raised(), at -> {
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

    private Operand comparison(Expression.Binary binary, Operator operator) {
        Operand left = compile(binary.left());
        Operand right = compile(binary.right());
        if (left instanceof Operand.Numeric first && right instanceof Operand.Numeric second) {
            sharedUnit(first.unit(), second.unit(), binary);
            return new Operand.Test(at -> new Term.Operation(
                    operator, List.of(first.term().apply(at), second.term().apply(at))));
        }
        boolean wantsEqual = operator == Operator.EQUAL;
        if (!wantsEqual && operator != Operator.NOT_EQUAL) {
            throw error(left instanceof Operand.Numeric ? binary.right() : binary.left(), "formula.error.numberNeeded");
        }
        if (left instanceof Operand.Text first && right instanceof Operand.Text second) {
            checkChoice(first, binary.right());
            checkChoice(second, binary.left());
            return Operand.Test.of(at ->
                    wantsEqual == isSame(first.text().apply(at), second.text().apply(at)));
        }
        if (left instanceof Operand.Test first && right instanceof Operand.Test second) {
            return Operand.Test.of(at -> wantsEqual
                    == (first.term().apply(at).isPositive()
                            == second.term().apply(at).isPositive()));
        }
        throw error(binary, "formula.error.unlike");
    }

    /** A misspelt choice would make a test false for every item. */
    private void checkChoice(Operand.Text choice, Expression other) {
        if (other instanceof Expression.TextLiteral literal
                && !choice.choices().isEmpty()
                && choice.choices().stream().noneMatch(code -> isSame(code, literal.text()))) {
            doubt(other, Message.of("formula.doubt.choice", literal.text(), choice.choices()));
        }
    }

    private static boolean isSame(String one, String other) {
        return Spelling.fold(one).equals(Spelling.fold(other));
    }

    private void grow(int parts, Expression where) {
        size += parts;
        if (size > RuleCompiler.MOST_PARTS) {
            throw new FormulaException(where.span(), "formula.error.tooLarge", RuleCompiler.MOST_PARTS);
        }
    }
}
