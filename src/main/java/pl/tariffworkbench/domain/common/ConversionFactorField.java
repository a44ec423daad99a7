package pl.tariffworkbench.domain.common;

import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.Unit;

/** The field kind of a conversion factor in kWh/m³, shared by the rules that take one. */
public final class ConversionFactorField {

    /** No gas has this many kWh/m³, so a calorific value in MJ/m³ typed by mistake is caught. */
    private static final int MOST_KWH_IN_M3 = 30;

    public static final NumberFieldKind KIND = positive("Wk", Unit.KWH_PER_M3).atMost(MOST_KWH_IN_M3);

    private ConversionFactorField() {}
}
