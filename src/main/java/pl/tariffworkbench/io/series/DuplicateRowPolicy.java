package pl.tariffworkbench.io.series;

import pl.tariffworkbench.domain.value.CodedEnum;

/** How several rows for the same hour or day are merged into one value. */
public enum DuplicateRowPolicy implements CodedEnum {
    FIRST,
    LAST,
    SUM
}
