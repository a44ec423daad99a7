package pl.tariffworkbench.io.excel.cases;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.cases.SymbolSheetTable.Reference;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.InputSummary;

/** Writes the sheet of each item's inputs, and the rates of VAT. */
final class InputsSheet {

    private final Texts texts;
    private final SymbolSheetTable table;

    InputsSheet(CaseWorkbookContext context) {
        texts = context.texts();
        table = new SymbolSheetTable(
                context,
                context.large() ? Reference.ADDRESS : Reference.SEARCHING_NAME,
                "excel.inputs",
                "excel.inputs.purpose",
                List.of(
                        context.item(),
                        context.text("excel.column.input", 44),
                        context.text("excel.column.symbol", 12),
                        context.figures("excel.column.value", 30),
                        context.text("excel.column.unit", 14)));
    }

    List<SheetWriter> sheets() {
        return table.sheets();
    }

    SheetRelativeFormula addVatRate(String label, BigDecimal percent) {
        SheetRowWriter row = start(texts.get("excel.all"), label, "");
        return table.endRow(row, row.number(percent, ExcelStyle.EDITABLE).withUnit(Unit.PERCENT), "VAT");
    }

    /**
     * Lists an item's inputs, and returns the cell of each one that its formulas read. Only those look editable: a change
     * to any other would do nothing.
     */
    Map<Input, SheetRelativeFormula> add(String item, List<InputSummary.Row> rows, Collection<Input> read) {
        Map<String, List<Input>> readByPath = read.stream().collect(Collectors.groupingBy(Input::path));
        Map<Input, SheetRelativeFormula> cells = new HashMap<>();
        for (InputSummary.Row row : rows) {
            String label = row.byDefault() ? texts.get("excel.inputs.byDefault", row.label()) : row.label();
            Input given = row.input();
            if (given == null) {
                table.endUnreadRow(start(item, label, "").text(row.value()).text(""));
                continue;
            }
            List<Input> uses = readByPath.getOrDefault(given.path(), List.of()).stream()
                    .filter(use -> use.number().compareTo(given.number()) == 0)
                    .toList();
            if (uses.isEmpty()) {
                addUnread(item, label, given);
            } else {
                SheetRelativeFormula cell = addRead(item, label, given, uses);
                uses.forEach(use -> cells.put(use, cell));
            }
        }
        // A rule may supply an input of its own in place of one that was left out.
        for (Input use : read) {
            cells.computeIfAbsent(use, input -> addRead(item, texts.of(input.meaning()), input, List.of(input)));
        }
        return cells;
    }

    private void addUnread(String item, String label, Input given) {
        SheetRowWriter row = start(item, label, "");
        row.number(given.number(), ExcelStyle.BODY).withUnit(given.unit());
        table.endUnreadRow(row);
    }

    private SheetRelativeFormula addRead(String item, String label, Input given, List<Input> uses) {
        String symbols = uses.stream().map(Input::symbol).distinct().collect(Collectors.joining(", "));
        SheetRowWriter row = start(item, label, symbols);
        SheetAddress value = row.number(given.number(), ExcelStyle.EDITABLE).withUnit(given.unit());
        return table.endRow(row, value, uses.get(0).symbol());
    }

    private SheetRowWriter start(String item, String label, String symbols) {
        return table.row().quietText(item).text(label).text(symbols);
    }
}
