package pl.tariffworkbench.io.excel.sheet;

/**
 * A text that is safe to put in a cell, with its line count and shared-string index cached for each time that it is
 * written.
 */
final class CachedExcelCellText {

    private static final int NOT_SHARED = -1;

    /** A column holds about one letter of this size for each digit of its width, less its indent. */
    private static final float POINTS_OF_DIGIT_WIDE_LETTER = 11.5f;

    private static final int INDENT_DIGITS = 2;
    private static final float EXTRA_OF_CAPITAL = 0.5f;
    private static final float EXTRA_OF_DIGIT = 0.2f;

    private final String safe;
    private final boolean looksLikeFormula;
    private int uses;
    private int sharedIndex = NOT_SHARED;

    /** The width and the result of the last count of lines, kept because a text mostly recurs in one column. */
    private float lastRoom = Float.NaN;

    private int lastLines;

    CachedExcelCellText(String text) {
        safe = WorkbookTextSanitizer.forCell(text);
        looksLikeFormula = WorkbookTextSanitizer.looksLikeFormula(safe);
    }

    String safe() {
        return safe;
    }

    boolean looksLikeFormula() {
        return looksLikeFormula;
    }

    /** Whether it begins or ends with white space. It is not empty. */
    boolean isPadded() {
        return safe.charAt(0) <= ' ' || safe.charAt(safe.length() - 1) <= ' ';
    }

    /** Counts one more use, and gives their number. */
    int use() {
        return ++uses;
    }

    boolean isShared() {
        return sharedIndex != NOT_SHARED;
    }

    /** Its place among the workbook's shared strings. */
    int sharedIndex() {
        return sharedIndex;
    }

    void shareAs(int index) {
        sharedIndex = index;
    }

    /**
     * Estimates the lines that the text wraps to. Measuring needs fonts, which a server may lack, and Excel never fits
     * merged cells itself.
     */
    int linesIn(int width, ExcelStyle style) {
        float usualRoom = (width - INDENT_DIGITS) * POINTS_OF_DIGIT_WIDE_LETTER / style.fontPoints;
        if (usualRoom != lastRoom) {
            lastRoom = usualRoom;
            lastLines = countLines(usualRoom);
        }
        return lastLines;
    }

    private int countLines(float usualRoom) {
        if (safe.length() * (1 + EXTRA_OF_CAPITAL) <= usualRoom && safe.indexOf('\n') < 0) {
            return 1;
        }
        int room = Math.max(1, (int) (usualRoom / widthOfMeanLetter()));
        int lines = 0;
        for (int start = 0; start < safe.length(); lines++) {
            int end = start + room;
            int lineBreak = safe.indexOf('\n', start);
            if (lineBreak >= 0 && lineBreak <= end) {
                start = lineBreak + 1;
            } else {
                int gap = Math.max(safe.lastIndexOf(' ', end), safe.lastIndexOf('-', end - 1));
                start = end < safe.length() && gap > start ? gap + 1 : end;
            }
        }
        return lines;
    }

    /**
     * The mean width of its letters, where plain prose has 1. Formulas and tariffs' names are full of capitals and
     * digits, which are wider.
     */
    private float widthOfMeanLetter() {
        float extra = 0;
        for (int i = 0; i < safe.length(); i++) {
            char letter = safe.charAt(i);
            if (Character.isUpperCase(letter)) {
                extra += EXTRA_OF_CAPITAL;
            } else if (Character.isDigit(letter)) {
                extra += EXTRA_OF_DIGIT;
            }
        }
        return 1 + extra / safe.length();
    }
}
