package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;

import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Unit;

/**
 * What was paid on a forecast, Z, is settled against what turned out to be due, N. An underpayment goes on the next
 * invoice, and an overpayment counts towards the next payment unless the customer asks for it back (4.2.1, 13.2.1).
 *
 * <pre>
 * K = N − Z
 * </pre>
 */
public final class ForecastTrueUpRule extends BuiltInRule {

    public static final String ID = "distribution.true-up";

    private static final String CLAUSE = "4.2.1, 13.2.1";
    public static final Field<Input> PAID = required("distribution.true-up.paid", nonNegative("Z", Unit.PLN));
    public static final Field<Input> DUE = required("distribution.true-up.due", nonNegative("N", Unit.PLN));

    public ForecastTrueUpRule() {
        super(new RuleDescription(ID, Family.DISTRIBUTION).fields(PAID, DUE));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        Line line =
                DistributionLineKind.TRUE_UP.line(null, CLAUSE, inputs.get(DUE).minus(inputs.get(PAID)));
        outcome.add(line);

        String key = switch (line.amount().signum()) {
            case 1 -> "distribution.notice.underpaid";
            case -1 -> "distribution.notice.overpaid";
            default -> "distribution.notice.even";
        };
        outcome.noteInformation(CLAUSE, key);
    }
}
