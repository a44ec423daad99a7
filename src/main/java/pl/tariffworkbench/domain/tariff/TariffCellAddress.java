package pl.tariffworkbench.domain.tariff;

/** Identifies a cell by the ids of its table, row and column, which are the same in every version of a family. */
public record TariffCellAddress(String table, String row, String column) {}
