package pl.tariffworkbench.io.cells;

import pl.tariffworkbench.domain.value.CodedEnum;

/** Whether the day or the month comes first in a date such as {@code 03/04/2018}. */
public enum DayMonthOrder implements CodedEnum {
    DMY,
    MDY
}
