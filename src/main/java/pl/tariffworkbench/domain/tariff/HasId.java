package pl.tariffworkbench.domain.tariff;

/** A table, a row or a column, whose id is unique in its list. */
interface HasId {
    String id();
}
