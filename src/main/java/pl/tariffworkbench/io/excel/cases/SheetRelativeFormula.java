package pl.tariffworkbench.io.excel.cases;

/** A formula, or a reference, whose operands all have their cells. Its text depends on the sheet where it comes to stand. */
@FunctionalInterface
public interface SheetRelativeFormula {

    String on(String sheet);
}
