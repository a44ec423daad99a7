package pl.tariffworkbench.domain.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.formula.syntax.Expression;
import pl.tariffworkbench.domain.formula.syntax.FormulaException;
import pl.tariffworkbench.domain.formula.syntax.FormulaProblem;
import pl.tariffworkbench.domain.formula.syntax.FormulaText;
import pl.tariffworkbench.domain.formula.syntax.TextSpan;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.tariff.Formula;
import pl.tariffworkbench.domain.tariff.InputDefinition;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;

/** Compiles the formulas that one version gives one rule. */
public final class RuleFormulasCompiler {

    /** The parts of a formula with its named quantities written out. It bounds the digits of an exact result. */
    public static final int MOST_PARTS = 2_000;

    /** Named quantities that use each other in a chain. */
    public static final int MOST_LEVELS = 10;

    /** A named quantity, and the number of parts that it stands for. */
    record NamedStep(CompiledExpression.Numeric operand, int size) {}

    /** A compiled text, with what was noticed in it. */
    record Compiled<T extends CompiledExpression>(
            T operand, List<FormulaProblem> doubts, List<Field<?>> inputsUsed, int size) {}

    private final FormulaVocabulary vocabulary;
    private final Map<String, NamedStep> quantities = new HashMap<>();

    /** The quantities being compiled, each using the next. */
    private final List<String> inProgress = new ArrayList<>();

    public RuleFormulasCompiler(FormulaVocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    public FormulaVocabulary vocabulary() {
        return vocabulary;
    }

    public FormulaDiagnosis diagnose(Formula formula) {
        return diagnosis(
                () -> formula.role() == Formula.Role.REQUIREMENT ? test(formula.expression()) : amount(formula));
    }

    /** A blank condition is sound. */
    public FormulaDiagnosis diagnoseCondition(FormulaText condition) {
        return diagnosis(() -> test(condition.isBlank() ? FormulaText.of("TRUE") : condition));
    }

    /** Whether an input is asked for. A condition with an error in it holds, so that the input is never lost. */
    public Predicate<Inputs> conditionOf(InputDefinition input) {
        Formula named = Formula.charge(input.id(), "", input.title(), "");
        try {
            CompiledExpression.Test test = test(input.condition()).operand();
            return inputs -> test.term()
                    .apply(new FormulaEvaluation(
                            named, inputs, new QuantityValuesForFormulas(), inputs.tariff(), null, null))
                    .isPositive();
        } catch (FormulaException broken) {
            return inputs -> true;
        }
    }

    Compiled<CompiledExpression.Test> test(FormulaText text) {
        ExpressionCompiler compiler = new ExpressionCompiler(this, text);
        CompiledExpression.Test test = compiler.test(text.expression());
        return new Compiled<>(test, compiler.doubts(), compiler.inputsUsed(), compiler.size());
    }

    /** A charge or a quantity, with its result compared with the unit that it should have. */
    Compiled<CompiledExpression.Numeric> amount(Formula formula) {
        boolean isQuantity = formula.role() == Formula.Role.QUANTITY;
        ExpressionCompiler compiler = new ExpressionCompiler(this, formula.expression());
        Expression expression = formula.expression().expression();
        inProgress.add(isQuantity ? formula.symbol() : "");
        try {
            CompiledExpression.Numeric amount = compiler.number(expression);
            InferredUnit wanted = isQuantity ? InferredUnit.of(formula.unit()) : unitOfCharge(formula);
            if (amount.unit().sharedWith(wanted).isEmpty()) {
                TextSpan whole = new TextSpan(0, formula.expression().text().length());
                compiler.doubts().add(new FormulaProblem(whole, amount.unit().whyNot(wanted, nameOf(formula.unit()))));
            }
            return new Compiled<>(amount, compiler.doubts(), compiler.inputsUsed(), compiler.size());
        } finally {
            inProgress.remove(inProgress.size() - 1);
        }
    }

    /** A named quantity, as another formula uses it. Its errors are shown at the place of use. */
    NamedStep quantity(Formula formula, TextSpan use) {
        String symbol = formula.symbol();
        NamedStep known = quantities.get(symbol);
        if (known != null) {
            return known;
        }
        if (inProgress.contains(symbol)) {
            List<String> cycle = new ArrayList<>(inProgress.subList(inProgress.indexOf(symbol), inProgress.size()));
            cycle.add(symbol);
            throw new FormulaException(use, "formula.error.cycle", String.join(" → ", cycle));
        }
        if (inProgress.size() > MOST_LEVELS) {
            throw new FormulaException(use, "formula.error.tooManyLevels", MOST_LEVELS);
        }
        Compiled<CompiledExpression.Numeric> compiled;
        try {
            compiled = amount(formula);
        } catch (FormulaException e) {
            throw new FormulaException(
                    use, "formula.error.inQuantity", symbol, e.problem().message());
        }
        Function<FormulaEvaluation, Term> definition = compiled.operand().term();
        NamedStep step = new NamedStep(
                new CompiledExpression.Numeric(
                        InferredUnit.of(formula.unit()),
                        at -> at.step(
                                symbol, () -> definition.apply(at).named(symbol, formula.unit(), formula.title()))),
                compiled.size());
        quantities.put(symbol, step);
        return step;
    }

    /** A monthly charge may be a monthly rate by itself, since its billing period is one month. */
    private static InferredUnit unitOfCharge(Formula charge) {
        UnitDimension zloty = UnitDimension.Base.ZLOTY.unit();
        return charge.billing() == Formula.Billing.MONTH
                ? InferredUnit.of(zloty, UnitDimension.Base.ZLOTY.per(UnitDimension.Base.MONTH))
                : InferredUnit.of(zloty);
    }

    private static Phrase nameOf(Unit unit) {
        return unit == Unit.NONE ? Message.of("formula.unit.none") : BilingualText.verbatim(unit.code());
    }

    private static FormulaDiagnosis diagnosis(Supplier<Compiled<?>> compilation) {
        try {
            return new FormulaDiagnosis(
                    Optional.empty(), List.copyOf(compilation.get().doubts()));
        } catch (FormulaException e) {
            return new FormulaDiagnosis(Optional.of(e.problem()), List.of());
        }
    }
}
