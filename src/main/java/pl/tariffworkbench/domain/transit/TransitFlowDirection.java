package pl.tariffworkbench.domain.transit;

import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.value.CodedEnum;

/** The way that gas goes: westwards, physically back (5.2), or back on paper only (5.3). */
public enum TransitFlowDirection implements CodedEnum {
    FORWARD,
    BACKHAUL,
    VIRTUAL;

    static final ChoiceFieldKind<TransitFlowDirection> CHOICE =
            ChoiceFieldKind.of(TransitFlowDirection.class, "transit.flow.");
}
