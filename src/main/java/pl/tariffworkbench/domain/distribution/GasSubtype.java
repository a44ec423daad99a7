package pl.tariffworkbench.domain.distribution;

import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.value.Message;

/** The subtypes of natural gas that an item can name: E, Ls and Lw. */
public enum GasSubtype {
    E("E", GasType.HIGH_METHANE),
    LS("Ls", GasType.NITROGEN_RICH),
    LW("Lw", GasType.NITROGEN_RICH);

    private final String symbol;
    private final GasType type;

    GasSubtype(String symbol, GasType type) {
        this.symbol = symbol;
        this.type = type;
    }

    GasType type() {
        return type;
    }

    Choice<GasSubtype> choice() {
        return Choice.of(this, symbol, Message.of("distribution.gas." + type.code(), symbol));
    }
}
