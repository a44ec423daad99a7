package pl.tariffworkbench.domain.formula;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.DayAndHourCounts;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Works out the formulas that versions give a rule, for one item.
 *
 * <p>Where rates change within a billing period, a charge is worked out for the whole period under each set of rates and
 * shared by days, so a minimum or a band still sees the whole period. A lump sum billed once is taken from the first
 * day's version. Between meter readings each set of rates is a billing period of its own.
 */
public final class FormulaChargeCalculator {

    /**
     * Gas days under one set of rates.
     *
     * @param days null for an item that has no dates
     */
    public record Rates(
            @Nullable DayRange days,
            Figures tariff,
            @Nullable Input factor) {}

    /** One line of a charge, before rounding. */
    public record Priced(FormulaDefinition charge, @Nullable DayRange period, Step working) {}

    private static final Rational LARGEST_AMOUNT = Rational.of(BigDecimal.TEN.pow(InputSanityLimits.WHOLE_DIGITS));

    /** The field that a failed requirement points at if it uses no input, since it must then be about the dates. */
    private static final String LAST_DAY_FIELD = "to";

    private final Function<TariffVersion, CompiledRuleFormulas> compile;
    private final Inputs inputs;
    private final QuantityValuesForFormulas exposed;
    private final Consumer<Notice> notices;
    private final Map<String, CompiledRuleFormulas> byVersion = new HashMap<>();
    private final List<Priced> lines = new ArrayList<>();

    public FormulaChargeCalculator(
            Function<TariffVersion, CompiledRuleFormulas> compile,
            Inputs inputs,
            QuantityValuesForFormulas exposed,
            Consumer<Notice> notices) {
        this.compile = compile;
        this.inputs = inputs;
        this.exposed = exposed;
        this.notices = notices;
    }

    /** The lines for consecutive sets of rates. Throws the refusal of a requirement, or of a formula that fails. */
    public List<Priced> price(List<Rates> schedule) {
        DayRange first = schedule.get(0).days();
        DayRange last = Lists.last(schedule).days();
        DayRange whole = first == null || last == null ? null : new DayRange(first.from(), last.to());
        for (Rates rates : schedule) {
            formulas(rates, FormulaDefinition.Role.REQUIREMENT)
                    .forEach(requirement -> require(requirement, rates, whole));
        }
        if (whole == null) {
            Rates rates = schedule.get(0);
            formulas(rates, FormulaDefinition.Role.CHARGE)
                    .forEach(charge -> amount(charge, evaluation(charge, rates, null))
                            .ifPresent(amount -> add(charge, rates, null, amount)));
        } else if (exposed.isBetweenReadings()) {
            schedule.forEach(rates -> priceBetweenReadings(rates, whole));
        } else {
            for (DayRange month : whole.byMonth()) {
                schedule.forEach(rates -> priceShares(FormulaDefinition.Billing.MONTH, rates, month));
            }
            schedule.forEach(rates -> priceShares(FormulaDefinition.Billing.ONCE, rates, whole));
        }
        return lines;
    }

    private void require(CompiledFormula requirement, Rates rates, @Nullable DayRange period) {
        FormulaEvaluation at = evaluation(requirement, rates, period);
        if (requirement.condition().holds(at) && !requirement.body().holds(at)) {
            FormulaDefinition formula = requirement.formula();
            List<Field<?>> used = requirement.body().inputsUsed();
            Message message = Message.of("core.itself", formula.title());
            String clause = FormulaEvaluation.clauseOf(formula, rates.tariff().version());
            throw used.isEmpty()
                    ? new RefusalException(clause, LAST_DAY_FIELD, message)
                    : inputs.refusal(used.get(0), clause, message);
        }
    }

    private void priceShares(FormulaDefinition.Billing billing, Rates rates, DayRange period) {
        Optional<DayRange> overlap = requireNonNull(rates.days()).overlap(period);
        if (overlap.isEmpty()) {
            return;
        }
        DayRange part = overlap.get();
        for (CompiledFormula charge : formulas(rates, FormulaDefinition.Role.CHARGE)) {
            FormulaEvaluation at = evaluation(charge, rates, period);
            Optional<Term> amount = charge.formula().billing() == billing ? amount(charge, at) : Optional.empty();
            if (amount.isEmpty()) {
                continue;
            }
            if (billing == FormulaDefinition.Billing.ONCE && !at.dependsOnLength()) {
                addLumpSum(charge, rates, period, amount.get());
                continue;
            }
            if (!part.equals(period)) {
                notices.accept(Notice.reading("", Message.of("formula.reading.rateChange")));
            }
            add(charge, rates, part, DayAndHourCounts.byDays(amount.get(), part, period));
        }
    }

    private void priceBetweenReadings(Rates rates, DayRange whole) {
        for (CompiledFormula charge : formulas(rates, FormulaDefinition.Role.CHARGE)) {
            FormulaEvaluation at = evaluation(charge, rates, rates.days());
            Optional<Term> amount = amount(charge, at);
            if (amount.isEmpty()) {
                continue;
            }
            if (at.dependsOnLength()) {
                add(charge, rates, rates.days(), amount.get());
            } else if (charge.formula().billing() == FormulaDefinition.Billing.ONCE) {
                addLumpSum(charge, rates, whole, amount.get());
            } else {
                CalendarOrCountFact months = FormulaCalendarFunctions.months(at);
                if (months.isPositive()) {
                    add(charge, rates, rates.days(), amount.get().times(months));
                }
            }
        }
    }

    private void addLumpSum(CompiledFormula charge, Rates rates, DayRange whole, Term amount) {
        if (requireNonNull(rates.days()).contains(whole.from())) {
            add(charge, rates, whole, amount);
        }
    }

    private void add(CompiledFormula charge, Rates rates, @Nullable DayRange period, Term amount) {
        FormulaDefinition formula = charge.formula();
        Step working = amount.named(formula.symbol(), Unit.PLN, formula.title());
        if (working.value().abs().compareTo(LARGEST_AMOUNT) >= 0) {
            Message tooLarge = Message.of("formula.refusal.tooLarge", InputSanityLimits.WHOLE_DIGITS);
            throw FormulaEvaluation.refusal(rates.tariff().version(), formula, tooLarge);
        }
        lines.add(new Priced(formula, period, working));
    }

    /** Empty where the charge's condition does not hold. */
    private static Optional<Term> amount(CompiledFormula charge, FormulaEvaluation at) {
        return charge.condition().holds(at.freshCopy())
                ? Optional.of(charge.body().term().apply(at))
                : Optional.empty();
    }

    private FormulaEvaluation evaluation(CompiledFormula formula, Rates rates, @Nullable DayRange period) {
        return new FormulaEvaluation(formula.formula(), inputs, exposed, rates.tariff(), rates.factor(), period);
    }

    private List<CompiledFormula> formulas(Rates rates, FormulaDefinition.Role role) {
        TariffVersion version = rates.tariff().version();
        return byVersion
                .computeIfAbsent(version.id(), id -> reportingDoubts(compile.apply(version)))
                .of(role);
    }

    /** Adds each of the compiler's doubts as a notice, since the result's reader may never have checked the version. */
    private CompiledRuleFormulas reportingDoubts(CompiledRuleFormulas rule) {
        rule.doubts().forEach(doubt -> notices.accept(new Notice(Notice.Type.ASSUMPTION, "", doubt)));
        return rule;
    }
}
