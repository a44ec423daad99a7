package pl.tariffworkbench.domain.common;

import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.Field.withDefault;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * Each breach of a customer service standard earns a rebate, which is a fixed fraction of the average wage. Some are
 * due for each day of delay.
 *
 * <pre>
 * B = −round(wage ÷ divisor) × n
 * </pre>
 */
public final class ServiceRebateRule extends BuiltInRule {

    public static final String ID = "service-rebate";

    public static final Field<String> BREACH =
            required("service-rebate.breach", ChoiceFieldKind.rowOf(ServiceRebateTable.TABLE));
    public static final Field<Input> COUNT =
            withDefault("service-rebate.count", positive("n", Unit.NONE).whole(), Value.of(1));

    public ServiceRebateRule() {
        super(new RuleDescription(ID, Family.STORAGE, Family.TRANSIT, Family.DISTRIBUTION).fields(BREACH, COUNT));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        ServiceRebateTable table = new ServiceRebateTable(outcome.tariff());
        Figure wage = table.averageWage();
        Figure divisor = table.divisor(inputs.get(BREACH));

        // The tariffs print each amount rounded, and it is the printed amount that is multiplied.
        Step each = wage.dividedBy(divisor).rounded(Money.PLACES).named("b", Unit.PLN, "service-rebate.each");
        Term rebate = each.times(inputs.get(COUNT)).negate();
        outcome.add(Line.of(Message.of("service-rebate.line.rebate"), null, divisor.clause(), "B", rebate));

        table.claimClause(inputs.get(BREACH))
                .ifPresent(clause -> outcome.noteInformation(clause, "service-rebate.claim"));
    }
}
