package pl.tariffworkbench.io.series;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** What to make of several rows for the same hour or day. */
public enum DuplicateRowPolicy implements CodedEnum {
    FIRST,
    LAST,
    SUM
}
