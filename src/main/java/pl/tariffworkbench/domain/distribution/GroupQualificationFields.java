package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.ListFieldKind.table;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import java.time.LocalDate;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.value.Unit;

/** The inputs that qualify a delivery point for a group. */
public final class GroupQualificationFields {

    public static final Field<LocalDate> DATE = required("distribution.group.date", new DayFieldKind());
    public static final Field<Input> VALUE = required(
            "distribution.group.value",
            nonNegative("R", Unit.NONE).unitFrom(inputs -> measure(inputs).quantity()));
    public static final Field<Input> HOURS = required("distribution.group.hours", positive("T", Unit.HOUR));

    public static final Field<GasSubtype> GAS = SharedDistributionFields.GAS;
    public static final Field<Input> PRESSURE = required("distribution.group.pressure", nonNegative("p", Unit.MPA));
    public static final Field<Input> CAPACITY = SharedDistributionFields.CAPACITY;
    public static final Field<Input> ANNUAL = optional(
            "distribution.group.annual",
            nonNegative("a", Unit.NONE).unitFrom(inputs -> measure(inputs).annual()));

    public static final Field<List<Inputs>> READINGS =
            optional("distribution.group.readings", table(DATE, VALUE)).rare();
    public static final Field<List<Inputs>> PERIODS =
            optional("distribution.group.periods", table(CAPACITY, HOURS)).rare();
    public static final Field<String> CURRENT = optional(
                    "distribution.group.current",
                    SharedDistributionFields.groups(
                            "3.10", DistributionGroup.Category.SMALL, DistributionGroup.Category.LARGE))
            .rare();
    public static final Field<Input> READINGS_PER_YEAR = optional(
                    "distribution.group.readingsPerYear",
                    positive("n", Unit.NONE).whole())
            .rare();

    static final List<Field<?>> ALL = List.of(
            GAS,
            PRESSURE,
            CAPACITY,
            BilledQuantityConverter.CONVERSION,
            ANNUAL,
            READINGS,
            PERIODS,
            CURRENT,
            READINGS_PER_YEAR);

    private GroupQualificationFields() {}

    /** The units in which the annual quantity and the readings are given. */
    static VolumeOrEnergyBasis measure(Inputs inputs) {
        return BilledQuantityConverter.given(
                inputs, SharedDistributionFields.tariff(inputs).annualMeasure());
    }
}
