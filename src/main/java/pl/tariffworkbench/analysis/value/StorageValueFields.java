package pl.tariffworkbench.analysis.value;

import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;
import static pl.tariffworkbench.domain.input.NumberFieldKind.signed;

import java.time.LocalDate;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** The inputs of {@code storage.value}. */
public final class StorageValueFields {
    public static final Field<Input> VOLUME = required("value.field.volume", positive("Vc", Unit.MWH));
    public static final Field<Input> INJECTION =
            required("value.field.injection", nonNegative("Mz", Unit.MWH_PER_HOUR));
    public static final Field<Input> WITHDRAWAL =
            required("value.field.withdrawal", nonNegative("Mo", Unit.MWH_PER_HOUR));

    public static final Field<LocalDate> PRICE_FROM = required("value.price.from", new DayFieldKind());
    public static final Field<Input> PRICE = required("value.price.price", signed("P", Unit.PLN_PER_MWH));
    public static final Field<List<Inputs>> PRICES = required(
            "value.field.prices", ListFieldKind.table(PRICE_FROM, PRICE).nonEmpty());

    public static final Field<Input> INJECTION_COST =
            zeroIfLeftOut("value.field.injectionCost", "Kz", Unit.PLN_PER_MWH);
    public static final Field<Input> WITHDRAWAL_COST =
            zeroIfLeftOut("value.field.withdrawalCost", "Ko", Unit.PLN_PER_MWH);
    public static final Field<Input> OPENING = zeroIfLeftOut("value.field.opening", "S0", Unit.MWH);

    static final List<Field<?>> ALL = List.of(
            ServicePeriodFields.FROM,
            ServicePeriodFields.TO,
            VOLUME,
            INJECTION,
            WITHDRAWAL,
            PRICES,
            INJECTION_COST,
            WITHDRAWAL_COST,
            OPENING);

    private StorageValueFields() {}

    private static Field<Input> zeroIfLeftOut(String key, String symbol, Unit unit) {
        return Field.withDefault(key, nonNegative(symbol, unit), Value.of(0)).rare();
    }
}
