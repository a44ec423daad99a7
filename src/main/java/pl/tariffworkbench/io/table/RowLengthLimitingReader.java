package pl.tariffworkbench.io.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/** Stops the CSV parser at a row that never ends, before the row fills the memory. */
final class RowLengthLimitingReader extends BufferedReader {

    private static final int LONGEST_ROW = 1_000_000;

    private int charsInRow;

    RowLengthLimitingReader(Reader source) {
        super(source);
    }

    /** The start of the text, which is left unread. */
    String peek(int most) throws IOException {
        char[] letters = new char[most];
        mark(most + 1);
        int count = Math.max(0, super.read(letters, 0, most));
        reset();
        return new String(letters, 0, count);
    }

    void rowEnded() {
        charsInRow = 0;
    }

    boolean isOverrun() {
        return charsInRow > LONGEST_ROW;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = super.read(target, offset, length);
        charsInRow += count;
        if (isOverrun()) {
            throw new IOException("The row is too long");
        }
        return count;
    }
}
