package pl.tariffworkbench.domain.distribution;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * A delivery point belongs to the group whose bands hold its pressure, its contract capacity and, where these do not
 * decide, its annual quantity a or its load factor c (3.2–3.6, 3.10).
 *
 * <pre>
 * in a band = above its lower limit and up to its upper one,  c = a ÷ (M × T)
 * </pre>
 *
 * {@link GroupQualification} applies the criteria, and {@link AnnualQuantity} works out a and c.
 */
public final class GroupQualificationRule extends BuiltInRule {

    public static final String ID = "distribution.group";

    /** The id of the group. The rules that move a customer to another group give it too. */
    public static final Result<String> QUALIFIED_GROUP = Result.text("group");

    public GroupQualificationRule() {
        super(new RuleDescription(ID, Family.DISTRIBUTION)
                .fields(GroupQualificationFields.ALL)
                .results(QUALIFIED_GROUP));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        DistributionTariff tariff = new DistributionTariff(outcome.tariff());
        GroupQualification.Placement placement = GroupQualification.of(inputs, tariff, outcome::add, outcome::add)
                .placement();

        report(placement.group(), "3.2", placement.reasons(), outcome);
        tariff.bypassNotice(placement.group()).ifPresent(outcome::add);
        if (placement.group().isSmall()) {
            reportContractYear(inputs, outcome);
        }
    }

    static void report(DistributionGroup group, String clause, List<Message> reasons, OutcomeBuilder outcome) {
        Phrase answer = BilingualText.verbatim(group.id());
        QUALIFIED_GROUP.set(
                outcome, group.id(), Finding.stated(SharedDistributionFields.GROUP.label(), clause, answer, reasons));
    }

    private static void reportContractYear(Inputs inputs, OutcomeBuilder outcome) {
        inputs.all(GroupQualificationFields.READINGS).stream()
                .map(row -> row.get(GroupQualificationFields.DATE))
                .max(Comparator.naturalOrder())
                .ifPresent(reading -> outcome.add(Finding.day(
                        Message.of("distribution.finding.contractYear"),
                        "2.13, 3.10",
                        YearMonth.from(reading).plusMonths(1).atDay(1),
                        Message.of("distribution.reason.monthAfterReading", reading))));
    }
}
