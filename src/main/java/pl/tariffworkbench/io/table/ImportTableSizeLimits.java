package pl.tariffworkbench.io.table;

import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.FileProblem;

/** Bounds far above real use, chosen so that a table within them is imported in a heap of 256 MB. */
public final class ImportTableSizeLimits {

    public static final int ROWS = 150_000;
    public static final int COLUMNS = 256;
    static final int CELLS = 2_000_000;
    static final int CELL_CHARS = 32_767;
    static final int UNPACKED_MEGABYTES = 200;

    /** The highest row number of a sheet. This is the only limit that empty rows count towards. */
    static final int LAST_ROW = 1_048_576;

    static final long MEGABYTE = 1024 * 1024;

    /** The memory that the distinct cell values of a file may take. */
    static final long VALUE_BYTES = 64 * MEGABYTE;

    private ImportTableSizeLimits() {}

    static FileProblem tooManyRows() {
        return new FileProblem(Message.of("table.limit.rows", ROWS));
    }

    static FileProblem tooManyColumns(int row) {
        return new FileProblem(Message.of("table.limit.columns", String.valueOf(row), COLUMNS));
    }

    static FileProblem tooMuchData() {
        return new FileProblem(Message.of("table.limit.cells", CELLS));
    }

    static FileProblem cellTooLong() {
        return new FileProblem(Message.of("table.limit.letters", CELL_CHARS));
    }

    static void checkUnpackedSize(long bytes) throws FileProblem {
        if (bytes > UNPACKED_MEGABYTES * MEGABYTE) {
            throw new FileProblem(Message.of("table.limit.unpacked", UNPACKED_MEGABYTES));
        }
    }
}
