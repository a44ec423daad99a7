package pl.tariffworkbench.io.excel.live;

import java.util.Optional;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;

/** An amount in złoty for a cell: a formula where the workbook is live, and otherwise its value alone. */
public record ExcelAmountOrFormula(Money value, Optional<String> formula) {

    public SheetAddress writeTo(SheetRowWriter row, ExcelStyle role) {
        return formula.map(text -> row.amount(text, value, role))
                .orElseGet(() -> row.amount(value, role))
                .last();
    }
}
