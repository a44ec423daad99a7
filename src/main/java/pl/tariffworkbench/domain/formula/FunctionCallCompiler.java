package pl.tariffworkbench.domain.formula;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.domain.calculation.Operator;
import pl.tariffworkbench.domain.calculation.Rounding;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.formula.syntax.Expression;
import pl.tariffworkbench.domain.formula.syntax.FormulaException;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/** Compiles one call of a function. The parser has checked the number of its arguments. */
record FunctionCallCompiler(ExpressionCompiler compiler, Expression.Call call) {

    private static final int MOST_PLACES = 10;

    CompiledExpression compile() {
        return switch (call.function()) {
            case IF -> conditional();
            case AND -> combination(Operator.AND);
            case OR -> combination(Operator.OR);
            case NOT ->
                new CompiledExpression.Test(compiler.test(argument(0)).term().andThen(LogicalTerms::not));
            case TRUE -> CompiledExpression.Test.of(at -> true);
            case FALSE -> CompiledExpression.Test.of(at -> false);
            case ISBLANK -> isBlank();
            case MIN -> overAll(Operator.MINIMUM);
            case MAX -> overAll(Operator.MAXIMUM);
            case SUM -> overAll(Operator.SUM);
            case ABS -> overAll(Operator.ABSOLUTE);
            case ROUND -> rounded(Rounding.NEAREST);
            case ROUNDUP -> rounded(Rounding.UP);
            case ROUNDDOWN -> rounded(Rounding.DOWN);
            case INDEX -> index();
            case LOOKUP -> banded(false);
            case BAND -> banded(true);
            case FEES -> new CompiledExpression.Numeric(InferredUnit.of(Unit.PLN), FormulaEvaluation::fees);
            case HOURS, DAYS, MONTHS, WHOLEMONTHS, MONTH, YEAR, MONTHDAYS, MONTHHOURS, YEARDAYS, YEARHOURS ->
                FormulaCalendarFunctions.of(call.function());
        };
    }

    /** With two arguments, a number is otherwise zero. */
    private CompiledExpression conditional() {
        Function<FormulaEvaluation, Term> test = compiler.test(argument(0)).term();
        CompiledExpression ifTrue = compiler.compile(argument(1));
        CompiledExpression ifFalse = compiler.compile(
                call.arguments().size() > 2 ? argument(2) : new Expression.NumberLiteral(call.span(), BigDecimal.ZERO));
        if (ifTrue instanceof CompiledExpression.Numeric first
                && ifFalse instanceof CompiledExpression.Numeric second) {
            return new CompiledExpression.Numeric(
                    compiler.sharedUnit(first.unit(), second.unit(), call),
                    at -> LogicalTerms.choose(
                            test.apply(at),
                            () -> first.term().apply(at),
                            () -> second.term().apply(at)));
        }
        if (ifTrue instanceof CompiledExpression.Text first && ifFalse instanceof CompiledExpression.Text second) {
            return new CompiledExpression.Text(
                    List.of(),
                    at -> (test.apply(at).isPositive() ? first : second).text().apply(at));
        }
        if (ifTrue instanceof CompiledExpression.Test first && ifFalse instanceof CompiledExpression.Test second) {
            return new CompiledExpression.Test(
                    at -> (test.apply(at).isPositive() ? first : second).term().apply(at));
        }
        throw compiler.error(call, "formula.error.unlike");
    }

    private CompiledExpression combination(Operator operator) {
        List<CompiledExpression.Test> tests =
                call.arguments().stream().map(compiler::test).toList();
        return new CompiledExpression.Test(at -> LogicalTerms.combine(operator, tests, at));
    }

    private CompiledExpression isBlank() {
        FormulaName name = argument(0) instanceof Expression.Reference reference ? compiler.find(reference) : null;
        if (name instanceof FormulaName.OfInput input) {
            return CompiledExpression.Test.of(
                    at -> at.inputs().find(input.field()).isEmpty());
        }
        if (name instanceof FormulaName.Column column) {
            Function<FormulaEvaluation, TariffCellAddress> place =
                    compiler.tables().implied(column, argument(0).span());
            return CompiledExpression.Test.of(
                    at -> at.tariff().version().cell(place.apply(at)).isEmpty());
        }
        throw compiler.error(argument(0), "formula.error.neverBlank");
    }

    private CompiledExpression overAll(Operator operator) {
        List<CompiledExpression.Numeric> operands =
                call.arguments().stream().map(compiler::number).toList();
        InferredUnit unit = operands.stream()
                .map(CompiledExpression.Numeric::unit)
                .reduce((first, second) -> compiler.sharedUnit(first, second, call))
                .orElseThrow();
        return new CompiledExpression.Numeric(
                unit,
                at -> new Term.Operation(
                        operator,
                        operands.stream()
                                .map(operand -> operand.term().apply(at))
                                .toList()));
    }

    private CompiledExpression rounded(Rounding rounding) {
        CompiledExpression.Numeric operand = compiler.number(argument(0));
        CompiledExpression.Numeric places = compiler.number(argument(1));
        return new CompiledExpression.Numeric(operand.unit(), at -> {
            Term count = places.term().apply(at);
            Rational value = count.value();
            if (!value.fitsIn(0) || value.abs().compareTo(Rational.of(MOST_PLACES)) > 0) {
                throw at.refusal(Message.of("formula.refusal.places", value, MOST_PLACES));
            }
            return new Term.Rounded(operand.term().apply(at), count, rounding);
        });
    }

    private CompiledExpression index() {
        FormulaName.Column column = column(0);
        CompiledExpression row = compiler.compile(argument(1));
        if (argument(1) instanceof Expression.TextLiteral literal
                && FormulaTableLookups.rowNamed(column.table(), literal.text()).isEmpty()) {
            throw new FormulaException(
                    literal.span(), "formula.refusal.noRow", column.table().title(), literal.text());
        }
        if (row instanceof CompiledExpression.Text name) {
            return FormulaTableLookups.read(column, compiler.tables().named(column, name));
        }
        if (row instanceof CompiledExpression.Numeric number) {
            return FormulaTableLookups.read(column, compiler.tables().numbered(column, number));
        }
        throw compiler.error(argument(1), "formula.error.numberNeeded");
    }

    private CompiledExpression banded(boolean upper) {
        CompiledExpression.Numeric amount = compiler.number(argument(0));
        FormulaName.Column limits = column(1);
        FormulaName.Column values = column(2);
        if (limits.column().type() != TariffColumn.Type.NUMBER) {
            throw compiler.error(argument(1), "formula.error.numberNeeded");
        }
        if (!limits.table().id().equals(values.table().id())) {
            throw compiler.error(argument(2), "formula.error.otherTable");
        }
        compiler.sharedUnit(amount.unit(), FormulaTableLookups.unitOf(limits), call);
        return FormulaTableLookups.read(values, compiler.tables().banded(amount, limits, values, upper));
    }

    private FormulaName.Column column(int position) {
        if (argument(position) instanceof Expression.Reference reference
                && compiler.find(reference) instanceof FormulaName.Column column) {
            return column;
        }
        throw compiler.error(argument(position), "formula.error.columnNeeded");
    }

    private Expression argument(int position) {
        return call.arguments().get(position);
    }
}
