package pl.tariffworkbench.analysis.summary;

import pl.tariffworkbench.domain.value.CodedEnum;

/** How an item compares with what was invoiced for it, or otherwise expected of it. */
public enum InvoiceStatus implements CodedEnum {
    UNCHECKED,
    AGREES,
    TOO_HIGH,
    TOO_LOW,
    REFUSED,
    OTHER_RESULT;

    public boolean differs() {
        return this != UNCHECKED && this != AGREES;
    }
}
