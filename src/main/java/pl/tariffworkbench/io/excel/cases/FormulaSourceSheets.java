package pl.tariffworkbench.io.excel.cases;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;

/** Writes the sheets that formulas refer to: the inputs, the tariff figures and the workings. Any workbook may have them. */
public final class FormulaSourceSheets {

    private final Texts texts;
    private final InputsSheet inputs;
    private final TariffFiguresSheet figures;
    private final WorkingsSheet workings;

    FormulaSourceSheets(CaseWorkbookContext context, boolean withOrigins) {
        texts = context.texts();
        inputs = new InputsSheet(context);
        figures = new TariffFiguresSheet(context, withOrigins);
        workings = new WorkingsSheet(context);
    }

    /** For a few items, whose formulas show the tariff's symbols. It leaves out the notes on where each figure came from. */
    public static FormulaSourceSheets forCustomer(WorkbookWriter book) {
        return new FormulaSourceSheets(CaseWorkbookContext.of(book, false), false);
    }

    /** For any number of items. Only the tariff figures have names, and none of the sheets can be sorted. */
    public static FormulaSourceSheets withAddresses(WorkbookWriter book) {
        return new FormulaSourceSheets(CaseWorkbookContext.of(book, true), true);
    }

    /** Lists the item's inputs under its id. Figures and workings are added as its formulas are asked for. */
    public ItemExcelFormulaBuilder add(Settlement settlement, Calculator calculator) {
        return add(ItemToExport.of(settlement, calculator, texts));
    }

    /** Adds a yellow cell with a rate of VAT, in per cent, and gives the reference to it. */
    public SheetRelativeFormula addVatRate(String label, BigDecimal percent) {
        return inputs.addVatRate(label, percent);
    }

    /** The sheets that have rows. */
    public List<SheetWriter> sheets() {
        return Stream.of(inputs.sheets(), figures.sheets(), workings.sheets())
                .flatMap(List::stream)
                .toList();
    }

    ItemExcelFormulaBuilder add(ItemToExport item) {
        String id = item.settlement().item().id();
        return new ItemExcelFormulaBuilder(id, inputs.add(id, item.inputs(), item.read()), figures, workings);
    }
}
