package pl.tariffworkbench.analysis.value;

import java.time.LocalDate;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.common.ServicePeriod;
import pl.tariffworkbench.domain.input.DayKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListKind;
import pl.tariffworkbench.domain.input.NumberKind;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** The inputs of {@code storage.value}. */
public final class ValueFields {
    public static final Field<Input> VOLUME = Field.required("value.field.volume", NumberKind.positive("Vc", Unit.MWH));
    public static final Field<Input> INJECTION =
            Field.required("value.field.injection", NumberKind.nonNegative("Mz", Unit.MWH_PER_HOUR));
    public static final Field<Input> WITHDRAWAL =
            Field.required("value.field.withdrawal", NumberKind.nonNegative("Mo", Unit.MWH_PER_HOUR));

    public static final Field<LocalDate> PRICE_FROM = Field.required("value.price.from", new DayKind());
    public static final Field<Input> PRICE =
            Field.required("value.price.price", NumberKind.signed("P", Unit.PLN_PER_MWH));
    public static final Field<List<Inputs>> PRICES = Field.required(
            "value.field.prices", ListKind.table(PRICE_FROM, PRICE).nonEmpty());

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

    private ValueFields() {}

    private static Field<Input> zeroIfLeftOut(String key, String symbol, Unit unit) {
        return Field.withDefault(key, NumberKind.nonNegative(symbol, unit), Value.of(0))
                .rare();
    }
}
