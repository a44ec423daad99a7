package pl.tariffworkbench.io.series;

import pl.tariffworkbench.domain.value.CodedEnum;

/** Whether to count values that are negative, far above the rest, or seem to be subtotals. */
public enum SuspectValuePolicy implements CodedEnum {
    SKIP,
    KEEP
}
