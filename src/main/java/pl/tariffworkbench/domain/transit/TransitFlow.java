package pl.tariffworkbench.domain.transit;

import pl.tariffworkbench.domain.input.ChoiceKind;
import pl.tariffworkbench.domain.value.Coded;

/** The way that gas goes: westwards, physically back (5.2), or back on paper only (5.3). */
public enum TransitFlow implements Coded {
    FORWARD,
    BACKHAUL,
    VIRTUAL;

    static final ChoiceKind<TransitFlow> CHOICE = ChoiceKind.of(TransitFlow.class, "transit.flow.");
}
