package pl.tariffworkbench.domain.transit;

import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.value.CodedEnum;

/** The direction of flow: forward (westwards), physical reverse (5.2) or virtual reverse (5.3). */
public enum TransitFlowDirection implements CodedEnum {
    FORWARD,
    BACKHAUL,
    VIRTUAL;

    static final ChoiceFieldKind<TransitFlowDirection> CHOICE =
            ChoiceFieldKind.of(TransitFlowDirection.class, "transit.flow.");
}
