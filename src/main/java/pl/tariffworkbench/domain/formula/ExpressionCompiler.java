package pl.tariffworkbench.domain.formula;

import static pl.tariffworkbench.domain.value.LenientNameMatcher.same;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.TermOperator;
import pl.tariffworkbench.domain.formula.CompiledExpression.Numeric;
import pl.tariffworkbench.domain.formula.CompiledExpression.Test;
import pl.tariffworkbench.domain.formula.CompiledExpression.Text;
import pl.tariffworkbench.domain.formula.CompiledFormula.Part;
import pl.tariffworkbench.domain.formula.syntax.Expression;
import pl.tariffworkbench.domain.formula.syntax.Expression.Sign;
import pl.tariffworkbench.domain.formula.syntax.FormulaException;
import pl.tariffworkbench.domain.formula.syntax.FormulaProblem;
import pl.tariffworkbench.domain.formula.syntax.ParsedFormula;
import pl.tariffworkbench.domain.formula.syntax.TextSpan;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Looks up the names of one formula's text, and checks its types and units. It throws on an error, and collects doubts
 * (warnings about probable mistakes).
 */
final class ExpressionCompiler {

    private static final int MOST_EXPONENT = 50;

    private final RuleFormulasCompiler rule;
    private final ParsedFormula text;
    private final FormulaTableLookups tables;
    private final List<FormulaProblem> doubts = new ArrayList<>();
    private final List<Field<?>> inputsUsed = new ArrayList<>();

    /** The number of parts so far, with each named quantity written out. */
    private int size;

    ExpressionCompiler(RuleFormulasCompiler rule, ParsedFormula text) {
        this.rule = rule;
        this.text = text;
        this.tables = new FormulaTableLookups(rule.vocabulary());
    }

    Part asTest() {
        return finished(test(text.expression()).term());
    }

    /**
     * Compiles the text as a number. A result that is not in the wanted unit is a doubt, whose message names {@code
     * unit}.
     */
    Part asAmount(InferredExpressionUnit wanted, Unit unit) {
        Numeric amount = number(text.expression());
        if (amount.unit().sharedWith(wanted).isEmpty()) {
            doubts.add(new FormulaProblem(
                    new TextSpan(0, text.text().length()), amount.unit().whyNot(wanted, unit)));
        }
        return finished(amount.term());
    }

    Numeric number(Expression expression) {
        if (compile(expression) instanceof Numeric number) {
            return number;
        }
        throw error(expression, "formula.error.numberNeeded");
    }

    Test test(Expression expression) {
        if (compile(expression) instanceof Test test) {
            return test;
        }
        throw error(expression, "formula.error.testNeeded");
    }

    CompiledExpression compile(Expression expression) {
        grow(1, expression);
        if (expression instanceof Expression.NumberLiteral literal) {
            Term constant = new Term.Constant(literal.number());
            return new Numeric(InferredExpressionUnit.ofNumber(literal.number()), at -> constant);
        }
        if (expression instanceof Expression.TextLiteral literal) {
            return new Text(List.of(), at -> literal.text());
        }
        if (expression instanceof Expression.Reference reference) {
            return named(reference);
        }
        if (expression instanceof Expression.Negation negation) {
            Numeric operand = number(negation.operand());
            return new Numeric(operand.unit(), operand.term().andThen(Term::negate));
        }
        if (expression instanceof Expression.Percent percent) {
            Numeric operand = number(percent.operand());
            return new Numeric(operand.unit().percent(), operand.term().andThen(Term::percent));
        }
        if (expression instanceof Expression.Binary binary) {
            return binary(binary);
        }
        return new FunctionCallCompiler(this, tables, (Expression.Call) expression).compile();
    }

    FormulaName find(Expression.Reference reference) {
        return rule.vocabulary().find(reference);
    }

    /** The unit of two operands that are added or compared. If they have none in common, that is a doubt. */
    InferredExpressionUnit sharedUnit(InferredExpressionUnit left, InferredExpressionUnit right, Expression where) {
        return left.sharedWith(right).orElseGet(() -> {
            doubt(where, left.whyNotWith(right));
            return InferredExpressionUnit.UNKNOWN;
        });
    }

    private void doubt(Expression where, Message message) {
        doubts.add(new FormulaProblem(where.span(), message));
    }

    /** An error whose message quotes the part at fault. */
    FormulaException error(Expression where, String key) {
        return new FormulaException(where.span(), key, where.span().in(text.text()));
    }

    private Part finished(Function<FormulaEvaluation, Term> term) {
        return new Part(term, List.copyOf(doubts), inputsUsed, size);
    }

    private CompiledExpression named(Expression.Reference reference) {
        FormulaName name = find(reference);
        InferredExpressionUnit unit = InferredExpressionUnit.of(name.unit());
        if (name instanceof FormulaName.Defined defined) {
            Part body = rule.quantity(defined.formula(), reference.span());
            grow(body.size(), reference);
            return new Numeric(unit, at -> at.namedStep(name, body.term()));
        }
        if (name instanceof QuantityForFormulas quantity) {
            return new Numeric(unit, at -> at.exposed(quantity));
        }
        if (name instanceof FormulaName.OfInput input) {
            inputsUsed.add(input.field());
            return input(input, unit);
        }
        if (name instanceof FormulaName.General general) {
            return new Numeric(unit, at -> at.figure(name.symbol(), general.cell()));
        }
        if (name instanceof FormulaName.Column column) {
            return tables.read(column, tables.impliedRow(column, reference.span()));
        }
        return FormulaCalendarFunctions.of(((FormulaName.Calendar) name).function());
    }

