package pl.tariffworkbench.io.cells;

import pl.tariffworkbench.domain.value.CodedEnum;

/** The decimal separator of a number such as {@code 1,234}. */
public enum DecimalMark implements CodedEnum {
    COMMA,
    DOT
}
