package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.MapFieldKind;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A small customer that draws more than the small groups allow, in a set number of consecutive months, is moved to the
 * first large group from the next month, and stays for a set time. It pays for the capacity that it declares, or else
 * for the least one above the limit (3.8, 3.9).
 *
 * <pre>
 * moved = Mmax above the limit in n months running,  from = first day of the month after the last of them
 * </pre>
 */
public final class ForcedGroupChangeRule extends BuiltInRule {

    public static final String ID = "distribution.regroup";

    public static final Field<String> GROUP = required(
            "distribution.regroup.group",
            SharedDistributionFields.groups("3.8, 3.9", DistributionGroup.Category.SMALL));
    public static final Field<Map<YearMonth, Input>> PEAKS = required(
            "distribution.regroup.peaks",
            new MapFieldKind<>(SharedDistributionFields.MONTH, DistributionOverrunRule.PEAK));
    public static final Field<Input> DECLARED =
            optional("distribution.regroup.declared", SharedDistributionFields.capacity(positive("M", Unit.NONE)));

    public static final Result<LocalDate> FROM = Result.day("from");
    public static final Result<BigDecimal> NEW_CAPACITY = Result.number("capacity");

    public ForcedGroupChangeRule() {
        super(new RuleDescription(ID, Family.DISTRIBUTION)
                .fields(GROUP, PEAKS, DECLARED)
                .results(GroupQualificationRule.QUALIFIED_GROUP, FROM, NEW_CAPACITY)
                .daysIfAny(ForcedGroupChangeRule::daysOfPeaks)
                .seriesInput(new MeterSeriesFieldMapping.MonthlyPeaks(PEAKS, DistributionOverrunRule.PEAK)));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        DistributionTariff tariff = new DistributionTariff(outcome.tariff());
        DistributionGroup group = tariff.group(inputs.get(GROUP));
        Figure limit = limit(inputs);
        Figure fallback = tariff.regroupedCapacity(group.gas());
        String clause = fallback.clause();

        Optional<Term.Symbolic> declared = inputs.find(DECLARED).map(BilledQuantityConverter::whole);
        if (declared.isPresent() && !declared.get().exceeds(limit)) {
            throw inputs.refusal(DECLARED, clause, "distribution.refusal.declared", limit.quantity());
        }

        int monthsInRow = tariff.regroupMonths();
        List<YearMonth> months = firstRunOver(limit, monthsInRow, inputs.get(PEAKS));
        if (months.isEmpty()) {
            Message stays = Message.of("distribution.reason.stays", limit.quantity(), monthsInRow);
            GroupQualificationRule.report(group, clause, List.of(stays), outcome);
            return;
        }

        DistributionGroup larger = nextLarger(group, fallback, tariff);
        Message moves = Message.of("distribution.reason.overLimit", limit.quantity(), months);
        GroupQualificationRule.report(larger, clause, List.of(moves), outcome);
        ChangeBindingPeriod binding = new ChangeBindingPeriod(Collections.max(months), tariff.regroupBinding(), clause);
        FROM.set(outcome, binding.from(), binding.firstDay());
        outcome.add(binding.lastDay());

        reportCapacity(declared, larger, tariff, outcome);
        outcome.noteInformation(clause, "distribution.notice.recorder");
    }

    /** The most that the item's small group may draw in an hour. */
    public static Figure limit(Inputs inputs) {
        DistributionTariff tariff = SharedDistributionFields.tariff(inputs);
        return tariff.smallLimit(tariff.group(inputs.get(GROUP)).gas());
    }

    public static boolean isOver(Input peak, Figure limit) {
        return BilledQuantityConverter.whole(peak).exceeds(limit);
    }

    private static void reportCapacity(
            Optional<Term.Symbolic> declared,
            DistributionGroup larger,
            DistributionTariff tariff,
            OutcomeBuilder outcome) {
        Figure fallback = tariff.regroupedCapacity(larger.gas());
        String clause = fallback.clause();
        Term.Symbolic capacity = declared.orElse(fallback);
        Message reason =
                Message.of(declared.isPresent() ? "distribution.reason.declared" : "distribution.reason.notDeclared");
        Finding finding = Finding.given(SharedDistributionFields.CAPACITY.label(), clause, capacity, reason);
        NEW_CAPACITY.set(outcome, capacity.value().approximate(), finding);

        BandLimits band = tariff.band(larger, GroupCriterion.CAPACITY);
        if (!band.contains(capacity)) {
            outcome.noteReading(clause, "distribution.reading.declaredBeyond", larger.id(), band.describe());
        }
    }

    /** The first run of {@code length} consecutive months over the limit; none if that never happens. */
    private static List<YearMonth> firstRunOver(Figure limit, int length, Map<YearMonth, Input> peaks) {
        List<YearMonth> over = peaks.entrySet().stream()
                .filter(peak -> isOver(peak.getValue(), limit))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        for (int first = 0; first + length <= over.size(); first++) {
            if (over.get(first).plusMonths(length - 1L).equals(over.get(first + length - 1))) {
                return over.subList(first, first + length);
            }
        }
        return List.of();
    }

    /** The clause names W-5 and L-5: the groups at the same pressure that take the capacity just past the limit. */
    private static DistributionGroup nextLarger(DistributionGroup small, Figure capacity, DistributionTariff tariff) {
        BandLimits pressure = tariff.band(small, GroupCriterion.PRESSURE);
        return tariff.groupsFor(small.gas()).stream()
                .filter(group -> !group.isSmall()
                        && tariff.band(group, GroupCriterion.PRESSURE).hasLimitsOf(pressure)
                        && tariff.band(group, GroupCriterion.CAPACITY).contains(capacity))
                .findFirst()
                .orElseThrow(() -> Figures.refusal(
                        capacity.clause(), "distribution.refusal.noLargerGroup", tariff.name(), capacity.quantity()));
    }

    /** From the first month that has a peak to the last. */
    private static Optional<DayRange> daysOfPeaks(Inputs inputs) {
        return DayRange.spanning(inputs.get(PEAKS).keySet().stream()
                .flatMap(month -> Stream.of(month.atDay(1), month.atEndOfMonth()))
                .toList());
    }
}
