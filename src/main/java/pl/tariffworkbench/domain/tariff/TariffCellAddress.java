package pl.tariffworkbench.domain.tariff;

/** The place of a figure, the same in every version of a family. */
public record TariffCellAddress(String table, String row, String column) {}
