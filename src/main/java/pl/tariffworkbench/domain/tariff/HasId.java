package pl.tariffworkbench.domain.tariff;

/** A table, a row or a column, which its id tells from its neighbours. */
interface HasId {
    String id();
}
