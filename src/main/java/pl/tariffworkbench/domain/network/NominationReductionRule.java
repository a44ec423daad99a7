package pl.tariffworkbench.domain.network;

import static java.util.Objects.requireNonNull;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.ListFieldKind.table;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.TextFieldKind;
import pl.tariffworkbench.domain.network.LargestRemainderRounding.Claim;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * When interruptible nominations exceed the capacity available, the levels of certainty are served in turn from level
 * 1. The level at which the capacity runs out is cut in proportion, and later ones get nothing (3.1.9).
 *
 * <pre>
 * G = min(N, what earlier levels left),  a nomination n gets n × G ÷ N
 * </pre>
 */
public final class NominationReductionRule extends BuiltInRule {

    public static final String ID = "network.reduction";

    private static final String CLAUSE = "3.1.9";

    /** Each level's working builds on the one before, so their number is bounded. */
    private static final int LAST_LEVEL = 100;

    public static final Field<Input> AVAILABLE = required("network.reduction.available", nonNegative("A", Unit.M3));
    public static final Field<String> SHIPPER = required("network.field.shipper", new TextFieldKind());
    public static final Field<Input> LEVEL =
            required("network.reduction.level", positive("l", Unit.NONE).whole().atMost(LAST_LEVEL));
    public static final Field<Input> QUANTITY =
            required("network.reduction.quantity", nonNegative("n", Unit.M3).whole());
    public static final Field<List<Inputs>> NOMINATIONS = required(
            "network.reduction.nominations", table(SHIPPER, LEVEL, QUANTITY).nonEmpty());

    /** The quantities nominated and granted at one level of certainty. */
    private record Level(int number, Step asked, Step granted) {

        Term partOf(Input nominated) {
            return asked.isPositive() ? nominated.times(granted).dividedBy(asked) : nominated;
        }

        boolean isCut() {
            return asked.exceeds(granted);
        }

        Message explain(Input nominated) {
            if (!isCut()) {
                return Message.of("network.reduction.inFull", number, nominated.quantity());
            }
            return granted.isPositive()
                    ? Message.of(
                            "network.reduction.inPart",
                            number,
                            nominated.quantity(),
                            granted.quantity(),
                            asked.quantity())
                    : Message.of("network.reduction.nothingLeft", number, nominated.quantity());
        }
    }

    /** What is left of each shipper's nominations, in m³. */
    public static final Result<Map<String, BigDecimal>> SHARES =
            Result.number("shares").byName();

    public NominationReductionRule() {
        super(new RuleDescription(ID, Family.NETWORK)
                .fields(AVAILABLE, NOMINATIONS)
                .results(SHARES));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        Map<Integer, Level> levels = levels(inputs);
        Map<String, List<Inputs>> byShipper = inputs.get(NOMINATIONS).stream()
                .collect(Collectors.groupingBy(row -> row.get(SHIPPER), LinkedHashMap::new, Collectors.toList()));

        List<Claim> claims = new ArrayList<>();
        byShipper.forEach((shipper, rows) -> {
            List<Term> parts = new ArrayList<>();
            List<Message> reasons = new ArrayList<>();
            for (Inputs row : rows) {
                Level level = requireNonNull(levels.get(row.get(LEVEL).intValue()));
                parts.add(level.partOf(row.get(QUANTITY)));
                reasons.add(level.explain(row.get(QUANTITY)));
            }
            claims.add(new Claim(shipper, Term.sum(parts), reasons));
        });
        Term granted = Term.sum(levels.values(), Level::granted);
        new LargestRemainderRounding(claims, granted, Unit.M3).report(SHARES, CLAUSE, outcome);

        if (levels.values().stream().anyMatch(Level::isCut)) {
            Figure time = new NetworkCode(outcome.tariff()).correctionTime();
            outcome.noteInformation(time.clause(), "network.reduction.mayCorrect", time.quantity());
        }
    }

    private static Map<Integer, Level> levels(Inputs inputs) {
        Map<Integer, List<Input>> nominated = new TreeMap<>();
        for (Inputs row : inputs.get(NOMINATIONS)) {
            nominated
                    .computeIfAbsent(row.get(LEVEL).intValue(), first -> new ArrayList<>())
                    .add(row.get(QUANTITY));
        }

        Map<Integer, Level> levels = new TreeMap<>();
        Term left = inputs.get(AVAILABLE);
        for (Map.Entry<Integer, List<Input>> entry : nominated.entrySet()) {
            int number = entry.getKey();
            Step asked = Term.sum(entry.getValue()).named("N" + number, Unit.M3, "network.reduction.asked", number);
            Step granted = asked.min(left).named("G" + number, Unit.M3, "network.reduction.granted", number);
            levels.put(number, new Level(number, asked, granted));
            left = left.minus(granted);
        }
        return levels;
    }
}
