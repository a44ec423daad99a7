package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.distribution.SharedDistributionFields.CAPACITY;
import static pl.tariffworkbench.domain.distribution.SharedDistributionFields.MONTH;
import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.Field.withDefault;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.DayAndHourCounts;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.Overrun;
import pl.tariffworkbench.domain.common.RuleWithOverrunFee;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A customer that draws more than its capacity pays for the highest excess as if it had lasted all month, at a multiple
 * of the fixed rate (4.3.13, 11.3, 13.3.10). After a third party's damage (4.3.14), or above what a curtailment allows
 * (6.4, 15.3), only the hours of that event count.
 *
 * <pre>
 * Op = (Mmax − allowed) × T × multiplier × Ssd
 * </pre>
 */
public final class DistributionOverrunRule extends BuiltInRule implements RuleWithOverrunFee {

    public static final String ID = "distribution.overrun";

    public enum OverrunKind implements CodedEnum {
        PLAIN,
        THIRD_PARTY,
        IGNORED_CURTAILMENT
    }

    public enum Waiver implements CodedEnum {
        CONSENT
    }

    public static final Field<Input> PEAK = required("distribution.field.peak", capacity("Mmax"));

    public static final Field<String> GROUP = required(
            "distribution.overrun.group",
            SharedDistributionFields.groups(
                    "4.3.13", DistributionGroup.Category.LARGE, DistributionGroup.Category.REGASIFICATION));
    public static final Field<OverrunKind> KIND = withDefault(
            "distribution.overrun.kind",
            ChoiceFieldKind.of(OverrunKind.class, "distribution.overrunKind."),
            OverrunKind.PLAIN);
    public static final Field<Input> SHORT_TERM = optional("distribution.overrun.shortTermCapacity", capacity("Mk"))
            .ignoredUnless(inputs -> !ignoresCurtailment(inputs))
            .rare();
    public static final Field<Input> LIMIT = required("distribution.overrun.limit", capacity("Md"))
            .ignoredUnless(DistributionOverrunRule::ignoresCurtailment);
    public static final Field<Input> HOURS = required("distribution.overrun.hours", positive("t", Unit.HOUR))
            .ignoredUnless(inputs -> inputs.get(KIND) != OverrunKind.PLAIN);
    public static final Field<Waiver> WAIVER = optional(
                    "distribution.overrun.waiver", ChoiceFieldKind.of(Waiver.class, "distribution.waiver."))
            .rare();

    public DistributionOverrunRule() {
        super(new RuleDescription(ID, Family.DISTRIBUTION)
                .fields(GROUP, GroupRates.AREA, MONTH, KIND, CAPACITY, SHORT_TERM, PEAK, LIMIT, HOURS, WAIVER)
                .month(MONTH)
                .seriesInput(new MeterSeriesFieldMapping.Peak(PEAK, MONTH)));
    }

    @Override
    public Overrun overrun(Inputs inputs, Figures tariff) {
        return new Overrun(BilledQuantityConverter.whole(inputs.get(PEAK)), allowed(inputs), hours(inputs, tariff));
    }

    @Override
    public Figure multiplier(Inputs inputs, Figures tariff) {
        DistributionTariff distribution = new DistributionTariff(tariff);
        return ignoresCurtailment(inputs)
                ? distribution.ignoredCurtailmentMultiplier()
                : distribution.overrunMultiplier();
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        DistributionGroup group = new DistributionTariff(outcome.tariff()).group(inputs.get(GROUP));
        String clause = clause(inputs, group);
        Overrun overrun = overrun(inputs, outcome.tariff());
        noteLikelyMistakes(inputs, group, outcome);

        if (inputs.has(WAIVER)) {
            noteWaiver(inputs, group, outcome);
        } else if (overrun.hasExcess()) {
            DistributionLineKind lineKind = ignoresCurtailment(inputs)
                    ? DistributionLineKind.IGNORED_CURTAILMENT
                    : DistributionLineKind.OVERRUN;
            outcome.add(lineKind.line(month(inputs), clause, fee(overrun, group, inputs, outcome.tariff())));
            noteReadings(inputs, group, outcome);
        } else {
            outcome.noteInformation(
                    clause, "distribution.notice.noOverrun", overrun.peak().quantity(), overrun.allowedQuantity());
        }
    }

