package pl.tariffworkbench.analysis.learn.picture;

import pl.tariffworkbench.domain.network.NominationStatus;
import pl.tariffworkbench.domain.value.CodedEnum;

/** The role of a shape in a picture, which decides its colour. */
public enum ColourRole implements CodedEnum {
    MAIN,
    SECOND,
    GOOD,
    BAD,
    QUIET;

    static ColourRole of(NominationStatus status) {
        return switch (status) {
            case APPROVED -> GOOD;
            case REJECTED -> BAD;
            case SUPERSEDED -> QUIET;
        };
    }
}
