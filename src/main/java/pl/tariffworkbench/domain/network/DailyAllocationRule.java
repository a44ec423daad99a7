package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.ListFieldKind.table;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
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
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Each shipper is allocated what its points with daily meters (WR) took that day, and a share of the rest of the inflow
 * (2.4.8–2.4.10). The share follows the number Lt of its other customers (WS) in each group, and that group's average
 * use.
 *
 * <pre>
 * Qi = QWRi + UWSi × QWS,  QWS = Q − Σ QWR,  UWSi = Σ Lt,i × Qśr ÷ Σ Lt × Qśr
 * </pre>
 *
 * The arithmetic is in {@link DailyAllocation}.
 */
public final class DailyAllocationRule extends BuiltInRule {

    public static final String ID = "network.daily-allocation";

    static final String CLAUSE = "2.4.8";

    public static final Field<Input> INFLOW = required("network.daily-allocation.inflow", nonNegative("Q", Unit.M3));
    public static final Field<String> SHIPPER = required("network.field.shipper", new TextFieldKind());
    public static final Field<String> GROUP = required("network.daily-allocation.group", new TextFieldKind());
    public static final Field<Input> QUANTITY =
            optional("network.daily-allocation.quantity", nonNegative("w", Unit.M3));
    public static final Field<Input> COUNT = required(
            "network.daily-allocation.count", nonNegative("Lt", Unit.NONE).whole());
    public static final Field<List<Inputs>> METERED =
            optional("network.daily-allocation.metered", table(SHIPPER, GROUP, QUANTITY));
    public static final Field<List<Inputs>> CUSTOMERS =
            optional("network.daily-allocation.customers", table(SHIPPER, GROUP, COUNT));
    public static final Field<Map<String, Input>> AVERAGES = optional(
            "network.daily-allocation.averages",
            new MapFieldKind<>(GROUP, required("network.daily-allocation.average", nonNegative("Qśr", Unit.M3))));

    public static final Result<Map<String, BigDecimal>> VOLUMES =
            Result.number("m3").byName();
    public static final Result<Map<String, BigDecimal>> ENERGIES =
            Result.number("kWh").byName();

    public DailyAllocationRule() {
        super(new RuleDescription(ID, Family.NETWORK)
                .fields(INFLOW, EnergyConversion.CALORIFIC, METERED, CUSTOMERS, AVERAGES)
                .results(VOLUMES, ENERGIES));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        DailyAllocation allocation = new DailyAllocation(inputs);
        if (inputs.all(METERED).stream().anyMatch(point -> !point.has(QUANTITY))) {
            outcome.noteReading(CLAUSE, "network.reading.sameDay");
        }

        List<Claim> claims = allocation.shippers().stream()
                .map(shipper -> claim(shipper, allocation.rest()))
                .toList();
        LargestRemainderRounding volumes = new LargestRemainderRounding(claims, inputs.get(INFLOW), Unit.M3);
        volumes.report(VOLUMES, CLAUSE, outcome);
        EnergyConversion.report(ENERGIES, volumes, inputs.get(EnergyConversion.CALORIFIC), "2.4.10", outcome);
    }

    private static Claim claim(DailyAllocation.Shipper shipper, Step rest) {
        Message reason = Message.of(
                "network.daily-allocation.reason",
                shipper.metered().quantity(),
                shipper.shareOfRest().quantity(),
                rest.quantity());
        return new Claim(
                shipper.name(), shipper.metered().plus(shipper.shareOfRest().times(rest)), List.of(reason));
    }
}
