package pl.tariffworkbench.io.excel.cases;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;

/** The sheets under live formulas: the inputs, the tariff figures and the workings. Any workbook may have them. */
public final class CalculationSheets {

    private final Texts texts;
    private final InputsSheet inputs;
    private final FiguresSheet figures;
    private final WorkingsSheet workings;

    /** A large case has too many inputs and steps to name. Its figures are few, and keep their symbols. */
    CalculationSheets(CaseWorkbookContext layout, boolean large) {
        this(layout, large, true);
    }

    private CalculationSheets(CaseWorkbookContext layout, boolean large, boolean withOrigins) {
        ExcelCellReferences byName = new ExcelCellReferences.ByName(layout.book(), !large);
        ExcelCellReferences references = large ? new ExcelCellReferences.ByAddress() : byName;
        texts = layout.texts();
        inputs = new InputsSheet(layout, references);
        figures = new FiguresSheet(layout, byName, withOrigins);
        workings = new WorkingsSheet(layout, references, large);
    }

    /** For a few items, whose formulas show the tariff's symbols. It leaves out the notes on where each figure came from. */
    public static CalculationSheets forCustomer(WorkbookWriter book) {
        return new CalculationSheets(
                CaseWorkbookContext.of(book, Case.EMPTY, FilterableSheetTable.EXCEL_ROWS), false, false);
    }

    /** For any number of items. Only the tariff figures have names, and none of the sheets can be sorted. */
    public static CalculationSheets withAddresses(WorkbookWriter book) {
        return new CalculationSheets(CaseWorkbookContext.of(book, Case.EMPTY, FilterableSheetTable.EXCEL_ROWS), true);
    }

    /** Lists the item's inputs under its id. Figures and workings are added as its formulas are asked for. */
    public ItemExcelFormulaBuilder add(Settlement settlement, Calculator calculator) {
        return add(WorkbookItem.of(settlement, calculator, texts));
    }

    /** Adds a yellow cell with a rate of VAT, in per cent, and gives the reference to it. */
    public ResolvedExcelFormula addVatRate(String label, BigDecimal percent) {
        return inputs.addVatRate(label, percent);
    }

    /** Those that have rows. */
    public List<SheetWriter> sheets() {
        return Stream.of(inputs.sheets(), figures.sheets(), workings.sheets())
                .flatMap(List::stream)
                .toList();
    }

    ItemExcelFormulaBuilder add(WorkbookItem item) {
        String id = item.settlement().item().id();
        return new ItemExcelFormulaBuilder(id, inputs.add(id, item.inputs(), item.read()), figures, workings);
    }
}
