package pl.tariffworkbench.io.series;

import pl.tariffworkbench.domain.value.CodedEnum;

/** What to make of several rows for the same hour or day. */
public enum DuplicateRowPolicy implements CodedEnum {
    FIRST,
    LAST,
    SUM
}
