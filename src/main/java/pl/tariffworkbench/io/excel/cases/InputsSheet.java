package pl.tariffworkbench.io.excel.cases;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.sheet.CellRole;
import pl.tariffworkbench.io.excel.sheet.LongTable;
import pl.tariffworkbench.io.excel.sheet.RowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.InputSummary;

/** What the user gave for each item. */
final class InputsSheet {

    private final Texts texts;
    private final LongTable table;

    InputsSheet(CaseWorkbookContext layout) {
        texts = layout.texts();
        table = layout.table(
                "excel.inputs",
                "excel.inputs.purpose",
                List.of(
                        layout.item(),
                        layout.text("excel.column.input", 44),
                        layout.text("excel.column.symbol", 12),
                        layout.figures("excel.column.value", 30),
                        layout.text("excel.column.unit", 14)));
    }

    List<SheetWriter> sheets() {
        return table.sheets();
    }

    SheetAddress addVatRate(Vat vat) {
        String label = texts.get("excel.inputs.vat", vat.basis().label());
        return addNumber(texts.get("excel.all"), label, "", vat.percent(), Unit.PERCENT, CellRole.EDITABLE);
    }

    /**
     * Lists an item's inputs, and returns the cell of each one that its formulas read. Only those look editable: a change
     * to any other would do nothing.
     */
    Map<Input, SheetAddress> add(String item, List<InputSummary.Row> rows, Collection<Input> read) {
        Map<String, List<Input>> readByPath = read.stream().collect(Collectors.groupingBy(Input::path));
        Map<Input, SheetAddress> cells = new HashMap<>();
        for (InputSummary.Row row : rows) {
            String label = row.byDefault() ? texts.get("excel.inputs.byDefault", row.label()) : row.label();
            Input given = row.input();
            if (given == null) {
                table.row()
                        .text(item, CellRole.QUIET)
                        .text(label)
                        .text("")
                        .text(row.value())
                        .text("");
                continue;
            }
            List<Input> uses = readByPath.getOrDefault(given.path(), List.of()).stream()
                    .filter(use -> use.number().compareTo(given.number()) == 0)
                    .toList();
            String symbols = uses.stream().map(Input::symbol).distinct().collect(Collectors.joining(", "));
            SheetAddress cell = addNumber(
                    item,
                    label,
                    symbols,
                    given.number(),
                    given.unit(),
                    uses.isEmpty() ? CellRole.BODY : CellRole.EDITABLE);
            uses.forEach(use -> cells.put(use, cell));
        }
        // A rule may supply an input of its own in place of one that was left out.
        for (Input use : read) {
            cells.computeIfAbsent(
                    use,
                    input -> addNumber(
                            item,
                            texts.of(input.meaning()),
                            input.symbol(),
                            input.number(),
                            input.unit(),
                            CellRole.EDITABLE));
        }
        return cells;
    }

    private SheetAddress addNumber(
            String item, String label, String symbol, BigDecimal number, Unit unit, CellRole look) {
        RowWriter row = table.row().text(item, CellRole.QUIET).text(label).text(symbol);
        SheetAddress cell = row.number(number, look).last();
        row.text(texts.unit(unit), CellRole.QUIET);
        return cell;
    }
}
