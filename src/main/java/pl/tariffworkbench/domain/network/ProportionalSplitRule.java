package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.Field.withDefault;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.MapFieldKind;
import pl.tariffworkbench.domain.input.TextFieldKind;
import pl.tariffworkbench.domain.network.LargestRemainderRounding.Claim;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * Several clauses share one measured quantity among parties in proportion to their capacities, quantities or
 * nominations (2.2.7, 2.3.8, 2.3.9, 2.4.3, 2.4.4; 11.2 of the distribution tariff).
 *
 * <pre>
 * share = Q × W ÷ ΣW
 * </pre>
 */
public final class ProportionalSplitRule extends BuiltInRule {

    public static final String ID = "network.split";

    /** What the weights are, which decides the clause to cite. */
    public enum Basis implements CodedEnum {
        CAPACITIES("2.2.7"),
        PEAK_DAY("2.3.8"),
        PERIOD("2.3.9"),
        NOMINATIONS("2.4.3");

        private final String clause;

        Basis(String clause) {
            this.clause = clause;
        }
    }

    private static final String EVERY_BASIS = "2.2.7, 2.3.8–9, 2.4.3–4";
    private static final String DISTRIBUTION_CLAUSE = "11.2";

    private static final List<Choice<Unit>> UNITS = Stream.of(Unit.M3, Unit.M3_PER_HOUR, Unit.KWH, Unit.KWH_PER_HOUR)
            .map(unit -> new Choice<>(
                    unit, unit.code().replace('³', '3'), BilingualText.verbatim(unit.code()), List.of(unit.code())))
            .toList();

    public static final Field<Basis> BASIS = optional(
                    "network.split.basis", ChoiceFieldKind.of(Basis.class, "network.split.by."))
            .ignoredUnless(ProportionalSplitRule::underNetworkCode)
            .rare();
    public static final Field<Unit> UNIT =
            withDefault("network.split.unit", new ChoiceFieldKind<>(inputs -> UNITS, ""), Value.of("m3"));
    public static final Field<Input> QUANTITY =
            required("network.split.quantity", nonNegative("Q", Unit.M3).unitFrom(inputs -> inputs.get(UNIT)));
    public static final Field<Map<String, Input>> WEIGHTS = required(
            "network.split.weights",
            new MapFieldKind<>(
                    required("network.split.party", new TextFieldKind()),
                    required("network.split.weight", nonNegative("W", Unit.NONE))));

    public static final Result<Map<String, BigDecimal>> SHARES =
            Result.number("shares").byName();

    public ProportionalSplitRule() {
        super(new RuleDescription(ID, Family.DISTRIBUTION, Family.NETWORK)
                .fields(BASIS, UNIT, QUANTITY, WEIGHTS)
                .results(SHARES));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        String clause = underNetworkCode(inputs)
                ? inputs.find(BASIS).map(basis -> basis.clause).orElse(EVERY_BASIS)
                : DISTRIBUTION_CLAUSE;
        Map<String, Input> weights = NameToNumberMapFields.numbered(inputs.get(WEIGHTS));
        Step all = Term.sum(weights.values()).named("ΣW", Unit.NONE, "network.split.allWeights");
        if (!all.isPositive()) {
            throw inputs.refusal(WEIGHTS, clause, "network.split.noWeight");
        }

        Input quantity = inputs.get(QUANTITY);
        List<Claim> claims = new ArrayList<>();
        weights.forEach((party, weight) -> claims.add(new Claim(
                party,
                quantity.times(weight).dividedBy(all),
                List.of(Message.of(
                        "network.split.proportion", weight.quantity(), all.quantity(), quantity.quantity())))));
        new LargestRemainderRounding(claims, quantity, quantity.unit()).report(SHARES, clause, outcome);
    }

    private static boolean underNetworkCode(Inputs inputs) {
        return inputs.tariff().version().family() == Family.NETWORK;
    }
}
