package pl.tariffworkbench.analysis.document;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A publication's pages, lines and tables, whatever the format of its file.
 *
 * @param body its lines in reading order, without page headers and footers
 */
public record ParsedDocument(Format format, List<DocumentPage> pages, List<TextLine> body, List<PrintedTable> tables) {

    private static final Pattern TITLE_START = Pattern.compile("(ZMIANA .*TARYFY|TARYFA)\\b.*");
    private static final Pattern IN_CAPITALS = Pattern.compile("\\P{Ll}*\\p{Lu}{3}\\P{Ll}*");
    private static final int MOST_TITLE_LINES = 4;

    /** The regulator's decision may come before the title page. */
    private static final int LAST_TITLE_PAGE = 6;

    public enum Format {
        PDF,
        DOCX,
        XLSX,
        TEXT
    }

    public ParsedDocument {
        pages = List.copyOf(pages);
        body = List.copyOf(body);
        tables = List.copyOf(tables);
    }

    /** The number counts from 1. */
    public DocumentPage page(int number) {
        return pages.get(number - 1);
    }

    /** False for a scan, even one that has a header or a page number stamped on it. */
    public boolean hasText() {
        return !body.isEmpty();
    }

    /** The numbers of the pages with no text, which are most often scans. */
    public List<Integer> pagesWithoutText() {
        Set<Integer> withText = body.stream().map(TextLine::page).collect(Collectors.toSet());
        return pages.stream()
                .map(DocumentPage::number)
                .filter(number -> !withText.contains(number))
                .toList();
    }

    /** The table that a line or a word lies in. */
    public Optional<PrintedTable> tableAt(PageRegion place) {
        return tables.stream()
                .filter(table -> table.place().holdsCentreOf(place))
                .findFirst();
    }

    /** The heading of the title page, from the word TARYFA on. */
    public Optional<String> title() {
        List<TextLine> lines = body.stream()
                .takeWhile(line -> line.page() <= LAST_TITLE_PAGE)
                .dropWhile(line -> !TITLE_START.matcher(line.text()).matches())
                .limit(MOST_TITLE_LINES)
                .toList();
        String title = lines.stream()
                .takeWhile(line -> line.page() == lines.get(0).page())
                .map(TextLine::text)
                .takeWhile(text -> TITLE_START.matcher(text).matches() || continuesTitle(text))
                .collect(Collectors.joining(" "));
        return Optional.of(title).filter(text -> !text.isEmpty());
    }

    private static boolean continuesTitle(String line) {
        return Character.isLowerCase(line.charAt(0))
                || (IN_CAPITALS.matcher(line).matches() && !Character.isDigit(line.charAt(0)));
    }
}
