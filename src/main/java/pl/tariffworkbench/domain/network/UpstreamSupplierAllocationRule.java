package pl.tariffworkbench.domain.network;

import static java.util.Objects.requireNonNull;
import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.ListFieldKind.table;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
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
 * What a shipper was allocated at an entry point is passed on to the transmission shippers that supply it, in
 * proportion to their approved nominations (2.4.2–2.4.4).
 *
 * <pre>
 * share = Σ over shippers of Z × N ÷ ΣN
 * </pre>
 */
public final class UpstreamSupplierAllocationRule extends BuiltInRule {

    public static final String ID = "network.upstream-allocation";

    private static final String CLAUSE = "2.4.4";

    public static final Field<Map<String, Input>> NOMINATIONS = required(
            "network.upstream-allocation.nominations",
            new MapFieldKind<>(
                    required("network.upstream-allocation.supplier", new TextFieldKind()),
                    required("network.upstream-allocation.nominated", nonNegative("N", Unit.NONE))));
    public static final Field<String> NAME = required("network.entry-allocation.name", new TextFieldKind());
    public static final Field<Input> QUANTITY =
            required("network.upstream-allocation.quantity", nonNegative("Z", Unit.M3));
    public static final Field<List<String>> SUPPLIERS = required(
            "network.upstream-allocation.suppliers",
            NameToNumberMapFields.namesFrom(NOMINATIONS).nonEmpty());
    public static final Field<List<Inputs>> SHIPPERS = required(
            "network.upstream-allocation.shippers",
            table(NAME, QUANTITY, SUPPLIERS).nonEmpty());
    public static final Field<Input> CALORIFIC = optional("network.field.calorific", EnergyConversion.PER_M3);

    /** What one transmission shipper gets of one shipper's quantity. */
    private record Part(String supplier, Term quantity, Message reason) {}

    public static final Result<Map<String, BigDecimal>> VOLUMES =
            Result.number("m3").byName();
    public static final Result<Map<String, BigDecimal>> ENERGIES =
            Result.number("kWh").byName();

    public UpstreamSupplierAllocationRule() {
        super(new RuleDescription(ID, Family.NETWORK)
                .fields(NOMINATIONS, SHIPPERS, CALORIFIC)
                .results(VOLUMES, ENERGIES));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        Map<String, Input> nominations = NameToNumberMapFields.numbered(inputs.get(NOMINATIONS));
        Map<String, List<Part>> bySupplier = inputs.get(SHIPPERS).stream()
                .flatMap(shipper -> parts(shipper, nominations).stream())
                .collect(Collectors.groupingBy(Part::supplier));

        List<Claim> claims = new ArrayList<>();
        for (String supplier : nominations.keySet()) {
            List<Part> parts = bySupplier.getOrDefault(supplier, List.of());
            claims.add(new Claim(
                    supplier,
                    Term.sum(parts, Part::quantity),
                    parts.stream().map(Part::reason).toList()));
        }
        Term total = Term.sum(inputs.get(SHIPPERS), shipper -> shipper.get(QUANTITY));
        LargestRemainderRounding volumes = new LargestRemainderRounding(claims, total, Unit.M3);
        volumes.report(VOLUMES, CLAUSE, outcome);
        inputs.find(CALORIFIC)
                .ifPresent(calorific -> EnergyConversion.report(ENERGIES, volumes, calorific, "2.4.11", outcome));
    }

    private static List<Part> parts(Inputs shipper, Map<String, Input> nominations) {
        String name = shipper.get(NAME);
        Input quantity = shipper.get(QUANTITY);
        Map<String, Input> own = new LinkedHashMap<>();
        shipper.get(SUPPLIERS).forEach(supplier -> own.put(supplier, requireNonNull(nominations.get(supplier))));
        if (own.size() == 1) {
            Message reason = Message.of("network.upstream-allocation.sole", name, quantity.quantity());
            return List.of(new Part(shipper.get(SUPPLIERS).get(0), quantity, reason));
        }

        Step all = Term.sum(own.values()).named("ΣN", Unit.NONE, "network.upstream-allocation.allNominated", name);
        if (!all.isPositive()) {
            throw shipper.refusal(SUPPLIERS, CLAUSE, "network.upstream-allocation.noNomination");
        }
        List<Part> parts = new ArrayList<>();
        own.forEach((supplier, nominated) -> parts.add(new Part(
                supplier,
                quantity.times(nominated).dividedBy(all),
                Message.of(
                        "network.upstream-allocation.inProportion",
                        name,
                        quantity.quantity(),
                        nominated.quantity(),
                        all.quantity()))));
        return parts;
    }
}
