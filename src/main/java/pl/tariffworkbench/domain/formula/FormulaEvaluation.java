package pl.tariffworkbench.domain.formula;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;

/** The state of evaluating one formula for one billing period under one version. */
final class FormulaEvaluation {

    private final FormulaDefinition formula;
    private final Inputs inputs;
    private final QuantityValuesForFormulas exposed;
    private final Figures tariff;
    private final @Nullable Input factor;
    private final @Nullable DayRange period;

    /** The terms worked out so far, by symbol, so that a name used twice is one step of the working. */
    private final Map<String, Term> steps = new HashMap<>();

    private boolean periodMeasured;

    /**
     * Starts an evaluation.
     *
     * @param factor the item's indexation, if any
     * @param period null for an item that has no dates
     */
    FormulaEvaluation(
            FormulaDefinition formula,
            Inputs inputs,
            QuantityValuesForFormulas exposed,
            Figures tariff,
            @Nullable Input factor,
            @Nullable DayRange period) {
        this.formula = formula;
        this.inputs = inputs;
        this.exposed = exposed;
        this.tariff = tariff;
        this.factor = formula.indexed() ? factor : null;
        this.period = period;
    }

    /** A new evaluation of the same period, so that what a condition reads does not count as read by the amount. */
    FormulaEvaluation freshCopy() {
        return new FormulaEvaluation(formula, inputs, exposed, tariff, factor, period);
    }

    Inputs inputs() {
        return inputs;
    }

    QuantityValuesForFormulas exposed() {
        return exposed;
    }

    Figures tariff() {
        return tariff;
    }

    DayRange period() {
        if (period == null) {
            throw refusal("formula.refusal.noDates");
        }
        return period;
    }

    /** The period. Calling this records that the result depends on its length. */
    DayRange measuredPeriod() {
        periodMeasured = true;
        return period();
    }

    /** False for a lump sum: a result that would be the same for a longer or a shorter period. */
    boolean dependsOnLength() {
        return periodMeasured;
    }

    Term exposed(QuantityForFormulas quantity) {
        periodMeasured |= exposed.isTaken(quantity.symbol());
        return step(quantity.symbol(), () -> {
            Term term = exposed.in(quantity.symbol(), period, tariff)
                    .orElseThrow(() -> notGiven(quantity.symbol(), quantity.meaning()));
            if (term instanceof Figure figure) {
                return indexed(figure);
            }
            return term instanceof Term.Symbolic symbolic && symbolic.symbol().equals(quantity.symbol())
                    ? term
                    : term.named(quantity.symbol(), quantity.unit(), quantity.meaning());
        });
    }

    Term fees() {
        periodMeasured = true;
        return step("ΣO", () -> exposed.feesIn(period).named("ΣO", Unit.PLN, Message.of("formula.fact.fees")));
    }

    Term namedStep(FormulaName name, Function<FormulaEvaluation, Term> definition) {
        return step(name.symbol(), () -> definition.apply(this).named(name.symbol(), name.unit(), name.meaning()));
    }

    /** An input that the item does not give is refused, never taken for zero. */
    Input number(FormulaName.OfInput name) {
        return (Input) inputs.find(name.field()).orElseThrow(() -> notGiven(name.symbol(), name.meaning()));
    }

    String choice(Field<?> field) {
        return FormulaVocabulary.chosen(field, inputs).orElseThrow(() -> notGiven(field.name(), field.label()));
    }

    /** A figure that has no symbol of its own takes the one that the formula uses. */
    Term figure(String symbol, TariffCellAddress cell) {
        Figure figure = tariff.findNumber(cell.table(), cell.row(), cell.column())
                .orElseThrow(() -> refusal(
                        "formula.refusal.blank", symbol, tariff.version().describe(cell)));
        return indexed(figure.symbol().isEmpty() ? figure.as(symbol) : figure);
    }

    private Term step(String symbol, Supplier<Term> working) {
        Term known = steps.get(symbol);
        if (known == null) {
            known = working.get();
            steps.put(symbol, known);
        }
        return known;
    }

    /** A price times the item's indexation factor. Other figures stand as they are. */
    private Term indexed(Figure figure) {
        boolean isPrice = UnitDimension.of(figure.unit())
                .filter(unit -> unit.powers().containsKey(UnitDimension.Base.ZLOTY))
                .isPresent();
        return factor != null && isPrice ? figure.times(factor) : figure;
    }

    /** A refusal that names the version and the formula. */
    RefusalException refusal(String key, Object... arguments) {
        return refusal(tariff.version(), formula, Message.of(key, arguments));
    }

    private RefusalException notGiven(String symbol, Phrase meaning) {
        return refusal("formula.refusal.notGiven", symbol, meaning);
    }

    static RefusalException refusal(TariffVersion version, FormulaDefinition formula, Message problem) {
        return new RefusalException(
                clauseOf(formula, version),
                Figures.TARIFF_FIELD,
                Message.of("formula.refusal.in", version.name(), formula.title(), problem));
    }

    /**
     * The clause to cite in a refusal. {@code OutcomeBuilder} renumbers every refusal's clause, but a formula's is
     * already in the version's numbering, so it is left out if renumbering would change it.
     */
    static String clauseOf(FormulaDefinition formula, TariffVersion version) {
        return version.cite(formula.clause()).equals(formula.clause()) ? formula.clause() : "";
    }
}
