package pl.tariffworkbench.domain.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import pl.tariffworkbench.domain.formula.CompiledFormula.Part;
import pl.tariffworkbench.domain.formula.UnitDimension.Base;
import pl.tariffworkbench.domain.formula.syntax.FormulaException;
import pl.tariffworkbench.domain.formula.syntax.ParsedFormula;
import pl.tariffworkbench.domain.formula.syntax.TextSpan;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.InputDefinition;

/** Compiles the formulas that one version gives one rule. */
public final class RuleFormulasCompiler {

    /**
     * The most operands and signs in a formula with its named quantities written out. It bounds the digits of an exact
     * result.
     */
    public static final int MOST_PARTS = 2_000;

    /** The longest chain of named quantities that use each other. */
    public static final int MOST_LEVELS = 10;

    private static final ParsedFormula ALWAYS = ParsedFormula.of("TRUE");

    private final FormulaVocabulary vocabulary;
    private final Map<String, Part> quantities = new HashMap<>();

    /** The quantities being compiled, each using the next. */
    private final List<String> inProgress = new ArrayList<>();

    public RuleFormulasCompiler(FormulaVocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    public FormulaVocabulary vocabulary() {
        return vocabulary;
    }

    public FormulaDiagnosis diagnose(FormulaDefinition formula) {
        return diagnosis(() -> body(formula));
    }

    /** A blank condition has no problems. */
    public FormulaDiagnosis diagnoseCondition(ParsedFormula condition) {
        return diagnosis(() -> condition(condition));
    }

    /**
     * The test of whether an input applies. A condition with an error counts as true, so that the input is never lost.
     */
    public Predicate<Inputs> conditionOf(InputDefinition input) {
        FormulaDefinition named = FormulaDefinition.charge(input.id(), "", input.title(), "");
        try {
            Part condition = condition(input.condition());
            return inputs -> condition.holds(
                    new FormulaEvaluation(named, inputs, new QuantityValuesForFormulas(), inputs.tariff(), null, null));
        } catch (FormulaException broken) {
            return inputs -> true;
        }
    }

    /** Throws the first error. */
    CompiledFormula compile(FormulaDefinition formula) {
        return new CompiledFormula(formula, condition(formula.condition()), body(formula));
    }

    private Part condition(ParsedFormula text) {
        return new ExpressionCompiler(this, text.isBlank() ? ALWAYS : text).asTest();
    }

    private Part body(FormulaDefinition formula) {
        ExpressionCompiler compiler = new ExpressionCompiler(this, formula.expression());
        if (formula.role() == FormulaDefinition.Role.REQUIREMENT) {
            return compiler.asTest();
        }
        boolean isQuantity = formula.role() == FormulaDefinition.Role.QUANTITY;
        inProgress.add(isQuantity ? formula.symbol() : "");
        try {
            return compiler.asAmount(
                    isQuantity ? InferredExpressionUnit.of(formula.unit()) : unitOfCharge(formula), formula.unit());
        } finally {
            inProgress.remove(inProgress.size() - 1);
        }
    }

    /** A named quantity, as another formula uses it. Its errors are shown at the place of use. */
    Part quantity(FormulaDefinition formula, TextSpan use) {
        String symbol = formula.symbol();
        Part known = quantities.get(symbol);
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
        try {
            Part body = body(formula);
            quantities.put(symbol, body);
            return body;
        } catch (FormulaException e) {
            throw new FormulaException(
                    use, "formula.error.inQuantity", symbol, e.problem().message());
        }
    }

    /**
     * The unit that a charge must have: złoty. A monthly charge may also be in złoty per month, since its billing
     * period is one month.
     */
    private static InferredExpressionUnit unitOfCharge(FormulaDefinition charge) {
        UnitDimension zloty = Base.ZLOTY.unit();
        return charge.billing() == FormulaDefinition.Billing.MONTH
                ? InferredExpressionUnit.of(zloty, Base.ZLOTY.per(Base.MONTH))
                : InferredExpressionUnit.of(zloty);
    }

    private static FormulaDiagnosis diagnosis(Supplier<Part> compilation) {
        try {
            return new FormulaDiagnosis(Optional.empty(), compilation.get().doubts());
        } catch (FormulaException e) {
            return new FormulaDiagnosis(Optional.of(e.problem()), List.of());
        }
    }
}
