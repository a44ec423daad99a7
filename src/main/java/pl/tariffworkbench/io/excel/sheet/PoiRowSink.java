package pl.tariffworkbench.io.excel.sheet;

import java.math.BigDecimal;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;

/** A row that POI holds, so that a chart can read it. */
final class PoiRowSink implements SheetRowSink {

    private final Row row;
    private int column;

    PoiRowSink(Row row) {
        this.row = row;
    }

    @Override
    public void blank(CellStyle style) {
        next(style);
    }

    @Override
    public void text(CellStyle style, CachedExcelCellText text) {
        next(style).setCellValue(text.safe());
    }

    @Override
    public void number(CellStyle style, BigDecimal number) {
        next(style).setCellValue(number.doubleValue());
    }

    @Override
    public void formula(CellStyle style, String formula, BigDecimal value) {
        Cell cell = next(style);
        cell.setCellFormula(formula);
        cell.setCellValue(value.doubleValue());
    }

    @Override
    public void textFormula(CellStyle style, String formula, String value) {
        Cell cell = next(style);
        cell.setCellFormula(formula);
        cell.setCellValue(value);
    }

    @Override
    public void height(float points) {
        row.setHeightInPoints(points);
    }

    private Cell next(CellStyle style) {
        Cell cell = row.createCell(column++);
        cell.setCellStyle(style);
        return cell;
    }
}
