package pl.tariffworkbench.domain.rule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.formula.CompiledRuleFormulas;
import pl.tariffworkbench.domain.formula.FormulaChargeCalculator;
import pl.tariffworkbench.domain.formula.QuantityValuesForFormulas;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/**
 * Runs a rule for one item. It gives the rule the versions that apply, and collects its lines, findings, results and
 * notices.
 */
public final class OutcomeBuilder {

    /** The key of the notice that each line is rounded to the grosz. */
    public static final String ROUNDING_KEY = "core.reading.rounding";

    private final TariffLibrary library;
    private final RateSchedule schedule;
    private final Set<Notice> notices;
    private final List<Line> lines = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, Value> results = new LinkedHashMap<>();
    private final QuantityValuesForFormulas exposed = new QuantityValuesForFormulas();
    private final List<Line> includedLines = new ArrayList<>();
    private final List<Outcome> included = new ArrayList<>();

    private OutcomeBuilder(TariffLibrary library, RateSchedule schedule, Set<Notice> notices) {
        this.library = library;
        this.schedule = schedule;
        this.notices = notices;
    }

    /**
     * Runs a rule.
     *
     * @param tariff the id of the version that the item names, or null for the versions in force
     */
    public static Outcome settle(Rule rule, @Nullable String tariff, Value.Entries values, TariffLibrary library) {
        return settleUnder(VersionRequest.named(tariff), rule, values, library);
    }

    public static Outcome settleUnder(VersionRequest request, Rule rule, Value.Entries values, TariffLibrary library) {
        VersionChoice versions;
        try {
            versions = new VersionChoice(rule, request, values, library);
        } catch (RefusalException refused) {
            return new Outcome.Refused(refused.refusal());
        }

        try {
            Set<Notice> notices = new LinkedHashSet<>();
            Inputs inputs = Inputs.of(values, versions.first(), notices::add);
            inputs.check(rule.fieldsUnder(versions.first()));

            RateSchedule schedule = RateSchedule.plan(rule, inputs, versions, notices::add);
            OutcomeBuilder outcome = new OutcomeBuilder(library, schedule, notices);
            rule.settle(inputs, outcome);
            outcome.addFormulaCharges(rule, inputs);
            return outcome.finish();
        } catch (RefusalException refused) {
            Refusal refusal = refused.refusal();
            return new Outcome.Refused(refusal.withClause(versions.first().cite(refusal.clause())));
        }
    }

    /** The version that applies on the item's first day. */
    public Figures tariff() {
        return schedule.first();
    }

    public Figures tariffOn(LocalDate day) {
        return schedule.tariffOn(day);
    }

    /** Some of the item's days, cut wherever the version or the factor changes. */
    public List<RatePeriod> ratesIn(DayRange days) {
        return schedule.within(days);
    }

    public TariffLibrary library() {
        return library;
    }

    /** Adds a line, under the clause numbers of the version that prices it. Its working is exact: the line rounds it. */
    public void add(Line line) {
        Figures tariff = line.period() == null
                ? tariff()
                : schedule.tariffOn(line.period().from());
        lines.add(new Line(
                line.component(), line.period(), tariff.cite(line.clause()), line.working(), line.componentCode()));
    }

    public void add(Finding finding) {
        findings.add(finding.withClause(tariff().cite(finding.clause())));
    }

    /** Adds a notice, unless the item already has the same one. */
    public void add(Notice notice) {
        notices.add(notice);
    }

    /** Says how we read a clause that is silent or unclear. */
    public void noteReading(String clause, String messageKey, Object... arguments) {
        add(Notice.reading(clause, Message.of(messageKey, arguments)));
    }

    /** Says something that the reader should know, but that changes no amount. */
    public void noteInformation(String clause, String messageKey, Object... arguments) {
        add(Notice.information(clause, Message.of(messageKey, arguments)));
    }

    /** Says why a fee or a rebate that the reader may expect is not due. */
    public void noteNotDue(String clause, String messageKey, Object... arguments) {
        add(Notice.notDue(clause, Message.of(messageKey, arguments)));
    }

    /** Sets a field of the JSON {@code results}. Rules call it through {@link Result#set}. */
    void result(String name, Value value) {
        results.put(name, value);
    }

    /** Where the rule puts the values of its {@link Rule#exposedQuantities}. */
    public QuantityValuesForFormulas exposed() {
        return exposed;
    }

    /** Adds another rule's bill after this one's: its notices, its versions, and its lines as they are to be shown. */
    public void include(Outcome other, List<Line> shownLines) {
        included.add(other);
        includedLines.addAll(shownLines);
    }

    private void addFormulaCharges(Rule rule, Inputs inputs) {
        if (!hasFormulas()) {
            return;
        }
        lines.forEach(line -> exposed.fee(line.period(), line.working()));
        List<FormulaChargeCalculator.Rates> rates = schedule.periods().isEmpty()
                ? List.of(new FormulaChargeCalculator.Rates(null, tariff(), null))
                : schedule.periods().stream()
                        .map(period ->
                                new FormulaChargeCalculator.Rates(period.days(), period.tariff(), period.factor()))
                        .toList();
        FormulaChargeCalculator charges = new FormulaChargeCalculator(
                version -> CompiledRuleFormulas.of(
                        version, rule.id(), rule.fieldsUnder(version), rule.exposedQuantities(version), inputs),
                inputs,
                exposed,
                notices::add);
        for (FormulaChargeCalculator.Priced priced : charges.price(rates)) {
            FormulaDefinition charge = priced.charge();
            Line line = new Line(charge.component(), priced.period(), charge.clause(), priced.working(), charge.id());
            lines.add(
                    charge.billing() == FormulaDefinition.Billing.MONTH ? placeAfterItsPeriod(line) : lines.size(),
                    line);
        }
    }

    /** Whether any of the item's versions has formulas. If none does, a rule need expose no values. */
    public boolean hasFormulas() {
        boolean found = !tariff().version().formulas().isEmpty();
        for (RatePeriod period : schedule.periods()) {
            found |= !period.tariff().version().formulas().isEmpty();
        }
        return found;
    }

    /** The index at which to insert a monthly charge, so that it follows the rule's own lines for the same month. */
    private int placeAfterItsPeriod(Line line) {
        DayRange period = line.period();
        int place = lines.size();
        while (period != null && place > 0 && beginsAfter(lines.get(place - 1), period.to())) {
            place--;
        }
        return place;
    }

    private static boolean beginsAfter(Line line, LocalDate day) {
        return line.period() != null && line.period().from().isAfter(day);
    }

    private Outcome.Settled finish() {
        if (lines.stream().anyMatch(line -> !line.working().value().fitsIn(Money.PLACES))) {
            add(Notice.reading("", Message.of(ROUNDING_KEY)).withNoEffectOnAmount());
        }
        List<TariffVersion> versions = new ArrayList<>(schedule.versions());
        List<Notice> all = new ArrayList<>();
        for (TariffVersion version : versions) {
            if (version.isDraft()) {
                all.add(new Notice(Notice.Type.VALIDITY, "", Message.of("version.draft.notice", version.name())));
            }
        }
        for (Notice notice : notices) {
            all.add(notice.withClause(tariff().version().cite(notice.clause())));
        }

        for (Outcome other : included) {
            other.notices().stream().filter(notice -> !all.contains(notice)).forEach(all::add);
            versions.addAll(other.versions());
        }
        lines.addAll(includedLines);
        return new Outcome.Settled(
                List.copyOf(lines),
                List.copyOf(findings),
                new Value.Entries(results),
                List.copyOf(all),
                List.copyOf(versions));
    }
}
