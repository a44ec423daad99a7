package pl.tariffworkbench.io.excel.live;

import java.math.BigDecimal;
import java.util.Optional;
import pl.tariffworkbench.io.excel.sheet.CellNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelCellStyleRole;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;

/** An amount in złoty for a cell: a formula where the workbook is live, and otherwise its value alone. */
public record ExcelAmountOrFormula(BigDecimal value, Optional<String> formula) {

    public SheetAddress writeTo(SheetRowWriter row, ExcelCellStyleRole role) {
        return formula.map(text -> row.formula(text, value, CellNumberFormats.MONEY, role))
                .orElseGet(() -> row.number(value, CellNumberFormats.MONEY, role))
                .last();
    }
}
