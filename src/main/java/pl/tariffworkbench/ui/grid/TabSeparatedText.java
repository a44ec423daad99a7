package pl.tariffworkbench.ui.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads and writes cells as spreadsheets put them on the clipboard: a line per row, and tabs between cells. */
public final class TabSeparatedText {

    /**
     * A cell and its separator. Only a wholly quoted cell counts as quoted: Excel leaves other quotation marks as is.
     */
    private static final Pattern CELL =
            Pattern.compile("(?:\"(?<quoted>(?:[^\"]|\"\")*+)\"|(?<plain>[^\t\n]*+))(?<end>[\t\n])");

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
        Matcher cell = CELL.matcher(text);
        while (cell.find()) {
            String quoted = cell.group("quoted");
            row.add(quoted == null ? cell.group("plain") : quoted.replace("\"\"", "\""));
            if (cell.group("end").equals("\n")) {
                rows.add(row);
                row = new ArrayList<>();
            }
        }
        return rows;
    }

    private static String quoted(String cell) {
        boolean needed = cell.startsWith("\"") || cell.contains("\t") || cell.contains("\n");
        return needed ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }
}
