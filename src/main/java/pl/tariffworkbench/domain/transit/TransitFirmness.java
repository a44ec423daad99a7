package pl.tariffworkbench.domain.transit;

import pl.tariffworkbench.domain.value.CodedEnum;

/** Whether the operator may interrupt the service (2.8). */
public enum TransitFirmness implements CodedEnum {
    FIRM,
    INTERRUPTIBLE
}
