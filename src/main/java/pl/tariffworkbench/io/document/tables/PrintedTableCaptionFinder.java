package pl.tariffworkbench.io.document.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import pl.tariffworkbench.analysis.document.FootnoteMarks;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.analysis.document.TextLineOnPage;

/** Gives each table the lines above it, and sees which tables go on from the page before. */
public final class PrintedTableCaptionFinder {

    private static final int MOST_LINES = 4;
    private static final Pattern CONTINUED =
            Pattern.compile("(?iu).*(\\bc\\.? ?d\\.?(?!\\p{L})|ciąg dalszy|continued).*");
    private static final Pattern FOOTNOTE = Pattern.compile("[0-9] ?[)–-].*");

    private PrintedTableCaptionFinder() {}

    /** The tables are in reading order. */
    public static List<PrintedTable> added(List<PrintedTable> tables, List<TextLineOnPage> body) {
        List<PrintedTable> result = new ArrayList<>();
        int next = 0;
        PrintedTable begun = null;
        for (PrintedTable table : tables) {
            PageRegion place = table.place();
            List<String> between = new ArrayList<>();
            for (;
                    next < body.size()
                            && isAbove(body.get(next), place.page(), place.box().top());
                    next++) {
                between.add(body.get(next).text());
            }
            while (next < body.size()
                    && isAbove(body.get(next), place.page(), place.box().bottom())) {
                next++;
            }
            between.removeIf(line ->
                    FootnoteMarks.beginsWithMark(line) || FOOTNOTE.matcher(line).matches());

            boolean continues = begun != null
                    && result.get(result.size() - 1).page() == table.page() - 1
                    && between.stream().allMatch(CONTINUED.asMatchPredicate())
                    && hasColumnsOf(begun, table);
            List<String> caption = between.subList(Math.max(0, between.size() - MOST_LINES), between.size());
            result.add(new PrintedTable(
                    table.rows(), caption.stream().map(FootnoteMarks::without).toList(), continues));
            begun = continues ? begun : table;
        }
        return PageBreakCellJoiner.mended(result);
    }

    /** The lines above a table that the user has marked. */
    public static PrintedTable addedTo(PrintedTable table, List<TextLineOnPage> body) {
        return added(List.of(table), body).get(0);
    }

    private static boolean isAbove(TextLineOnPage line, int page, double y) {
        return line.page() < page || (line.page() == page && line.line().box().centreY() < y);
    }

    /** It either repeats the headings or goes straight on with its figures. */
    private static boolean hasColumnsOf(PrintedTable begun, PrintedTable table) {
        List<String> first = table.texts().get(0);
        boolean isSection =
                first.stream().filter(text -> !text.isEmpty()).distinct().count() == 1;
        return first.equals(begun.texts().get(0))
                || (table.width() <= begun.width()
                        && (isSection || first.stream().anyMatch(CellTextPatterns::isFigure)));
    }
}
