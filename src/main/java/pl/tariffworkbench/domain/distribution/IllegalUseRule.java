package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.distribution.SharedDistributionFields.CAPACITY;
import static pl.tariffworkbench.domain.distribution.SharedDistributionFields.GAS;
import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.ListFieldKind.table;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Gas taken illegally is charged at a multiple of the reference price, on a lump quantity for each appliance or on a
 * lower one that the operator accepts. Each action that follows the discovery has a fee of its own (8).
 *
 * <pre>
 * Onpg = multiplier × CRG × Qnpg
 * </pre>
 */
public final class IllegalUseRule extends BuiltInRule {

    public static final String ID = "distribution.illegal-use";

    public enum Action implements CodedEnum {
        METER,
        SEALS,
        INSPECTION,
        RELEGALISATION,
        CUT_OFF;

        /** Whether the fee comes on top of a price or an invoice. */
        boolean addsCost() {
            return this == METER || this == RELEGALISATION;
        }
    }

    private static final String FEES = DistributionTariff.ILLEGAL_USE_FEES;
    private static final String ACTION_PREFIX = "distribution.action.";

    /** Each field's name is a row of the table of lump quantities. */
    private static final List<Field<Input>> APPLIANCE_COUNTS = List.of(
            count("distribution.appliance.cooker"),
            count("distribution.appliance.cookerWithOven"),
            count("distribution.appliance.waterHeater"),
            count("distribution.appliance.boiler"),
            count("distribution.appliance.combiBoiler"),
            optional("distribution.appliance.otherKw", nonNegative("P", Unit.KW)));

    public static final Field<Input> PRICE = required(
            "distribution.illegal-use.price",
            nonNegative("CRG", Unit.NONE).unitFrom(inputs -> measure(inputs).price()));
    public static final Field<Inputs> APPLIANCES =
            required("distribution.illegal-use.appliances", new CompositeFieldKind(List.copyOf(APPLIANCE_COUNTS)));
    public static final Field<Input> QUANTITY = optional(
                    "distribution.illegal-use.quantity",
                    nonNegative("Qnpg", Unit.NONE)
                            .unitFrom(inputs -> measure(inputs).quantity()))
            .rare();
    public static final Field<Action> ACTION =
            required("distribution.illegal-use.action", ChoiceFieldKind.of(Action.class, ACTION_PREFIX));
    public static final Field<Input> COST = optional("distribution.illegal-use.cost", nonNegative("C", Unit.PLN))
            .ignoredUnless(row -> row.get(ACTION).addsCost() || row.get(ACTION) == Action.CUT_OFF);
    public static final Field<List<Inputs>> ACTIONS =
            optional("distribution.illegal-use.actions", table(ACTION, COST)).rare();

    public IllegalUseRule() {
        super(new RuleDescription(ID, Family.DISTRIBUTION).fields(GAS, CAPACITY, PRICE, APPLIANCES, QUANTITY, ACTIONS));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        DistributionTariff tariff = new DistributionTariff(outcome.tariff());
        Figure multiplier = tariff.illegalUseMultiplier();
        outcome.add(DistributionLineKind.ILLEGAL_USE.line(
                null, "8.2", multiplier.times(inputs.get(PRICE)).times(quantity(inputs, outcome))));

        for (Inputs row : inputs.all(ACTIONS)) {
            boolean small = isSmall(inputs, tariff, outcome);
            Message component = Message.of(ACTION_PREFIX + row.get(ACTION).code());
            outcome.add(Line.of(component, null, "8.5", "O", fee(row, small, tariff)));
        }
    }

    /**
     * Whether the fees for small customers apply. For nitrogen-rich gas the table lists a capacity exactly at the limit
     * in both rows, and we count it as small.
     */
    private static boolean isSmall(Inputs inputs, DistributionTariff tariff, OutcomeBuilder outcome) {
        GasType gas = inputs.get(GAS).type();
        Figure limit = tariff.smallLimit(gas);
        Term capacity = BilledQuantityConverter.whole(inputs.get(CAPACITY));
        if (gas == GasType.NITROGEN_RICH && capacity.value().equals(limit.value())) {
            outcome.noteReading("8.5", "distribution.reading.smallAtLimit", limit.quantity());
        }
        return !capacity.exceeds(limit);
    }

    private static Term quantity(Inputs inputs, OutcomeBuilder outcome) {
        Step lump = lump(inputs, outcome);
        Optional<Term.Symbolic> lower = inputs.find(QUANTITY).map(BilledQuantityConverter::whole);
        if (lower.isEmpty()) {
            String key = lump.isPositive() ? "distribution.notice.lumpIsMost" : "distribution.notice.noAppliances";
            outcome.noteInformation("8.3, 8.4", key);
            return lump;
        }
        if (lower.get().exceeds(lump)) {
            throw inputs.refusal(QUANTITY, "8.4", "distribution.refusal.aboveLump", lump.quantity());
        }
        outcome.add(Finding.computed("8.3", lump));
        return lower.get();
    }

    private static Step lump(Inputs inputs, OutcomeBuilder outcome) {
        String column = inputs.get(GAS).type().code();
        Unit unit = measure(inputs).quantity();
        List<Term> parts = new ArrayList<>();
        for (Field<Input> appliance : APPLIANCE_COUNTS) {
            inputs.get(APPLIANCES).find(appliance).ifPresent(count -> {
                Figure each = outcome.tariff().number(DistributionTariff.LUMP_QUANTITIES, appliance.name(), column);
                parts.add(count.times(DistributionFigureUnitValidator.checkUnit(each, unit)));
            });
        }
        return Term.sum(parts).named("Qnpg", unit, "distribution.symbol.lump");
    }

    private static Term fee(Inputs row, boolean small, DistributionTariff tariff) {
        Action action = row.get(ACTION);
        Optional<Input> cost = row.find(COST);
        if (action.addsCost()) {
            return cost.orElseThrow(() -> row.refusal(COST, "8.5", "distribution.refusal.needsCost"))
                    .plus(tariff.fee(FEES, action, small));
        }
        if (cost.isPresent()) {
            return cost.get();
        }
        if (action == Action.CUT_OFF && !tariff.knowsFee(FEES, action, small)) {
            throw row.refusal(COST, "8.5", "distribution.refusal.cutOffUnknown", tariff.name());
        }
        return tariff.fee(FEES, action, small);
    }

    private static VolumeOrEnergyBasis measure(Inputs inputs) {
        GasType gas = inputs.find(GAS).orElse(GasSubtype.E).type();
        return SharedDistributionFields.tariff(inputs).lumpMeasure(gas);
    }

    private static Field<Input> count(String key) {
        return optional(key, nonNegative("N", Unit.NONE).whole());
    }
}
