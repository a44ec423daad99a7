package pl.tariffworkbench.io.excel.cases;

/** A formula whose operands all have their cells. Its text depends on the sheet where it comes to stand. */
@FunctionalInterface
interface CellFormula {

    String on(String sheet);
}
