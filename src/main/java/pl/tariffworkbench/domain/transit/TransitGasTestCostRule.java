package pl.tariffworkbench.domain.transit;

import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.Field.withDefault;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;

import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FlagFieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * Either side may have the gas tested by an independent laboratory. If the test confirms its doubt, the other side
 * pays; otherwise it pays itself (8.8). Only what the customer pays is a line.
 *
 * <pre>
 * Ob = Kb, the cost of the test, if the customer is the payer
 * </pre>
 */
public final class TransitGasTestCostRule extends BuiltInRule {

    public static final String ID = "transit.gas-test";

    public enum Party implements CodedEnum {
        CUSTOMER,
        OPERATOR;

        Party other() {
            return this == CUSTOMER ? OPERATOR : CUSTOMER;
        }
    }

    private static final String CLAUSE = "8.8";
    private static final String PARTY_PREFIX = "transit.party.";

    public static final Field<Party> REQUESTED_BY =
            required("transit.gas-test.requestedBy", ChoiceFieldKind.of(Party.class, PARTY_PREFIX));
    public static final Field<Boolean> CONFIRMED =
            withDefault("transit.gas-test.confirmed", new FlagFieldKind(), Value.of(false));
    public static final Field<Input> COST = required("transit.gas-test.cost", nonNegative("Kb", Unit.PLN));

    public static final Result<Party> PAYER = Result.constant("payer", Party.class);

    public TransitGasTestCostRule() {
        super(new RuleDescription(ID, Family.TRANSIT)
                .fields(REQUESTED_BY, CONFIRMED, COST)
                .results(PAYER));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        boolean confirmed = inputs.is(CONFIRMED);
        Party payer = confirmed ? inputs.get(REQUESTED_BY).other() : inputs.get(REQUESTED_BY);

        Message answer = Message.of(PARTY_PREFIX + payer.code());
        Message reason = Message.of(confirmed ? "transit.gas-test.upheld" : "transit.gas-test.notUpheld");
        PAYER.set(outcome, payer, Finding.stated(Message.of("transit.gas-test.payer"), CLAUSE, answer, reason));
        if (payer == Party.CUSTOMER) {
            outcome.add(Line.of(Message.of("transit.line.gas-test"), null, CLAUSE, "Ob", inputs.get(COST)));
        }
    }
}
