package pl.tariffworkbench.ui.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** A block of cells as spreadsheets put it on the clipboard: tabs between cells, and a line a row. */
public final class TabSeparatedText {

    private TabSeparatedText() {}

    public static String write(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(TabSeparatedText::quoted).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    /** Has at least one row, and every row at least one cell. */
    static List<List<String>> read(String clipboard) {
        String lines = clipboard.replace("\r\n", "\n").replace('\r', '\n');
        String text = lines.endsWith("\n") ? lines : lines + "\n";
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            OptionalInt closing = closingQuote(text, start);
            int end = closing.isPresent() ? closing.getAsInt() + 1 : separatorFrom(text, start);
            row.add(
                    closing.isPresent()
                            ? text.substring(start + 1, end - 1).replace("\"\"", "\"")
                            : text.substring(start, end));
            if (text.charAt(end) == '\n') {
                rows.add(row);
                row = new ArrayList<>();
            }
            start = end + 1;
        }
        return rows;
    }

    /** Empty unless the whole cell is quoted: Excel leaves other quotation marks as they are. */
    private static OptionalInt closingQuote(String text, int start) {
        if (text.charAt(start) != '"') {
            return OptionalInt.empty();
        }
        int quote = text.indexOf('"', start + 1);
        while (quote >= 0 && text.charAt(quote + 1) == '"') {
            quote = text.indexOf('"', quote + 2);
        }
        return quote >= 0 && isSeparator(text.charAt(quote + 1)) ? OptionalInt.of(quote) : OptionalInt.empty();
    }

    private static int separatorFrom(String text, int start) {
        int end = start;
        while (!isSeparator(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isSeparator(char character) {
        return character == '\t' || character == '\n';
    }

    private static String quoted(String cell) {
        boolean needed = cell.startsWith("\"") || cell.contains("\t") || cell.contains("\n");
        return needed ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }
}