    private CompiledExpression input(FormulaName.OfInput name, InferredExpressionUnit unit) {
        Field<?> field = name.field();
        return switch (field.kind().type()) {
            case NUMBER -> new Numeric(unit, at -> at.number(name));
            case FLAG ->
                Test.of(at -> at.inputs().find(field).map(Boolean.class::cast).orElse(false));
            case CHOICE -> new Text(rule.vocabulary().choicesOf(field), at -> at.choice(field));
            case TEXT, DAY, MONTH, MOMENT, GROUP, LIST, MAP ->
                throw new IllegalArgumentException("No formula can name the input " + field.name());
        };
    }

    private CompiledExpression binary(Expression.Binary binary) {
        return switch (binary.sign()) {
            case PLUS, MINUS, TIMES, DIVIDED -> arithmetic(binary);
            case POWER -> power(binary);
            case EQUAL -> comparison(binary, TermOperator.EQUAL);
            case NOT_EQUAL -> comparison(binary, TermOperator.NOT_EQUAL);
            case LESS -> comparison(binary, TermOperator.LESS);
            case LESS_OR_EQUAL -> comparison(binary, TermOperator.LESS_OR_EQUAL);
            case GREATER -> comparison(binary, TermOperator.GREATER);
            case GREATER_OR_EQUAL -> comparison(binary, TermOperator.GREATER_OR_EQUAL);
        };
    }

    private CompiledExpression arithmetic(Expression.Binary binary) {
        Numeric left = number(binary.left());
        Numeric right = number(binary.right());
        if (binary.sign() == Sign.DIVIDED) {
            return quotient(left, right, binary.right());
        }
        if (binary.sign() == Sign.TIMES) {
            return new Numeric(
                    left.unit().times(right.unit()), at -> left.evaluate(at).times(right.evaluate(at)));
        }
        BinaryOperator<Term> operation = binary.sign() == Sign.PLUS ? Term::plus : Term::minus;
        return new Numeric(
                sharedUnit(left.unit(), right.unit(), binary),
                at -> operation.apply(left.evaluate(at), right.evaluate(at)));
    }

    private CompiledExpression quotient(Numeric left, Numeric right, Expression divisorText) {
        if (divisorText instanceof Expression.NumberLiteral literal
                && literal.number().signum() == 0) {
            throw error(divisorText, "formula.error.divisionByZero");
        }
        return new Numeric(left.unit().dividedBy(right.unit()), at -> {
            Term dividend = left.evaluate(at);
            Term divisor = right.evaluate(at);
            if (divisor.value().signum() == 0) {
                throw divisionByZero(divisorText, at);
            }
            return dividend.dividedBy(divisor);
        });
    }

    /**
     * Only a whole exponent keeps the result exact. For the size limit, the base counts as if it were repeated for the
     * largest exponent.
     */
    private CompiledExpression power(Expression.Binary binary) {
        int before = size;
        Numeric base = number(binary.left());
        grow((size - before) * MOST_EXPONENT, binary);
        Numeric exponent = number(binary.right());
        return new Numeric(base.unit().raised(), at -> {
            Term factor = base.evaluate(at);
            Term times = exponent.evaluate(at);
            if (!times.value().fitsIn(0) || times.value().abs().compareTo(Rational.of(MOST_EXPONENT)) > 0) {
                throw at.refusal("formula.refusal.exponent", times.value(), MOST_EXPONENT);
            }
            if (factor.value().signum() == 0 && !times.isPositive()) {
                throw divisionByZero(binary.left(), at);
            }
            return new Term.Operation(TermOperator.POWER, List.of(factor, times));
        });
    }

    private RefusalException divisionByZero(Expression divisor, FormulaEvaluation at) {
        return at.refusal("formula.refusal.divisionByZero", divisor.span().in(text.text()));
    }

    private CompiledExpression comparison(Expression.Binary binary, TermOperator operator) {
        CompiledExpression left = compile(binary.left());
        CompiledExpression right = compile(binary.right());
        if (left instanceof Numeric first && right instanceof Numeric second) {
            sharedUnit(first.unit(), second.unit(), binary);
            return new Test(at -> new Term.Operation(operator, List.of(first.evaluate(at), second.evaluate(at))));
        }
        boolean wantsEqual = operator == TermOperator.EQUAL;
        if (!wantsEqual && operator != TermOperator.NOT_EQUAL) {
            throw error(left instanceof Numeric ? binary.right() : binary.left(), "formula.error.numberNeeded");
        }
        if (left instanceof Text first && right instanceof Text second) {
            checkChoice(first, binary.right());
            checkChoice(second, binary.left());
            return Test.of(at ->
                    wantsEqual == same(first.text().apply(at), second.text().apply(at)));
        }
        if (left instanceof Test first && right instanceof Test second) {
            return Test.of(at -> wantsEqual == (first.holds(at) == second.holds(at)));
        }
        throw error(binary, "formula.error.unlike");
    }

    /** Warns of a text that is not one of the choices. A misspelt choice would make a test false for every item. */
    private void checkChoice(Text choice, Expression other) {
        if (other instanceof Expression.TextLiteral literal
                && !choice.choices().isEmpty()
                && choice.choices().stream().noneMatch(code -> same(code, literal.text()))) {
            doubt(other, Message.of("formula.doubt.choice", literal.text(), choice.choices()));
        }
    }

    private void grow(int parts, Expression where) {
        size += parts;
        if (size > RuleFormulasCompiler.MOST_PARTS) {
            throw new FormulaException(where.span(), "formula.error.tooLarge", RuleFormulasCompiler.MOST_PARTS);
        }
    }
}
