package pl.tariffworkbench.io.excel.sheet;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.apache.poi.ss.usermodel.CellStyle;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.io.file.ScratchFile;

/**
 * The rows of a long table, kept as SpreadsheetML outside the heap until the workbook is saved. POI's own streaming is
 * several times slower, and leaves its temporary files behind when the process is killed.
 *
 * <p>A cell's address is optional in the format, and is left out: each cell follows the one before it.
 */
final class StreamedRows implements RowCells, Closeable {

    /** A table shorter than this never reaches the disk. */
    private static final int BUFFER_BYTES = 1 << 16;

    private static final int USUAL_ROW_CHARS = 640;

    /** A decimal of so many digits is a double as it stands. */
    private static final int EXACT_DIGITS = 15;

    private final RepeatedTexts repeated;
    private final float usualHeight;
    private StringBuilder cells = new StringBuilder();
    private final ByteArrayOutputStream finished = new ByteArrayOutputStream();
    private @Nullable ScratchFile overflow;
    private int row = -1;
    private float height;

    /** A row of the usual height need not state it. */
    StreamedRows(RepeatedTexts repeated, float usualHeight) {
        this.repeated = repeated;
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
        startCell(style).append("\"/>");
    }

    @Override
    public void text(CellStyle style, String text) {
        Integer shared = repeated.indexOf(text);
        if (shared != null) {
            startCell(style).append("\" t=\"s\"><v>").append(shared.intValue()).append("</v></c>");
            return;
        }
        boolean padded = text.charAt(0) <= ' ' || text.charAt(text.length() - 1) <= ' ';
        startCell(style)
                .append(padded ? "\" t=\"inlineStr\"><is><t xml:space=\"preserve\">" : "\" t=\"inlineStr\"><is><t>");
        cells.append(escaped(text)).append("</t></is></c>");
    }

    @Override
    public void number(CellStyle style, BigDecimal number) {
        startCell(style).append("\"><v>").append(written(number)).append("</v></c>");
    }

    @Override
    public void formula(CellStyle style, String formula, BigDecimal value) {
        startCell(style).append("\"><f>").append(escaped(formula));
        cells.append("</f><v>").append(written(value)).append("</v></c>");
    }

    @Override
    public void textFormula(CellStyle style, String formula, String value) {
        startCell(style).append("\" t=\"str\"><f>").append(escaped(formula));
        cells.append("</f><v>").append(escaped(value)).append("</v></c>");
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

    private StringBuilder startCell(CellStyle style) {
        return cells.append("<c s=\"").append(style.getIndex());
    }

    private void endRow() {
        if (row >= 0) {
            StringBuilder start = new StringBuilder("<row r=\"").append(row + 1);
            if (height != usualHeight) {
                start.append("\" customHeight=\"1\" ht=\"").append(Math.round(height));
            }
            finished.writeBytes(start.append("\">").toString().getBytes(StandardCharsets.UTF_8));
            finished.writeBytes(cells.append("</row>").toString().getBytes(StandardCharsets.UTF_8));
        }
        // A builder that has once held a Polish letter stays at two bytes a character, which is slower to encode.
        cells = new StringBuilder(USUAL_ROW_CHARS);
        row = -1;
        height = 0;
    }

    private void moveToDisk() {
        try {
            if (overflow == null) {
                overflow = new ScratchFile();
            }
            overflow.append(finished.toByteArray());
            finished.reset();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String written(BigDecimal number) {
        return number.precision() <= EXACT_DIGITS ? number.toString() : Double.toString(number.doubleValue());
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
