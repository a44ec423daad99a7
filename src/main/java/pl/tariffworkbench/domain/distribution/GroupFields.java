package pl.tariffworkbench.domain.distribution;

import java.time.LocalDate;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.DayKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListKind;
import pl.tariffworkbench.domain.input.NumberKind;
import pl.tariffworkbench.domain.value.Unit;

/** The inputs that qualify a delivery point for a group. */
public final class GroupFields {

    public static final Field<LocalDate> DATE = Field.required("distribution.group.date", new DayKind());
    public static final Field<Input> VALUE = Field.required(
            "distribution.group.value",
            NumberKind.nonNegative("R", Unit.NONE)
                    .unitFrom(inputs -> measure(inputs).quantity()));
    public static final Field<Input> HOURS =
            Field.required("distribution.group.hours", NumberKind.positive("T", Unit.HOUR));

    public static final Field<Gas> GAS = CommonFields.GAS;
    public static final Field<Input> PRESSURE =
            Field.required("distribution.group.pressure", NumberKind.nonNegative("p", Unit.MPA));
    public static final Field<Input> CAPACITY = CommonFields.CAPACITY;
    public static final Field<Input> ANNUAL = Field.optional(
            "distribution.group.annual",
            NumberKind.nonNegative("a", Unit.NONE)
                    .unitFrom(inputs -> measure(inputs).annual()));

    public static final Field<List<Inputs>> READINGS = Field.optional(
                    "distribution.group.readings", ListKind.table(DATE, VALUE))
            .rare();
    public static final Field<List<Inputs>> PERIODS = Field.optional(
                    "distribution.group.periods", ListKind.table(CAPACITY, HOURS))
            .rare();
    public static final Field<String> CURRENT = Field.optional(
                    "distribution.group.current",
                    CommonFields.groups("3.10", DistributionGroup.Category.SMALL, DistributionGroup.Category.LARGE))
            .rare();
    public static final Field<Input> READINGS_PER_YEAR = Field.optional(
                    "distribution.group.readingsPerYear",
                    NumberKind.positive("n", Unit.NONE).whole())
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

    private GroupFields() {}

    /** What the annual quantity and the readings are given in. */
    static QuantityKind measure(Inputs inputs) {
        return BilledQuantities.given(inputs, CommonFields.tariff(inputs).annualMeasure());
    }
}
