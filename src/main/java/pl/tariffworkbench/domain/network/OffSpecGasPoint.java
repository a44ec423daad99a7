package pl.tariffworkbench.domain.network;

import pl.tariffworkbench.domain.value.CodedEnum;

/** Where gas was out of specification: the shipper pays for it at entry, and the operator at exit. */
public enum OffSpecGasPoint implements CodedEnum {
    ENTRY,
    EXIT
}
