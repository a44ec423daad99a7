package pl.tariffworkbench.domain.storage;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * When the transmission operator pays the storage operator a rebate for a curtailment, each customer gets a part of it,
 * in proportion to its capacity in that direction (7.3).
 *
 * <pre>
 * B = −(Bz × Mz ÷ ΣMz + Bo × Mo ÷ ΣMo)
 * </pre>
 */
public final class TransmissionRebateShareRule extends BuiltInRule {

    public static final String ID = "storage.tso-rebate";

    public enum Exclusion implements CodedEnum {
        INTERRUPTION("7.3.4"),
        NO_EFFECT("7.3.5"),
        SHUTDOWN("7.3.6");

        private final String clause;

        Exclusion(String clause) {
            this.clause = clause;
        }
    }

    private static final String CLAUSE = "7.3.1";
    private static final String EXCLUSION_PREFIX = "storage.tso-rebate.exclusion.";

    public static final Field<Input> RECEIVED = required("storage.tso-rebate.received", nonNegative("B", Unit.PLN));
    public static final Field<Input> OWN = required("storage.tso-rebate.own", nonNegative("M", Unit.MWH_PER_HOUR));
    public static final Field<Input> ALL = required("storage.tso-rebate.all", positive("ΣM", Unit.MWH_PER_HOUR));

    public static final Field<Inputs> INJECTION =
            optional("storage.tso-rebate.injection", CompositeFieldKind.of(RECEIVED, OWN, ALL));
    public static final Field<Inputs> WITHDRAWAL =
            optional("storage.tso-rebate.withdrawal", CompositeFieldKind.of(RECEIVED, OWN, ALL));
    public static final Field<Exclusion> EXCLUSION = optional(
                    "storage.tso-rebate.exclusion", ChoiceFieldKind.of(Exclusion.class, EXCLUSION_PREFIX))
            .rare();

    public TransmissionRebateShareRule() {
        super(new RuleDescription(ID, Family.STORAGE).fields(INJECTION, WITHDRAWAL, EXCLUSION));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        if (!inputs.has(INJECTION) && !inputs.has(WITHDRAWAL)) {
            throw inputs.refusal(INJECTION, CLAUSE, "storage.tso-rebate.neither");
        }
        inputs.find(INJECTION).ifPresent(TransmissionRebateShareRule::checkCapacities);
        inputs.find(WITHDRAWAL).ifPresent(TransmissionRebateShareRule::checkCapacities);

        Optional<Exclusion> exclusion = inputs.find(EXCLUSION);
        if (exclusion.isPresent()) {
            Message why = Message.of(EXCLUSION_PREFIX + exclusion.get().code());
            outcome.noteNotDue(exclusion.get().clause, "storage.tso-rebate.excluded", why);
            return;
        }

        List<Term> shares = new ArrayList<>();
        inputs.find(INJECTION).ifPresent(side -> shares.add(share(side, "z")));
        inputs.find(WITHDRAWAL).ifPresent(side -> shares.add(share(side, "o")));
        Term rebate = Term.sum(shares).negate();
        outcome.add(Line.of(Message.of("storage.line.tso-rebate"), null, CLAUSE, "B", rebate));
        outcome.noteInformation("7.3.3", "storage.tso-rebate.claim");
    }

    /**
     * The customer's share for one direction. The symbols' suffix is the tariff's own: z for injection, o for
     * withdrawal.
     */
    private static Term share(Inputs side, String suffix) {
        Input own = side.get(OWN).as("M" + suffix);
        Input all = side.get(ALL).as("ΣM" + suffix);

        return side.get(RECEIVED).as("B" + suffix).times(own).dividedBy(all);
    }

    private static void checkCapacities(Inputs side) {
        Input own = side.get(OWN);
        Input all = side.get(ALL);
        if (own.exceeds(all)) {
            throw side.refusal(OWN, CLAUSE, "storage.tso-rebate.moreThanAll", own.quantity(), all.quantity());
        }
    }
}
