package pl.tariffworkbench.io.excel.sheet;

import java.math.BigDecimal;
import org.apache.poi.ss.usermodel.CellStyle;

/** Takes the cells of one row, from left to right. Texts come already made safe. */
interface SheetRowSink {

    void blank(CellStyle style);

    void text(CellStyle style, CachedExcelCellText text);

    void number(CellStyle style, BigDecimal number);

    void formula(CellStyle style, String formula, BigDecimal value);

    void textFormula(CellStyle style, String formula, String value);

    void height(float points);
}
