package pl.tariffworkbench.domain.transit;

import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;

import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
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
import pl.tariffworkbench.domain.value.Unit;

/**
 * A connection to the pipeline costs a share of the actual outlay N, which depends on the connection group, and is paid
 * once (6).
 *
 * <pre>
 * Op = N × share
 * </pre>
 */
public final class TransitConnectionRule extends BuiltInRule {

    public static final String ID = "transit.connection";

    public static final Field<String> CLASS = required(
            "transit.connection.class",
            ChoiceFieldKind.rowOf(TransitTariff.CONNECTION).listedIn("6.2"));
    public static final Field<Input> OUTLAY = required("transit.connection.outlay", nonNegative("N", Unit.PLN));

    public TransitConnectionRule() {
        super(new RuleDescription(ID, Family.TRANSIT).fields(CLASS, OUTLAY));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        Figure share = new TransitTariff(outcome.tariff()).connectionShare(inputs.get(CLASS));
        Term fee = inputs.get(OUTLAY).times(share.percent());
        outcome.add(Line.of(Message.of("transit.line.connection"), null, share.clause(), "Op", fee));
        outcome.noteInformation("6.5", "transit.connection.once");
    }
}
