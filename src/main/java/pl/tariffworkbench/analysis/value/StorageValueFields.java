package pl.tariffworkbench.analysis.value;

import java.time.LocalDate;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.common.ServicePeriod;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** The inputs of {@code storage.value}. */
public final class StorageValueFields {
    public static final Field<Input> VOLUME =
            Field.required("value.field.volume", NumberFieldKind.positive("Vc", Unit.MWH));
    public static final Field<Input> INJECTION =
            Field.required("value.field.injection", NumberFieldKind.nonNegative("Mz", Unit.MWH_PER_HOUR));
    public static final Field<Input> WITHDRAWAL =
            Field.required("value.field.withdrawal", NumberFieldKind.nonNegative("Mo", Unit.MWH_PER_HOUR));

    public static final Field<LocalDate> PRICE_FROM = Field.required("value.price.from", new DayFieldKind());
    public static final Field<Input> PRICE =
            Field.required("value.price.price", NumberFieldKind.signed("P", Unit.PLN_PER_MWH));
    public static final Field<List<Inputs>> PRICES = Field.required(
            "value.field.prices", ListFieldKind.table(PRICE_FROM, PRICE).nonEmpty());

    public static final Field<Input> INJECTION_COST =
            zeroIfLeftOut("value.field.injectionCost", "Kz", Unit.PLN_PER_MWH);
    public static final Field<Input> WITHDRAWAL_COST =
            zeroIfLeftOut("value.field.withdrawalCost", "Ko", Unit.PLN_PER_MWH);
    public static final Field<Input> OPENING = zeroIfLeftOut("value.field.opening", "S0", Unit.MWH);

    static final List<Field<?>> ALL = List.of(
            ServicePeriod.FROM,
            ServicePeriod.TO,
            VOLUME,
            INJECTION,
            WITHDRAWAL,
            PRICES,
            INJECTION_COST,
            WITHDRAWAL_COST,
            OPENING);

    private StorageValueFields() {}

    private static Field<Input> zeroIfLeftOut(String key, String symbol, Unit unit) {
        return Field.withDefault(key, NumberFieldKind.nonNegative(symbol, unit), Value.of(0))
                .rare();
    }
}
