package pl.tariffworkbench.io.excel.sheet;

import static pl.tariffworkbench.io.excel.sheet.XmlBuffer.markup;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import org.apache.poi.ss.usermodel.CellStyle;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.io.file.ScratchFile;

/**
 * The rows of a long table, kept as SpreadsheetML outside the heap until the workbook is saved. POI's own streaming is
 * several times slower, and leaves its temporary files behind when the process is killed.
 *
 * <p>A cell's address is optional in the format, and is left out: each cell follows the one before it.
 */
final class StreamedRows implements SheetRowSink, Closeable {

    /** A table shorter than this never reaches the disk. */
    private static final int BUFFER_BYTES = 1 << 16;

    /** A decimal of up to this many digits survives conversion to a double, so it is written as it is. */
    private static final int EXACT_DIGITS = 15;

    private static final int INT_DIGITS = 9;

    private static final byte[] ROW = markup("<row r=\"");
    private static final byte[] ROW_HEIGHT = markup("\" customHeight=\"1\" ht=\"");
    private static final byte[] ROW_CONTENT = markup("\">");
    private static final byte[] ROW_END = markup("</row>");
    private static final byte[] CELL = markup("<c s=\"");
    private static final byte[] BLANK_END = markup("\"/>");
    private static final byte[] NUMBER = markup("\"><v>");
    private static final byte[] SHARED_TEXT = markup("\" t=\"s\"><v>");
    private static final byte[] TEXT = markup("\" t=\"inlineStr\"><is><t>");
    private static final byte[] PADDED_TEXT = markup("\" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
    private static final byte[] TEXT_END = markup("</t></is></c>");
    private static final byte[] FORMULA = markup("\"><f>");
    private static final byte[] TEXT_FORMULA = markup("\" t=\"str\"><f>");
    private static final byte[] FORMULA_VALUE = markup("</f><v>");
    private static final byte[] VALUE_END = markup("</v></c>");

    private final SharedStringWriteCache texts;
    private final float usualHeight;

    /** The row's height comes before its cells, and is known only after them. */
    private final XmlBuffer cells = new XmlBuffer();

    private final XmlBuffer finished = new XmlBuffer();
    private @Nullable ScratchFile overflow;
    private int row = -1;
    private float height;

    /** A row of the usual height need not state it. */
    StreamedRows(SharedStringWriteCache texts, float usualHeight) {
        this.texts = texts;
        this.usualHeight = usualHeight;
    }

    /** Ends the row before. Rows count from 0. */
    void startRow(int index) {
        endRow();
        row = index;
        if (finished.size() > BUFFER_BYTES) {
            moveToDisk();
        }
    }

    @Override
    public void blank(CellStyle style) {
        startCell(style).add(BLANK_END);
    }

    @Override
    public void text(CellStyle style, CachedExcelCellText text) {
        if (texts.share(text)) {
            startCell(style).add(SHARED_TEXT).addNumber(text.sharedIndex()).add(VALUE_END);
        } else {
            startCell(style)
                    .add(text.isPadded() ? PADDED_TEXT : TEXT)
                    .addText(text.safe())
                    .add(TEXT_END);
        }
    }

    @Override
    public void number(CellStyle style, BigDecimal number) {
        startCell(style).add(NUMBER);
        endWith(number);
    }

    @Override
    public void formula(CellStyle style, String formula, BigDecimal value) {
        startCell(style).add(FORMULA).addText(formula);
        cells.add(FORMULA_VALUE);
        endWith(value);
    }

    @Override
    public void textFormula(CellStyle style, String formula, String value) {
        startCell(style).add(TEXT_FORMULA).addText(formula);
        cells.add(FORMULA_VALUE).addText(value).add(VALUE_END);
    }

    @Override
    public void height(float points) {
        height = points;
    }

    void copyTo(OutputStream out) throws IOException {
        endRow();
        if (overflow != null) {
            overflow.copyTo(out);
        }
        finished.writeTo(out);
    }

    @Override
    public void close() throws IOException {
        if (overflow != null) {
            overflow.close();
        }
    }

    private XmlBuffer startCell(CellStyle style) {
        return cells.add(CELL).addNumber(style.getIndex());
    }

    private void endRow() {
        if (row >= 0) {
            finished.add(ROW).addNumber(row + 1);
            if (height != usualHeight) {
                finished.add(ROW_HEIGHT).addNumber(Math.round(height));
            }
            finished.add(ROW_CONTENT).add(cells).add(ROW_END);
        }
        cells.clear();
        row = -1;
        height = 0;
    }

    private void moveToDisk() {
        try {
            if (overflow == null) {
                overflow = new ScratchFile();
            }
            finished.writeTo(overflow);
            finished.clear();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void endWith(BigDecimal number) {
        int digits = number.precision();
        if (number.scale() == 0 && number.signum() >= 0 && digits <= INT_DIGITS) {
            cells.addNumber(number.intValue());
        } else {
            cells.addText(digits <= EXACT_DIGITS ? number.toString() : Double.toString(number.doubleValue()));
        }
        cells.add(VALUE_END);
    }
}
