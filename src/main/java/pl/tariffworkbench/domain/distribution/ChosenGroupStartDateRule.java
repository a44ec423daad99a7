package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.distribution.GroupQualificationFields.READINGS_PER_YEAR;
import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FlagFieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;

/**
 * Where two groups differ only in how often the meter is read, the customer may choose the other one, once a year. A
 * choice made by a set day of the month holds from the next month, and a later one from the month after (3.11–3.13).
 *
 * <pre>
 * from = first day of the month of the choice + 1 month, or + 2 months after the set day
 * </pre>
 */
public final class ChosenGroupStartDateRule extends BuiltInRule {

    public static final String ID = "distribution.election";

    public static final Field<LocalDate> SUBMITTED = required("distribution.field.submitted", new DayFieldKind());

    private static final String CLAUSE = "3.11";
    public static final Field<String> GROUP = required(
            "distribution.election.group", SharedDistributionFields.groups(CLAUSE, DistributionGroup.Category.SMALL));
    public static final Field<Boolean> CHANGED = optional("distribution.election.changedThisYear", new FlagFieldKind())
            .rare();

    public static final Result<LocalDate> FROM = Result.day("from");

    public ChosenGroupStartDateRule() {
        super(new RuleDescription(ID, Family.DISTRIBUTION)
                .fields(GROUP, SUBMITTED, CHANGED, READINGS_PER_YEAR)
                .results(GroupQualificationRule.QUALIFIED_GROUP, FROM)
                .day(SUBMITTED));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        DistributionTariff tariff = new DistributionTariff(outcome.tariff());
        DistributionGroup current = tariff.group(inputs.get(GROUP));
        DistributionGroup chosen = otherGroupWithSameBands(current, inputs, tariff);
        if (inputs.is(CHANGED)) {
            throw inputs.refusal(CHANGED, "3.13", "distribution.refusal.secondChange");
        }
        Message why = Message.of(
                "distribution.reason.twin",
                current.id(),
                tariff.readingsPerYear(current),
                tariff.readingsPerYear(chosen));
        GroupQualificationRule.report(chosen, CLAUSE, List.of(why), outcome);

        Figure lastDay = tariff.electionDay();
        LocalDate submitted = inputs.get(SUBMITTED);
        boolean inTime = submitted.getDayOfMonth() <= lastDay.countBetween(1, 31);
        LocalDate from = submitted.withDayOfMonth(1).plusMonths(inTime ? 1 : 2);
        Message when = Message.of(inTime ? "distribution.reason.inTime" : "distribution.reason.late", lastDay.count());
        FROM.set(outcome, from, Finding.day(Message.of("distribution.finding.from"), lastDay.clause(), from, when));
    }

    private static DistributionGroup otherGroupWithSameBands(
            DistributionGroup current, Inputs inputs, DistributionTariff tariff) {
        List<DistributionGroup> alternatives = tariff.groupsFor(current.gas()).stream()
                .filter(group -> !group.equals(current) && tariff.shareBands(group, current))
                .toList();
        if (alternatives.isEmpty()) {
            throw inputs.refusal(GROUP, CLAUSE, "distribution.refusal.noTwin", current.id());
        }

        Optional<Input> asked = inputs.find(READINGS_PER_YEAR);
        if (asked.isPresent()) {
            return GroupQualification.asAsked(alternatives, asked.get(), inputs);
        }
        if (alternatives.size() > 1) {
            List<Integer> offered =
                    alternatives.stream().map(tariff::readingsPerYear).toList();
            throw inputs.refusal(READINGS_PER_YEAR, CLAUSE, "distribution.refusal.severalTwins", offered);
        }
        return alternatives.get(0);
    }
}
