package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.ListFieldKind.table;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.MapFieldKind;
import pl.tariffworkbench.domain.input.TextFieldKind;
import pl.tariffworkbench.domain.network.EntryAllocationShares.Allocation;
import pl.tariffworkbench.domain.network.EntryAllocationShares.Shipper;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * An entry point's meter does not tell whose gas passed, so its measurement M is allocated from what each shipper took
 * at the exits, S (2.3). Shares are then made whole, and what they leave of the measurement is reported.
 *
 * <pre>
 * share = M ÷ ΣM × S,  R = M − Σ shares
 * </pre>
 *
 * {@link EntryAllocationShares} holds the formulas, with those for a shipper that uses only some points.
 */
public final class EntryAllocationRule extends BuiltInRule {

    public static final String ID = "network.entry-allocation";

    public static final Field<Map<String, Input>> POINTS = required(
            "network.entry-allocation.points",
            new MapFieldKind<>(
                    required("network.entry-allocation.point", new TextFieldKind()),
                    required("network.entry-allocation.measured", nonNegative("M", Unit.M3))));
    public static final Field<String> NAME = required("network.entry-allocation.name", new TextFieldKind());
    public static final Field<Input> EXITS = required("network.entry-allocation.exits", nonNegative("E", Unit.M3));
    public static final Field<List<String>> POINTS_USED =
            required("network.entry-allocation.shipper.points", NameToNumberMapFields.namesFrom(POINTS));
    public static final Field<List<Inputs>> SHIPPERS = required(
            "network.entry-allocation.shippers", table(NAME, EXITS, POINTS_USED).nonEmpty());

    /** In m³, by point and then by shipper. */
    public static final Result<Map<String, Map<String, BigDecimal>>> SHARES =
            Result.number("shares").byName().byName();

    /** What each point measured beyond the shares, in m³. */
    public static final Result<Map<String, BigDecimal>> DIFFERENCES =
            Result.number("difference").byName();

    public EntryAllocationRule() {
        super(new RuleDescription(ID, Family.NETWORK).fields(POINTS, SHIPPERS).results(SHARES, DIFFERENCES));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        Map<String, Input> measured = NameToNumberMapFields.numbered(inputs.get(POINTS));
        if (measured.isEmpty()) {
            throw inputs.refusal(POINTS, "", "core.input.noRows");
        }
        EntryAllocationShares exactShares = new EntryAllocationShares(measured, shippers(inputs, outcome));

        Map<String, Map<String, BigDecimal>> shares = new LinkedHashMap<>();
        Map<String, BigDecimal> differences = new LinkedHashMap<>();
        measured.forEach((point, quantity) -> {
            Allocation allocation = exactShares.allocate(point);
            LargestRemainderRounding whole =
                    new LargestRemainderRounding(allocation.claims(), allocation.total(), Unit.M3);
            shares.put(point, whole.addFindings(shipper -> SHARES.entry(point, shipper), allocation.clause(), outcome));

            Step difference = quantity.rounded(0)
                    .minus(allocation.total().rounded(0))
                    .named("R", Unit.M3, "network.entry-allocation.difference", point);
            differences.put(point, difference.value().round(0));
            outcome.add(Finding.computed("2.3.7", difference, whyItIsLeft(difference))
                    .reporting(DIFFERENCES.entry(point)));
        });
        SHARES.set(outcome, shares);
        DIFFERENCES.set(outcome, differences);

        if (exactShares.hasSharedPoints()) {
            outcome.noteReading("2.3.4", "network.reading.allEntryPoints");
            outcome.noteReading("2.3.7", "network.reading.scaling");
        }
    }

    private static List<Shipper> shippers(Inputs inputs, OutcomeBuilder outcome) {
        Map<String, Shipper> byName = new LinkedHashMap<>();
        for (Inputs row : inputs.get(SHIPPERS)) {
            String name = row.get(NAME);
            Shipper shipper = new Shipper(name, row.get(EXITS), new LinkedHashSet<>(row.get(POINTS_USED)));
            if (byName.put(name, shipper) != null) {
                throw row.refusal(NAME, "2.3.1", "core.input.givenTwice");
            }
            if (shipper.points().isEmpty()) {
                outcome.noteInformation("2.3.5", "network.entry-allocation.noPoints", name);
            }
        }
        return List.copyOf(byName.values());
    }

    private static Message whyItIsLeft(Step difference) {
        return switch (difference.value().signum()) {
            case 0 -> Message.of("network.entry-allocation.balanced");
            case 1 -> Message.of("network.entry-allocation.surplus");
            default -> Message.of("network.entry-allocation.shortfall");
        };
    }
}