    private Term fee(Overrun overrun, DistributionGroup group, Inputs inputs, Figures tariff) {
        Figure multiplier = multiplier(inputs, tariff);
        Figure rate =
                GroupRates.of(new DistributionTariff(tariff), group, inputs).fixed();
        return GroupRates.inZloty(
                overrun.excess().times(overrun.hours()).times(multiplier).times(rate), rate);
    }

    private static boolean ignoresCurtailment(Inputs inputs) {
        return inputs.get(KIND) == OverrunKind.IGNORED_CURTAILMENT;
    }

    private static DayRange month(Inputs inputs) {
        return DayRange.of(inputs.get(MONTH));
    }

    private static String clause(Inputs inputs, DistributionGroup group) {
        if (inputs.get(KIND) == OverrunKind.THIRD_PARTY && group.isRegasification()) {
            throw inputs.refusal(KIND, "13.3.10", "distribution.refusal.thirdParty");
        }
        return switch (inputs.get(KIND)) {
            case PLAIN -> group.clause(inputs.has(SHORT_TERM) ? "11.3" : "4.3.13", "13.3.10");
            case THIRD_PARTY -> "4.3.14";
            case IGNORED_CURTAILMENT -> group.clause("6.4", "15.3");
        };
    }

    private static Term.Symbolic hours(Inputs inputs, Figures tariff) {
        CalendarOrCountFact ofMonth = DayAndHourCounts.hours("T", month(inputs), tariff.calendar());
        Optional<Input> given = inputs.find(HOURS);
        if (given.isPresent() && given.get().exceeds(ofMonth)) {
            String clause = clause(inputs, new DistributionTariff(tariff).group(inputs.get(GROUP)));
            throw inputs.refusal(HOURS, clause, "distribution.refusal.hours", month(inputs), ofMonth.quantity());
        }
        return given.isPresent() ? given.get() : ofMonth;
    }

    private static Term allowed(Inputs inputs) {
        List<Field<Input>> parts = ignoresCurtailment(inputs) ? List.of(LIMIT) : List.of(CAPACITY, SHORT_TERM);
        return Term.sum(parts.stream()
                .flatMap(part -> inputs.find(part).stream())
                .map(BilledQuantityConverter::whole)
                .toList());
    }

    /** Adds notices about inputs that can be priced but are probably mistakes. */
    private static void noteLikelyMistakes(Inputs inputs, DistributionGroup group, OutcomeBuilder outcome) {
        Term.Symbolic capacity = BilledQuantityConverter.whole(inputs.get(CAPACITY));
        Optional<BandLimits> band = SharedDistributionFields.tariff(inputs).knownCapacityBand(group);
        if (band.isPresent() && !band.get().contains(capacity)) {
            outcome.noteInformation(
                    "3.2",
                    "distribution.refusal.outsideBand",
                    capacity.quantity(),
                    group.id(),
                    band.get().describe());
        }
        if (inputs.find(LIMIT).filter(limit -> limit.exceeds(capacity)).isPresent()) {
            outcome.noteInformation(group.clause("6.4", "15.3"), "distribution.notice.limitAboveCapacity");
        }
        if (group.isRegasification() && inputs.has(SHORT_TERM)) {
            outcome.noteInformation("11.1", "distribution.notice.shortTermRegasification");
        }
    }

    private static void noteWaiver(Inputs inputs, DistributionGroup group, OutcomeBuilder outcome) {
        outcome.noteNotDue(group.clause("4.3.13", "13.3.10"), "distribution.notice.consent");
        if (ignoresCurtailment(inputs)) {
            outcome.noteReading(clause(inputs, group), "distribution.reading.consentToCurtailedDraw");
        }
    }

    private static void noteReadings(Inputs inputs, DistributionGroup group, OutcomeBuilder outcome) {
        String clause = clause(inputs, group);
        if (inputs.get(KIND) == OverrunKind.THIRD_PARTY) {
            outcome.noteInformation(clause, "distribution.notice.leastCharge");
        }
        if (!group.isRegasification()) {
            outcome.noteReading("11.7", "distribution.reading.noCoefficient");
        }
        if (outcome.ratesIn(month(inputs)).size() > 1) {
            outcome.noteReading(clause, "distribution.reading.firstDayRate");
        }
    }

    private static NumberFieldKind capacity(String symbol) {
        return SharedDistributionFields.capacity(nonNegative(symbol, Unit.NONE));
    }
}
