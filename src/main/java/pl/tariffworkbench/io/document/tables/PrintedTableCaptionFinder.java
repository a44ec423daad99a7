package pl.tariffworkbench.io.document.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import pl.tariffworkbench.analysis.document.FootnoteMarks;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.domain.value.Lists;

/** Takes the lines above each table as its caption, and detects the tables that continue from the page before. */
public final class PrintedTableCaptionFinder {

    private static final int MOST_LINES = 4;
    private static final Pattern CONTINUED =
            Pattern.compile("(?iu).*(\\bc\\.? ?d\\.?(?!\\p{L})|ciąg dalszy|continued).*");
    private static final Pattern FOOTNOTE = Pattern.compile("[0-9] ?[)–-].*");

    private PrintedTableCaptionFinder() {}

    /** The tables are in reading order. */
    public static List<PrintedTable> withCaptions(List<PrintedTable> tables, List<TextLine> body) {
        List<PrintedTable> result = new ArrayList<>();
        int next = 0;
        PrintedTable begun = null;
        for (PrintedTable table : tables) {
            List<String> between = new ArrayList<>();
            while (next < body.size()
                    && isAbove(body.get(next), table.page(), table.box().top())) {
                between.add(body.get(next++).text());
            }
            while (next < body.size()
                    && isAbove(body.get(next), table.page(), table.box().bottom())) {
                next++;
            }
            between.removeIf(PrintedTableCaptionFinder::isFootnote);

            boolean continues = begun != null
                    && Lists.last(result).page() == table.page() - 1
                    && between.stream().allMatch(CONTINUED.asMatchPredicate())
                    && hasColumnsOf(begun, table);
            List<String> caption = between.stream()
                    .skip(Math.max(0, between.size() - MOST_LINES))
                    .map(FootnoteMarks::without)
                    .toList();
            result.add(new PrintedTable(table.rows(), caption, continues, table.place()));
            begun = continues ? begun : table;
        }
        return PageBreakCellJoiner.mended(result);
    }

    private static boolean isFootnote(String line) {
        return FootnoteMarks.beginsWithMark(line) || FOOTNOTE.matcher(line).matches();
    }

    private static boolean isAbove(TextLine line, int page, double y) {
        return line.page() < page || (line.page() == page && line.box().centreY() < y);
    }

    /**
     * Whether a table can continue an earlier one: it repeats the headings, or begins with figures or a section's name.
     */
    private static boolean hasColumnsOf(PrintedTable begun, PrintedTable table) {
        List<String> first = table.texts().get(0);
        boolean isSection =
                first.stream().filter(text -> !text.isEmpty()).distinct().count() == 1;
        return first.equals(begun.texts().get(0))
                || (table.width() <= begun.width()
                        && (isSection || first.stream().anyMatch(PrintedCellTextPatterns::isFigure)));
    }
}
