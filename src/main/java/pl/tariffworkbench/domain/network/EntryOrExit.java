package pl.tariffworkbench.domain.network;

import pl.tariffworkbench.domain.value.Coded;

/** Where gas was out of specification: the shipper pays for it at entry, and the operator at exit. */
public enum EntryOrExit implements Coded {
    ENTRY,
    EXIT
}
