package pl.tariffworkbench.io.excel.sheet;

import java.io.IOException;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** A workbook that keeps its rows in temporary files, and deletes them when it is closed. */
final class StreamedWorkbook extends SXSSFWorkbook {

    StreamedWorkbook() {
        // Some readers take needless 64-bit headers for damage.
        setZip64Mode(Zip64Mode.AsNeeded);
    }

    /** Closed unsaved, as on Cancel, POI would flush rows to files that it has just closed, and log each failure. */
    @Override
    public void close() throws IOException {
        try {
            for (Sheet sheet : this) {
                ((SXSSFSheet) sheet).flushRows();
            }
        } finally {
            super.close();
        }
    }
}
