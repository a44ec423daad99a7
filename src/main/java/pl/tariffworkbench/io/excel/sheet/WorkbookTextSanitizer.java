package pl.tariffworkbench.io.excel.sheet;

import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.WorkbookUtil;
import pl.tariffworkbench.text.TextShortener;

/** Escapes and shortens texts so that they are valid in a cell, a footer or a sheet's name. */
final class WorkbookTextSanitizer {

    private static final int LONGEST_CELL = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
    private static final int LONGEST_SHEET_NAME = 31;
    private static final int LONGEST_FOOTER = 70;

    /** Excel reads {@code _x0041_} as "A" unless the first underscore is itself escaped. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private WorkbookTextSanitizer() {}

    static String forCell(String text) {
        String printable = printable(text);
        String escaped = printable.contains("_x") ? ESCAPE.matcher(printable).replaceAll("_x005F_") : printable;
        return TextShortener.cut(escaped, LONGEST_CELL - 1);
    }

    static boolean looksLikeFormula(String text) {
        String start = text.stripLeading();
        return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
    }

    /** An ampersand starts a command in a footer. */
    static String forFooter(String text) {
        return TextShortener.cut(oneLine(text), LONGEST_FOOTER).replace("&", "&&");
    }

    static String forSheetName(String text, String suffix) {
        String name = TextShortener.cut(oneLine(text), LONGEST_SHEET_NAME - suffix.length() - 1);
        return WorkbookUtil.createSafeSheetName((name.isEmpty() ? "_" : name) + suffix);
    }

    private static String oneLine(String text) {
        return printable(text).replace('\n', ' ').strip();
    }

    private static String printable(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder printable = new StringBuilder(text.length());
        text.codePoints().forEach(point -> printable.appendCodePoint(isPrintable(point) ? point : ' '));
        return printable.toString();
    }

    /** Whether every character is printable. Nearly every text passes, and then needs no copy. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isPrintable(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** XML has no way to hold most control characters, half a surrogate pair, U+FFFE or U+FFFF. */
    private static boolean isPrintable(int point) {
        boolean loneSurrogate = point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
        return point == '\n' || !(Character.isISOControl(point) || loneSurrogate || point == 0xFFFE || point == 0xFFFF);
    }
}
