package pl.tariffworkbench.domain.value;

import java.util.Arrays;
import java.util.Optional;

/** A unit of measure. It labels a number and converts nothing. The code is how tariff files spell it. */
public enum Unit {
    NONE(""),
    PERCENT("%"),

    PLN("zł"),
    GROSZ("gr"),
    PLN_PER_YEAR("zł/y"),
    PLN_PER_MONTH("zł/month"),
    PLN_PER_DAY("zł/day"),
    PLN_PER_METRE("zł/m"),
    PLN_PER_MWH("zł/MWh"),
    PLN_PER_MWH_MONTH("zł/MWh/month"),
    PLN_PER_MWH_CAPACITY_HOUR("zł/(MWh/h)/h"),
    PLN_PER_KWH("zł/kWh"),
    PLN_PER_KWH_CAPACITY_HOUR("zł/(kWh/h)/h"),
    PLN_PER_KWH_CAPACITY_YEAR("zł/(kWh/h)/y"),
    PLN_PER_GJ("zł/GJ"),
    PLN_PER_M3("zł/m³"),
    PLN_PER_M3_CAPACITY("zł/(m³/h)"),
    PLN_PER_KWH_CAPACITY("zł/(kWh/h)"),
    PLN_PER_M3_CAPACITY_HOUR("zł/(m³/h)/h"),
    GROSZ_PER_KWH("gr/kWh"),
    GROSZ_PER_KWH_CAPACITY_HOUR("gr/(kWh/h)/h"),

    MWH("MWh"),
    MWH_PER_HOUR("MWh/h"),
    MWH_PER_DAY("MWh/d"),
    MWH_PER_YEAR("MWh/y"),
    KWH("kWh"),
    KWH_PER_HOUR("kWh/h"),
    KWH_PER_YEAR("kWh/y"),
    KW("kW"),
    GJ("GJ"),
    M3("m³"),
    M3_PER_HOUR("m³/h"),
    M3_PER_DAY("m³/d"),
    M3_PER_YEAR("m³/y"),
    M3_PER_KW("m³/kW"),

    MJ_PER_M3("MJ/m³"),
    KWH_PER_M3("kWh/m³"),
    MG_PER_M3("mg/m³"),
    MICROGRAM_PER_M3("µg/m³"),
    MPA("MPa"),
    KPA("kPa"),
    CELSIUS("°C"),
    KELVIN("K"),
    METRE("m"),

    HOUR("h"),
    DAY("day"),
    WORKING_DAY("working day"),
    MONTH("month"),
    YEAR("year");

    private final String code;

    Unit(String code) {
        this.code = code;
    }

    public String code() {
        return code;
    }

    public static Optional<Unit> byCode(String code) {
        return Arrays.stream(values()).filter(unit -> unit.code.equals(code)).findFirst();
    }

    /** Whether it is an amount or a price, in złoty or in grosz. */
    public boolean isMoney() {
        return code().startsWith(PLN.code()) || code().startsWith(GROSZ.code());
    }
}
