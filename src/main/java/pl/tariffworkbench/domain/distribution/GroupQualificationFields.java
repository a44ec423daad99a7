package pl.tariffworkbench.domain.distribution;

import java.time.LocalDate;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.Unit;

/** The inputs that qualify a delivery point for a group. */
public final class GroupQualificationFields {

    public static final Field<LocalDate> DATE = Field.required("distribution.group.date", new DayFieldKind());
    public static final Field<Input> VALUE = Field.required(
            "distribution.group.value",
            NumberFieldKind.nonNegative("R", Unit.NONE)
                    .unitFrom(inputs -> measure(inputs).quantity()));
    public static final Field<Input> HOURS =
            Field.required("distribution.group.hours", NumberFieldKind.positive("T", Unit.HOUR));

    public static final Field<GasSubtype> GAS = SharedDistributionFields.GAS;
    public static final Field<Input> PRESSURE =
            Field.required("distribution.group.pressure", NumberFieldKind.nonNegative("p", Unit.MPA));
    public static final Field<Input> CAPACITY = SharedDistributionFields.CAPACITY;
    public static final Field<Input> ANNUAL = Field.optional(
            "distribution.group.annual",
            NumberFieldKind.nonNegative("a", Unit.NONE)
                    .unitFrom(inputs -> measure(inputs).annual()));

    public static final Field<List<Inputs>> READINGS = Field.optional(
                    "distribution.group.readings", ListFieldKind.table(DATE, VALUE))
            .rare();
    public static final Field<List<Inputs>> PERIODS = Field.optional(
                    "distribution.group.periods", ListFieldKind.table(CAPACITY, HOURS))
            .rare();
    public static final Field<String> CURRENT = Field.optional(
                    "distribution.group.current",
                    SharedDistributionFields.groups(
                            "3.10", DistributionGroup.Category.SMALL, DistributionGroup.Category.LARGE))
            .rare();
    public static final Field<Input> READINGS_PER_YEAR = Field.optional(
                    "distribution.group.readingsPerYear",
                    NumberFieldKind.positive("n", Unit.NONE).whole())
            .rare();

    static final List<Field<?>> ALL = List.of(
            GAS,
            PRESSURE,
            CAPACITY,
            BilledQuantities.CONVERSION,
            ANNUAL,
            READINGS,
            PERIODS,
            CURRENT,
            READINGS_PER_YEAR);

    private GroupQualificationFields() {}

    /** What the annual quantity and the readings are given in. */
    static VolumeOrEnergy measure(Inputs inputs) {
        return BilledQuantities.given(
                inputs, SharedDistributionFields.tariff(inputs).annualMeasure());
    }
}
