package pl.tariffworkbench.io.series;

import pl.tariffworkbench.domain.value.CodedEnum;

/** What to do with values that are negative, or far above the rest. */
public enum SuspectValuePolicy implements CodedEnum {
    SKIP,
    KEEP
}
