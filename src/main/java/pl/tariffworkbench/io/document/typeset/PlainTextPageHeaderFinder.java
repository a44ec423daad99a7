package pl.tariffworkbench.io.document.typeset;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.io.document.tables.HeaderFooterFinder;

/** Finds the page numbers, headers and stamps that a text copied from printed pages still holds among its lines. */
final class PlainTextPageHeaderFinder {

    private static final int MOST_LINES = 3;
    private static final int LEAST_REPEATS = 3;
    private static final Pattern IN_CAPITALS = Pattern.compile("\\p{Lu}{5,}( .*)?");

    /** A line that cannot be a header: a clause, a list's item, a sentence's end or a line that leads to a formula. */
    private static final Pattern RUNNING_TEXT = Pattern.compile("([-–§•]|[0-9]+\\.|[a-z]\\)|\\p{Ll}).*|.*[:;,]");

    private final ParsedDocument document;
    private final List<TextLine> lines;
    private final boolean hasOwnPages;
    private final Map<String, Long> repeats;

    /** A file has pages of its own if form feeds end them. */
    PlainTextPageHeaderFinder(ParsedDocument document, boolean hasOwnPages) {
        this.document = document;
        this.hasOwnPages = hasOwnPages;
        lines = document.body();
        repeats = lines.stream()
                .collect(Collectors.groupingBy(PlainTextPageHeaderFinder::withoutNumbers, Collectors.counting()));
    }

    /** A header is a run of repeated lines at the edge of a page, beside a page number, or led by one in capitals. */
    ParsedDocument withoutHeaders() {
        Set<TextLine> headers = new HashSet<>();
        for (int index = 0; index < lines.size(); index++) {
            String text = lines.get(index).text();
            boolean isPageNumber = HeaderFooterFinder.PAGE_NUMBER.matcher(text).matches() && !isInTable(index);
            if (isPageNumber
                    || (isRepeated(index)
                            && (isAtEdge(index) || IN_CAPITALS.matcher(text).matches()))) {
                headers.add(lines.get(index));
                addRun(index, 1, headers);
                addRun(index, -1, headers);
            }
        }
        List<TextLine> body =
                lines.stream().filter(line -> !headers.contains(line)).toList();
        return new ParsedDocument(document.format(), document.pages(), body, document.tables());
    }

    private void addRun(int start, int direction, Set<TextLine> headers) {
        IntStream.rangeClosed(1, MOST_LINES)
                .map(step -> start + direction * step)
                .takeWhile(index -> index >= 0 && index < lines.size() && isRepeated(index))
                .forEach(index -> headers.add(lines.get(index)));
    }

    private boolean isRepeated(int index) {
        int needed = hasOwnPages
                ? Math.min(LEAST_REPEATS, Math.max(2, document.pages().size()))
                : LEAST_REPEATS;
        return repeats.getOrDefault(withoutNumbers(lines.get(index)), 0L) >= needed
                && !RUNNING_TEXT.matcher(lines.get(index).text()).matches()
                && !isInTable(index);
    }

    private boolean isAtEdge(int index) {
        return hasOwnPages
                && (index == 0
                        || index == lines.size() - 1
                        || lines.get(index - 1).page() != lines.get(index + 1).page());
    }

    private boolean isInTable(int index) {
        return document.tableAt(lines.get(index).place()).isPresent();
    }

    /** Only whole numbers are masked, so that rows of rates do not look alike. */
    private static String withoutNumbers(TextLine line) {
        return line.text().replaceAll("(?<![^ ])[0-9]{1,3}(?![^ ])", "#");
    }
}
