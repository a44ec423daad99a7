package pl.tariffworkbench.domain.formula;

import java.math.BigDecimal;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Rounding;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.TermOperator;
import pl.tariffworkbench.domain.formula.CompiledExpression.Numeric;
import pl.tariffworkbench.domain.formula.CompiledExpression.Test;
import pl.tariffworkbench.domain.formula.CompiledExpression.Text;
import pl.tariffworkbench.domain.formula.FormulaName.Column;
import pl.tariffworkbench.domain.formula.FormulaTableLookups.RowChoice;
import pl.tariffworkbench.domain.formula.syntax.Expression;
import pl.tariffworkbench.domain.formula.syntax.FormulaException;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/** Compiles one call of a function. The parser has checked the number of its arguments. */
record FunctionCallCompiler(ExpressionCompiler compiler, FormulaTableLookups tables, Expression.Call call) {

    private static final int MOST_PLACES = 10;

    CompiledExpression compile() {
        return switch (call.function()) {
            case IF -> conditional();
            case AND -> combination(TermOperator.AND);
            case OR -> combination(TermOperator.OR);
            case NOT -> new Test(compiler.test(argument(0)).term().andThen(LogicalTerms::not));
            case TRUE -> Test.of(at -> true);
            case FALSE -> Test.of(at -> false);
            case ISBLANK -> isBlank();
            case MIN -> overAll(TermOperator.MINIMUM);
            case MAX -> overAll(TermOperator.MAXIMUM);
            case SUM -> overAll(TermOperator.SUM);
            case ABS -> overAll(TermOperator.ABSOLUTE);
            case ROUND -> rounded(Rounding.NEAREST);
            case ROUNDUP -> rounded(Rounding.UP);
            case ROUNDDOWN -> rounded(Rounding.DOWN);
            case INDEX -> index();
            case LOOKUP -> banded(false);
            case BAND -> banded(true);
            case FEES -> new Numeric(InferredExpressionUnit.of(Unit.PLN), FormulaEvaluation::fees);
            case HOURS, DAYS, MONTHS, WHOLEMONTHS, MONTH, YEAR, MONTHDAYS, MONTHHOURS, YEARDAYS, YEARHOURS ->
                FormulaCalendarFunctions.of(call.function());
        };
    }

    /** Compiles IF. Without a third argument, a false test gives zero. */
    private CompiledExpression conditional() {
        Test test = compiler.test(argument(0));
        CompiledExpression ifTrue = compiler.compile(argument(1));
        CompiledExpression ifFalse = compiler.compile(
                call.arguments().size() > 2 ? argument(2) : new Expression.NumberLiteral(call.span(), BigDecimal.ZERO));
        if (ifTrue instanceof Numeric first && ifFalse instanceof Numeric second) {
            return new Numeric(
                    compiler.sharedUnit(first.unit(), second.unit(), call),
                    at -> LogicalTerms.choose(
                            test.term().apply(at), () -> first.evaluate(at), () -> second.evaluate(at)));
        }
        if (ifTrue instanceof Text first && ifFalse instanceof Text second) {
            return new Text(
                    List.of(), at -> (test.holds(at) ? first : second).text().apply(at));
        }
        if (ifTrue instanceof Test first && ifFalse instanceof Test second) {
            return new Test(at -> (test.holds(at) ? first : second).term().apply(at));
        }
        throw compiler.error(call, "formula.error.unlike");
    }

    private CompiledExpression combination(TermOperator operator) {
        List<Test> tests = call.arguments().stream().map(compiler::test).toList();
        return new Test(at -> LogicalTerms.combine(operator, tests, at));
    }

    private CompiledExpression isBlank() {
        FormulaName name = argument(0) instanceof Expression.Reference reference ? compiler.find(reference) : null;
        if (name instanceof FormulaName.OfInput input) {
            return Test.of(at -> at.inputs().find(input.field()).isEmpty());
        }
        if (name instanceof Column column) {
            RowChoice row = tables.impliedRow(column, argument(0).span());
            return Test.of(at ->
                    at.tariff().version().cell(tables.address(column, row, at)).isEmpty());
        }
        throw compiler.error(argument(0), "formula.error.neverBlank");
    }

    private CompiledExpression overAll(TermOperator operator) {
        List<Numeric> operands = call.arguments().stream().map(compiler::number).toList();
        InferredExpressionUnit unit = operands.stream()
                .map(Numeric::unit)
                .reduce((first, second) -> compiler.sharedUnit(first, second, call))
                .orElseThrow();
        return new Numeric(unit, at -> {
            List<Term> terms =
                    operands.stream().map(operand -> operand.evaluate(at)).toList();
            return new Term.Operation(operator, terms);
        });
    }

    private CompiledExpression rounded(Rounding rounding) {
        Numeric operand = compiler.number(argument(0));
        Numeric places = compiler.number(argument(1));
        return new Numeric(operand.unit(), at -> {
            Term count = places.evaluate(at);
            Rational value = count.value();
            if (!value.fitsIn(0) || value.abs().compareTo(Rational.of(MOST_PLACES)) > 0) {
                throw at.refusal("formula.refusal.places", value, MOST_PLACES);
            }
            return new Term.Rounded(operand.evaluate(at), count, rounding);
        });
    }

    private CompiledExpression index() {
        Column column = column(0);
        CompiledExpression row = compiler.compile(argument(1));
        if (argument(1) instanceof Expression.TextLiteral literal
                && FormulaTableLookups.rowNamed(column.table(), literal.text()).isEmpty()) {
            throw new FormulaException(
                    literal.span(), "formula.refusal.noRow", column.table().title(), literal.text());
        }
        if (row instanceof Text name) {
            return tables.read(column, tables.namedRow(column, name));
        }
        if (row instanceof Numeric number) {
            return tables.read(column, tables.numberedRow(column, number));
        }
        throw compiler.error(argument(1), "formula.error.numberNeeded");
    }

    private CompiledExpression banded(boolean upper) {
        Numeric amount = compiler.number(argument(0));
        Column limits = column(1);
        Column values = column(2);
        if (limits.column().type() != TariffColumn.Type.NUMBER) {
            throw compiler.error(argument(1), "formula.error.numberNeeded");
        }
        if (!limits.table().id().equals(values.table().id())) {
            throw compiler.error(argument(2), "formula.error.otherTable");
        }
        compiler.sharedUnit(amount.unit(), FormulaTableLookups.unitOf(limits), call);
        return tables.read(values, tables.bandRow(amount, limits, upper));
    }

    private Column column(int position) {
        if (argument(position) instanceof Expression.Reference reference
                && compiler.find(reference) instanceof Column column) {
            return column;
        }
        throw compiler.error(argument(position), "formula.error.columnNeeded");
    }

    private Expression argument(int position) {
        return call.arguments().get(position);
    }
}
