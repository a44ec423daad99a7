package pl.tariffworkbench.domain.formula;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.domain.calculation.Operator;
import pl.tariffworkbench.domain.calculation.Rounding;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.formula.syntax.Expression;
import pl.tariffworkbench.domain.formula.syntax.FormulaException;
import pl.tariffworkbench.domain.tariff.CellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/** Compiles one call of a function. The parser has checked the number of its arguments. */
record CallCompiler(ExpressionCompiler compiler, Expression.Call call) {

    private static final int MOST_PLACES = 10;

    Operand compile() {
        return switch (call.function()) {
            case IF -> conditional();
            case AND -> combination(Operator.AND);
            case OR -> combination(Operator.OR);
            case NOT -> new Operand.Test(compiler.test(argument(0)).term().andThen(LogicalTerms::not));
            case TRUE -> Operand.Test.of(at -> true);
            case FALSE -> Operand.Test.of(at -> false);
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
            case FEES -> new Operand.Numeric(InferredUnit.of(Unit.PLN), FormulaEvaluation::fees);
            case HOURS, DAYS, MONTHS, WHOLEMONTHS, MONTH, YEAR, MONTHDAYS, MONTHHOURS, YEARDAYS, YEARHOURS ->
                CalendarFacts.of(call.function());
        };
    }

    /** With two arguments, a number is otherwise zero. */
    private Operand conditional() {
        Function<FormulaEvaluation, Term> test = compiler.test(argument(0)).term();
        Operand ifTrue = compiler.compile(argument(1));
        Operand ifFalse = compiler.compile(
                call.arguments().size() > 2 ? argument(2) : new Expression.NumberLiteral(call.span(), BigDecimal.ZERO));
        if (ifTrue instanceof Operand.Numeric first && ifFalse instanceof Operand.Numeric second) {
            return new Operand.Numeric(
                    compiler.sharedUnit(first.unit(), second.unit(), call),
                    at -> LogicalTerms.choose(
                            test.apply(at),
                            () -> first.term().apply(at),
                            () -> second.term().apply(at)));
        }
        if (ifTrue instanceof Operand.Text first && ifFalse instanceof Operand.Text second) {
            return new Operand.Text(
                    List.of(),
                    at -> (test.apply(at).isPositive() ? first : second).text().apply(at));
        }
        if (ifTrue instanceof Operand.Test first && ifFalse instanceof Operand.Test second) {
            return new Operand.Test(
                    at -> (test.apply(at).isPositive() ? first : second).term().apply(at));
        }
        throw compiler.error(call, "formula.error.unlike");
    }

    private Operand combination(Operator operator) {
        List<Operand.Test> tests = call.arguments().stream().map(compiler::test).toList();
        return new Operand.Test(at -> LogicalTerms.combine(operator, tests, at));
    }

    private Operand isBlank() {
        FormulaName name = argument(0) instanceof Expression.Reference reference ? compiler.find(reference) : null;
        if (name instanceof FormulaName.OfInput input) {
            return Operand.Test.of(at -> at.inputs().find(input.field()).isEmpty());
        }
        if (name instanceof FormulaName.Column column) {
            Function<FormulaEvaluation, CellAddress> place =
                    compiler.tables().implied(column, argument(0).span());
            return Operand.Test.of(
                    at -> at.tariff().version().cell(place.apply(at)).isEmpty());
        }
        throw compiler.error(argument(0), "formula.error.neverBlank");
    }

    private Operand overAll(Operator operator) {
        List<Operand.Numeric> operands =
                call.arguments().stream().map(compiler::number).toList();
        InferredUnit unit = operands.stream()
                .map(Operand.Numeric::unit)
                .reduce((first, second) -> compiler.sharedUnit(first, second, call))
                .orElseThrow();
        return new Operand.Numeric(
                unit,
                at -> new Term.Operation(
                        operator,
                        operands.stream()
                                .map(operand -> operand.term().apply(at))
                                .toList()));
    }

    private Operand rounded(Rounding rounding) {
        Operand.Numeric operand = compiler.number(argument(0));
        Operand.Numeric places = compiler.number(argument(1));
        return new Operand.Numeric(operand.unit(), at -> {
            Term count = places.term().apply(at);
            Rational value = count.value();
            if (!value.fitsIn(0) || value.abs().compareTo(Rational.of(MOST_PLACES)) > 0) {
                throw at.refusal(Message.of("formula.refusal.places", value, MOST_PLACES));
            }
            return new Term.Rounded(operand.term().apply(at), count, rounding);
        });
    }

    private Operand index() {
        FormulaName.Column column = column(0);
        Operand row = compiler.compile(argument(1));
        if (argument(1) instanceof Expression.TextLiteral literal
                && TableLookups.rowNamed(column.table(), literal.text()).isEmpty()) {
            throw new FormulaException(
                    literal.span(), "formula.refusal.noRow", column.table().title(), literal.text());
        }
        if (row instanceof Operand.Text name) {
            return TableLookups.read(column, compiler.tables().named(column, name));
        }
        if (row instanceof Operand.Numeric number) {
            return TableLookups.read(column, compiler.tables().numbered(column, number));
        }
        throw compiler.error(argument(1), "formula.error.numberNeeded");
    }

    private Operand banded(boolean upper) {
        Operand.Numeric amount = compiler.number(argument(0));
        FormulaName.Column limits = column(1);
        FormulaName.Column values = column(2);
        if (limits.column().type() != TariffColumn.Type.NUMBER) {
            throw compiler.error(argument(1), "formula.error.numberNeeded");
        }
        if (!limits.table().id().equals(values.table().id())) {
            throw compiler.error(argument(2), "formula.error.otherTable");
        }
        compiler.sharedUnit(amount.unit(), TableLookups.unitOf(limits), call);
        return TableLookups.read(values, compiler.tables().banded(amount, limits, values, upper));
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
