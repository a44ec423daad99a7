package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.optional;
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

/**
 * A test of the gas, a meter or a reading that finds nothing wrong is paid for by the side that asked for it. One that
 * finds a fault is paid for by the other side or, for a meter, by its owner (6.4.6, 9.5.7, 9.7.5–7).
 *
 * <pre>
 * O = K, the cost of the test, if the shipper is the payer
 * </pre>
 */
public final class GasOrMeterTestCostRule extends BuiltInRule {

    public static final String ID = "network.test-cost";

    public enum Subject implements CodedEnum {
        GAS,
        METER,
        READING
    }

    public enum Party implements CodedEnum {
        SHIPPER,
        OPERATOR
    }

    private record Ruling(Party payer, String clause, Message reason) {

        Finding finding() {
            Message answer = Message.of(PARTY_PREFIX + payer.code());
            return Finding.stated(Message.of("network.test-cost.payer"), clause, answer, reason);
        }
    }

    private static final String PARTY_PREFIX = "network.party.";

    public static final Field<Subject> SUBJECT =
            required("network.test-cost.subject", ChoiceFieldKind.of(Subject.class, "network.test-cost.of."));
    public static final Field<Party> REQUESTED_BY =
            withDefault("network.test-cost.requestedBy", ChoiceFieldKind.of(Party.class, PARTY_PREFIX), Party.SHIPPER);
    public static final Field<Party> OWNER = withDefault(
                    "network.test-cost.owner", ChoiceFieldKind.of(Party.class, PARTY_PREFIX), Party.OPERATOR)
            .ignoredUnless(inputs -> inputs.get(SUBJECT) == Subject.METER);
    public static final Field<Boolean> FAULT_FOUND = required("network.test-cost.faultFound", new FlagFieldKind());
    public static final Field<Input> COST = optional("network.test-cost.cost", nonNegative("K", Unit.PLN));

    public static final Result<Party> PAYER = Result.constant("payer", Party.class);

    public GasOrMeterTestCostRule() {
        super(new RuleDescription(ID, Family.NETWORK)
                .fields(SUBJECT, REQUESTED_BY, OWNER, FAULT_FOUND, COST)
                .results(PAYER));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        if (inputs.get(SUBJECT) == Subject.READING && inputs.get(REQUESTED_BY) == Party.OPERATOR) {
            throw inputs.refusal(REQUESTED_BY, "9.5.7", "network.test-cost.onlyShipper");
        }
        Ruling ruling = inputs.get(FAULT_FOUND) ? withFault(inputs) : withoutFault(inputs);
        PAYER.set(outcome, ruling.payer(), ruling.finding());

        if (ruling.payer() == Party.SHIPPER) {
            Message component = Message.of("network.line.test");
            inputs.find(COST).ifPresent(cost -> outcome.add(Line.of(component, null, ruling.clause(), "O", cost)));
        } else if (inputs.get(FAULT_FOUND) && inputs.get(SUBJECT) != Subject.GAS) {
            outcome.noteReading(ruling.clause(), "network.reading.operatorPays");
        }
    }

    private static Ruling withoutFault(Inputs inputs) {
        Party requester = inputs.get(REQUESTED_BY);
        String clause = switch (inputs.get(SUBJECT)) {
            case GAS -> "6.4.6";
            case METER -> requester == Party.SHIPPER ? "9.7.5" : "9.7.6";
            case READING -> "9.5.7";
        };
        return new Ruling(requester, clause, Message.of("network.test-cost.noFault"));
    }

    private static Ruling withFault(Inputs inputs) {
        Party other = inputs.get(REQUESTED_BY) == Party.SHIPPER ? Party.OPERATOR : Party.SHIPPER;
        return switch (inputs.get(SUBJECT)) {
            case GAS -> new Ruling(other, "6.4.6", Message.of("network.test-cost.upheld"));
            case METER -> new Ruling(inputs.get(OWNER), "9.7.7", Message.of("network.test-cost.faultyMeter"));
            case READING -> new Ruling(other, "9.5.7", Message.of("network.test-cost.upheld"));
        };
    }
}
