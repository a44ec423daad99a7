package pl.tariffworkbench.domain.transit;

import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.Field.withDefault;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.common.SharedCurtailmentsField;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.DateTimeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.RateChangeFields;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** The inputs of a booking of transit capacity. */
public final class TransitBookingFields {

    public static final Field<String> POINT = required(
            "transit.field.point", ChoiceFieldKind.rowOf(TransitTariff.RATES).listedIn("2.16"));

    public static final Field<TransitProduct> PRODUCT = required(
            "transit.field.product",
            ChoiceFieldKind.of(TransitProduct.class, "transit.product.").listedIn("2.20, 4.4.1"));

    public static final Field<LocalDate> FROM = ServicePeriodFields.FROM.ignoredUnless(inputs -> !isWithinDay(inputs));
    public static final Field<LocalDate> TO = ServicePeriodFields.TO.ignoredUnless(inputs -> !isWithinDay(inputs));

    public static final Field<ZonedDateTime> START = required("transit.field.start", DateTimeFieldKind.wholeHour())
            .ignoredUnless(TransitBookingFields::isWithinDay);

    public static final Field<TransitFlowDirection> FLOW = withDefault(
                    "transit.field.flow", TransitFlowDirection.CHOICE, TransitFlowDirection.FORWARD)
            .rare();

    public static final Field<TransitFirmness> FIRMNESS = withDefault(
            "transit.field.firmness",
            ChoiceFieldKind.of(TransitFirmness.class, "transit.firmness."),
            TransitFirmness.FIRM);

    private static final List<Choice<Unit>> UNITS = List.of(
            unit(Unit.KWH_PER_HOUR, "transit.unit.hourly"),
            unit(Unit.MWH_PER_DAY, "transit.unit.daily"),
            unit(Unit.MWH_PER_YEAR, "transit.unit.yearly"));

    public static final Field<Unit> UNIT = withDefault(
                    "transit.field.unit",
                    new ChoiceFieldKind<>(inputs -> UNITS, "4.2.1"),
                    Value.of(Unit.KWH_PER_HOUR.code()))
            .rare();

    public static final Field<Input> CAPACITY =
            required("transit.field.capacity", positive("M", Unit.NONE).unitFrom(inputs -> inputs.get(UNIT)));

    public static final Field<List<Inputs>> CHANGES = RateChangeFields.field();

    static final SharedCurtailmentsField CUTS = new SharedCurtailmentsField(inputs -> inputs.get(UNIT));

    public static final Field<List<Inputs>> CURTAILMENTS = CUTS.field();

    static final List<Field<?>> ALL =
            List.of(POINT, PRODUCT, FROM, TO, START, FLOW, FIRMNESS, UNIT, CAPACITY, CHANGES, CURTAILMENTS);

    private TransitBookingFields() {}

    static boolean isWithinDay(Inputs inputs) {
        return inputs.get(PRODUCT) == TransitProduct.WITHIN_DAY;
    }

    /** The gas days of the service. A within-day product that starts at 03:00 belongs to the day before. */
    static DayRange days(Inputs inputs) {
        if (isWithinDay(inputs)) {
            return DayRange.of(
                    inputs.tariff().calendar().gasDayOf(inputs.get(START).toInstant()));
        }
        return ServicePeriodFields.read(inputs);
    }

    private static Choice<Unit> unit(Unit unit, String key) {
        return Choice.of(unit, unit.code(), Message.of(key));
    }
}
