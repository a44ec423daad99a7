package pl.tariffworkbench.domain.transit;

import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.value.CodedEnum;

/** The way that gas goes: westwards, physically back (5.2), or back on paper only (5.3). */
public enum TransitFlow implements CodedEnum {
    FORWARD,
    BACKHAUL,
    VIRTUAL;

    static final ChoiceFieldKind<TransitFlow> CHOICE = ChoiceFieldKind.of(TransitFlow.class, "transit.flow.");
}
