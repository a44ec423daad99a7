package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.Field.withDefault;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.common.SharedCurtailmentsField;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.MapFieldKind;
import pl.tariffworkbench.domain.rule.RateChangeFields;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** The inputs of a distribution or regasification bill. */
public final class DistributionBillFields {

    /** How the period is cut into billing periods. */
    public enum Billing implements CodedEnum {
        MONTHLY,
        /** One bill for several months, with part months shared by days. */
        WHOLE_PERIOD,
        /** One bill between two meter readings, with whole months' fixed fees and whole cubic metres. */
        METER_READINGS
    }

    public enum Firmness implements CodedEnum {
        FIRM,
        INTERRUPTIBLE
    }

    static final SharedCurtailmentsField CUTS =
            new SharedCurtailmentsField(SharedDistributionFields::capacityUnit, BilledQuantityConverter::whole);

    public static final Field<String> GROUP = SharedDistributionFields.GROUP;
    public static final Field<DistributionContractTerm> TERM = withDefault(
                    "distribution.supply.term",
                    ChoiceFieldKind.of(DistributionContractTerm.class, "distribution.term."),
                    DistributionContractTerm.LONG)
            .rare();
    public static final Field<Firmness> FIRMNESS = withDefault(
                    "distribution.supply.firmness",
                    ChoiceFieldKind.of(Firmness.class, "distribution.firmness."),
                    Firmness.FIRM)
            .refusedUnless(
                    inputs -> !isSmall(inputs)
                            && SharedDistributionFields.tariff(inputs).offersInterruptible(),
                    Message.of("version.refusal.firmness"))
            .rare();
    public static final Field<Input> CAPACITY =
            SharedDistributionFields.CAPACITY.ignoredUnless(DistributionBillFields::needsCapacity);
    public static final Field<Billing> BILLING = withDefault(
                    "distribution.supply.billing",
                    ChoiceFieldKind.of(Billing.class, "distribution.billing."),
                    Billing.MONTHLY)
            .ignoredUnless(DistributionBillFields::isSmall);

    public static final Field<Input> TAKEN =
            required("distribution.supply.taken", BilledQuantityConverter.quantity("Q"));
    public static final Field<Map<YearMonth, Input>> QUANTITIES = required(
                    "distribution.supply.quantities", new MapFieldKind<>(SharedDistributionFields.MONTH, TAKEN))
            .refusedUnless(inputs -> !isOneBill(inputs), Message.of("version.refusal.quantities"));
    public static final Field<Input> QUANTITY = required(
                    "distribution.supply.quantity", BilledQuantityConverter.quantity("Q"))
            .refusedUnless(DistributionBillFields::isOneBill, Message.of("version.refusal.quantity"));
    public static final Field<String> AREA = GroupRates.AREA;
    public static final Field<Input> CONVERSION = BilledQuantityConverter.CONVERSION;
    public static final Field<Input> METERS = withDefault(
                    "distribution.supply.meters", positive("n", Unit.NONE).whole(), Value.of(1))
            .rare();

    public static final Field<Input> QUANTITY_BEFORE =
            optional("distribution.supply.quantityBefore", BilledQuantityConverter.quantity("Qp"));

    public static final Field<List<Inputs>> CHANGES = RateChangeFields.field(QUANTITY_BEFORE);

    static final List<Field<?>> ALL = List.of(
            GROUP,
            AREA,
            TERM,
            FIRMNESS,
            ServicePeriodFields.FROM,
            ServicePeriodFields.TO,
            CAPACITY,
            BILLING,
            CONVERSION,
            QUANTITY,
            QUANTITIES,
            METERS,
            CHANGES,
            CUTS.field());

    private DistributionBillFields() {}

    static boolean isOneBill(Inputs inputs) {
        return inputs.has(BILLING) && !inputs.is(BILLING, Billing.MONTHLY);
    }

    /**
     * Whether the item takes one quantity rather than one for each month. It reads the raw values, since the item may
     * not be complete yet.
     */
    static boolean takesOneQuantity(Value.Entries values) {
        return values.find(QUANTITY.name()).isPresent()
                || values.find(BILLING.name())
                        .filter(billing -> !billing.equals(Value.of(Billing.MONTHLY.code())))
                        .isPresent();
    }

    static boolean isBetweenReadings(Inputs inputs) {
        return inputs.is(BILLING, Billing.METER_READINGS);
    }

    static boolean isInterruptible(Inputs inputs) {
        return inputs.is(FIRMNESS, Firmness.INTERRUPTIBLE);
    }

    /** A small group pays nothing for capacity, but a curtailment may be given as the part of it that was left. */
    private static boolean needsCapacity(Inputs inputs) {
        return !isSmall(inputs) || CUTS.givesCapacityLeft(inputs);
    }

    private static boolean isSmall(Inputs inputs) {
        return SharedDistributionFields.tariff(inputs).group(inputs.get(GROUP)).isSmall();
    }
}
