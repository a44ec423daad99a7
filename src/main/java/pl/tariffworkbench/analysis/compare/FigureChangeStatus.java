package pl.tariffworkbench.analysis.compare;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** The result of comparing one figure in two versions. */
public enum FigureChangeStatus implements CodedEnum {
    CHANGED,
    /** The same, and assumed in neither version. */
    UNCHANGED,
    /** The same only by assumption. */
    ASSUMED,
    /** A version does not give the figure, or the volume that it is stated for. */
    UNKNOWN,
    /** The two are in different units, so they are never subtracted. */
    OTHER_UNIT,
    ADDED,
    REMOVED;

    public Message label() {
        return Message.of("compare.verdict." + code());
    }
}
