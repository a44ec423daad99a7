package pl.tariffworkbench.io.memo;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTbl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;

/**
 * Writes one table into a Word document.
 *
 * @param total the last row, in bold; empty for none
 */
record WordTableWriter(String caption, List<Column> columns, List<List<String>> rows, List<String> total) {
    private static final String SHADE = "E6EEF6";
    private static final String GREY = "59636E";

    /** A table of no more rows than this is kept on one page. */
    private static final int MOST_UNBROKEN_ROWS = 12;

    /** Columns share the page's width in proportion to their weights. */
    record Column(String title, int weight, boolean rightAligned) {}

    /** The width is in twentieths of a point. */
    void addTo(XWPFDocument document, int width) {
        List<List<String>> all = new ArrayList<>();
        all.add(columns.stream().map(Column::title).toList());
        all.addAll(rows);
        if (!total.isEmpty()) {
            all.add(total);
        }
        XWPFTable table = document.createTable(all.size(), columns.size());
        int weights = columns.stream().mapToInt(Column::weight).sum();
        List<Integer> widths = columns.stream()
                .map(column -> width * column.weight() / weights)
                .toList();
        layOut(table, width, widths);
        for (int index = 0; index < all.size(); index++) {
            XWPFTableRow row = table.getRow(index);
            boolean last = index == all.size() - 1;
            boolean strong = index == 0 || (last && !total.isEmpty());
            row.setCantSplitRow(true);
            if (index == 0) {
                row.setRepeatHeader(true);
            }
            for (int column = 0; column < columns.size(); column++) {
                XWPFTableCell cell = row.getCell(column);
                cell.setWidth(String.valueOf(widths.get(column)));
                XWPFParagraph paragraph =
                        fill(cell, columns.get(column), all.get(index).get(column), strong);
                paragraph.setKeepNext(
                        !last && (index == 0 || index == all.size() - 2 || all.size() <= MOST_UNBROKEN_ROWS));
            }
        }
    }

    private static void layOut(XWPFTable table, int width, List<Integer> widths) {
        table.setStyleID(WordStyles.TABLE);
        table.setWidth(String.valueOf(width));
        CTTbl xml = table.getCTTbl();
        // POI gives each table borders of its own, which would hide the style's.
        xml.getTblPr().unsetTblBorders();
        xml.getTblPr().addNewTblLayout().setType(STTblLayoutType.FIXED);
        CTTblGrid grid = xml.getTblGrid() == null ? xml.addNewTblGrid() : xml.getTblGrid();
        grid.getGridColList().clear();
        widths.forEach(each -> grid.addNewGridCol().setW(BigInteger.valueOf(each)));
    }

    /** A second line of text is written in grey, as a remark on the first. */
    private static XWPFParagraph fill(XWPFTableCell cell, Column column, String text, boolean strong) {
        XWPFParagraph paragraph = cell.getParagraphs().get(0);
        paragraph.setStyle(WordStyles.CELL);
        if (column.rightAligned()) {
            paragraph.setAlignment(ParagraphAlignment.RIGHT);
        }
        List<String> lines = List.of(text.split("\n", 2));
        XWPFRun run = WordWriter.write(paragraph, lines.get(0));
        if (lines.size() > 1) {
            paragraph.createRun().addBreak();
            WordWriter.write(paragraph, lines.get(1)).setColor(GREY);
        }
        if (strong) {
            run.setBold(true);
            cell.setColor(SHADE);
        }
        return paragraph;
    }
}
