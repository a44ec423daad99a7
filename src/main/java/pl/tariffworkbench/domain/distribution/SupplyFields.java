package pl.tariffworkbench.domain.distribution;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.common.ServicePeriod;
import pl.tariffworkbench.domain.common.SingleCapacityCuts;
import pl.tariffworkbench.domain.input.ChoiceKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.MapKind;
import pl.tariffworkbench.domain.input.NumberKind;
import pl.tariffworkbench.domain.rule.RateChanges;
import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** The inputs of a distribution or regasification bill. */
final class SupplyFields {

    /** How the period is cut into billing periods. */
    enum Billing implements Coded {
        MONTHLY,
        /** One bill for several months, as a household gets between two readings. */
        WHOLE_PERIOD
    }

    static final SingleCapacityCuts CUTS = new SingleCapacityCuts(CommonFields::capacityUnit, Metering::whole);

    static final Field<String> GROUP = CommonFields.GROUP;
    static final Field<SupplyTerm> TERM = Field.withDefault(
            "distribution.supply.term",
            ChoiceKind.of(SupplyTerm.class, "distribution.term."),
            Value.of(SupplyTerm.LONG.code()));
    static final Field<Input> CAPACITY = CommonFields.CAPACITY.usedWhen(SupplyFields::needsCapacity);
    static final Field<Billing> BILLING = Field.withDefault(
                    "distribution.supply.billing",
                    ChoiceKind.of(Billing.class, "distribution.billing."),
                    Value.of(Billing.MONTHLY.code()))
            .usedWhen(SupplyFields::isSmall);

    static final Field<Map<YearMonth, Input>> QUANTITIES = Field.required(
                    "distribution.supply.quantities",
                    new MapKind<>(
                            CommonFields.MONTH, Field.required("distribution.supply.taken", Metering.quantity("Q"))))
            .onlyWhen(inputs -> !isOneBill(inputs));
    static final Field<Input> QUANTITY = Field.required("distribution.supply.quantity", Metering.quantity("Q"))
            .onlyWhen(SupplyFields::isOneBill);
    static final Field<Input> METERS = Field.withDefault(
            "distribution.supply.meters", NumberKind.positive("n", Unit.NONE).whole(), Value.of(1));

    static final Field<Input> QUANTITY_BEFORE =
            Field.optional("distribution.supply.quantityBefore", Metering.quantity("Qp"));

    static final Field<List<Inputs>> CHANGES = RateChanges.field(QUANTITY_BEFORE);

    static final List<Field<?>> ALL = List.of(
            GROUP,
            TERM,
            ServicePeriod.FROM,
            ServicePeriod.TO,
            CAPACITY,
            BILLING,
            Metering.CONVERSION,
            QUANTITIES,
            QUANTITY,
            METERS,
            CHANGES,
            CUTS.field());

    private SupplyFields() {}

    static boolean isOneBill(Inputs inputs) {
        return inputs.find(BILLING).equals(Optional.of(Billing.WHOLE_PERIOD));
    }

    /** A small group pays nothing for capacity, but a curtailment may be given as the part of it that was left. */
    private static boolean needsCapacity(Inputs inputs) {
        return !isSmall(inputs) || CUTS.givesCapacityLeft(inputs);
    }

    private static boolean isSmall(Inputs inputs) {
        return CommonFields.tariff(inputs).group(inputs.get(GROUP)).isSmall();
    }
}
