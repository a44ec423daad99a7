package pl.tariffworkbench.io.document.typeset;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.document.DocumentPage;
import pl.tariffworkbench.analysis.document.FootnoteMarks;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.analysis.document.PrintedWord;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns;
import pl.tariffworkbench.io.document.tables.PrintedTableCaptionFinder;
import pl.tariffworkbench.io.document.tables.RuledCell;
import pl.tariffworkbench.io.document.tables.StackedRowSplitter;
import pl.tariffworkbench.io.file.FileProblem;

/** Lays out paragraphs and tables on pages. A page grows to hold its content until it is ended. */
final class DocumentTypesetter {

    /** In points. */
    private static final double WIDTH = 595;

    private static final double HEIGHT = 842;
    private static final double MARGIN = 45;
    private static final double SIZE = 9.5;
    private static final double LEADING = 12.5;
    private static final double PADDING = 3;
    private static final double WIDEST_COLUMN = 170;
    private static final int MOST_WORDS = 600_000;
    private static final int MOST_COLUMNS = 64;
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cntrl}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200B-\\u200F\\u2060\\uFEFF]");

    private final TypesetTextWidths widths = new TypesetTextWidths();
    private final List<DocumentPage> pages = new ArrayList<>();
    private final List<PrintedTable> tables = new ArrayList<>();
    private final List<PrintedWord> words = new ArrayList<>();
    private final List<PageRectangle> rulingLines = new ArrayList<>();
    private final List<String> tabbedLines = new ArrayList<>();
    private final boolean breaksFullPages;
    private double y = MARGIN;
    private double width = WIDTH;
    private int wordCount;

    /** Pass false for a file that records its own page breaks. */
    DocumentTypesetter(boolean breaksFullPages) throws IOException {
        this.breaksFullPages = breaksFullPages;
    }

    /** Lines whose texts are set apart by tabs are gathered, since they may be a table. */
    void paragraph(String text) throws FileProblem {
        for (String line : text.split("\n", -1)) {
            boolean namesSection = !tabbedLines.isEmpty() && line.startsWith("Dla ");
            if ((line.contains("\t") && !line.isBlank()) || namesSection) {
                tabbedLines.add(line);
            } else {
                endTabbedLines();
                setLine(line);
            }
        }
    }

    /** Rows may differ in length. */
    void table(List<List<CellToTypeset>> rows) throws FileProblem {
        endTabbedLines();
        int columns = rows.stream().mapToInt(List::size).max().orElse(0);
        if (columns > MOST_COLUMNS) {
            throw new FileProblem(Message.of("document.problem.tooWide", MOST_COLUMNS));
        }
        if (columns == 0) {
            return;
        }
        breakIfFull();
        List<List<CellToTypeset>> grid = rows.stream()
                .map(row -> IntStream.range(0, columns)
                        .mapToObj(column -> column < row.size() ? row.get(column) : new CellToTypeset(""))
                        .toList())
                .toList();
        setGrid(grid);
    }

    /** Does nothing at the top of a page. */
    void pageBreak() throws FileProblem {
        endTabbedLines();
        if (!words.isEmpty()) {
            endPage();
        }
    }

    void endPage() throws FileProblem {
        endTabbedLines();
        pages.add(new DocumentPage(pages.size() + 1, width, Math.max(HEIGHT, y + MARGIN), 0, words, rulingLines));
        words.clear();
        rulingLines.clear();
        y = MARGIN;
        width = WIDTH;
    }

    ParsedDocument finish(ParsedDocument.Format format) throws FileProblem {
        pageBreak();
        List<TextLine> body =
                pages.stream().flatMap(page -> page.lines().stream()).toList();
        return new ParsedDocument(format, pages, body, PrintedTableCaptionFinder.withCaptions(tables, body));
    }

    private void endTabbedLines() throws FileProblem {
        List<String> lines = List.copyOf(tabbedLines);
        tabbedLines.clear();
        List<List<String>> rows =
                lines.stream().map(line -> List.of(line.split("\t", -1))).toList();
        boolean hasNumbers = rows.stream()
                .flatMap(row -> row.stream().skip(1))
                .map(FootnoteMarks::without)
                .anyMatch(PrintedCellTextPatterns::isNumber);
        if (rows.size() > 1 && hasNumbers && rows.stream().allMatch(row -> row.size() <= MOST_COLUMNS)) {
            table(rows.stream()
                    .map(row -> row.stream().map(CellToTypeset::new).toList())
                    .toList());
        } else {
            for (String line : lines) {
                setLine(line);
            }
        }
    }

    private void setLine(String text) throws FileProblem {
        if (text.isBlank()) {
            y += words.isEmpty() ? 0 : LEADING / 2;
            return;
        }
        for (List<String> line : wrapped(text, WIDTH - 2 * MARGIN)) {
            breakIfFull();
            place(line, MARGIN, y);
            y += LEADING;
        }
    }

    private void breakIfFull() throws FileProblem {
        if (breaksFullPages && y > HEIGHT - MARGIN) {
            endPage();
        }
    }

    private record Span(int top, int left, int bottom, int right) {}

    private void setGrid(List<List<CellToTypeset>> grid) throws FileProblem {
        Map<CellToTypeset, Span> spans = new LinkedHashMap<>();
        for (int row = 0; row < grid.size(); row++) {
            for (int column = 0; column < grid.get(row).size(); column++) {
                spans.merge(
                        grid.get(row).get(column),
                        new Span(row, column, row + 1, column + 1),
                        (first, last) -> new Span(
                                first.top(), first.left(), last.bottom(), Math.max(first.right(), last.right())));
            }
        }
        double[] xs = new double[grid.get(0).size() + 1];
        double[] ys = new double[grid.size() + 1];
        xs[0] = MARGIN;
        ys[0] = y + PADDING;
        spans.forEach((cell, span) -> reserve(xs, span.left(), span.right(), widthOf(cell) + 2 * PADDING));
        Arrays.parallelPrefix(xs, Double::sum);
        Map<CellToTypeset, List<List<String>>> lines = new HashMap<>();
        spans.forEach((cell, span) -> {
            List<List<String>> wrapped = wrapped(cell.text(), xs[span.right()] - xs[span.left()] - 2 * PADDING + 0.01);
            lines.put(cell, wrapped);
            reserve(ys, span.top(), span.bottom(), Math.max(1, wrapped.size()) * LEADING + PADDING);
        });
        Arrays.parallelPrefix(ys, Double::sum);

        Map<CellToTypeset, RuledCell> placed = new HashMap<>();
        for (Map.Entry<CellToTypeset, Span> entry : spans.entrySet()) {
            Span span = entry.getValue();
            PageRectangle box = new PageRectangle(xs[span.left()], ys[span.top()], xs[span.right()], ys[span.bottom()]);
            placed.put(entry.getKey(), setCell(requireNonNull(lines.get(entry.getKey())), box));
        }
        List<List<RuledCell>> ruled =
                grid.stream().map(row -> row.stream().map(placed::get).toList()).toList();
        StackedRowSplitter.tableOf(ruled).ifPresent(tables::add);
        y = ys[grid.size()] + LEADING / 2;
        width = Math.max(width, xs[xs.length - 1] + MARGIN);
    }

    /**
     * Grows the rows or columns of a span to hold a size between them. Each one's size is stored at the index of its
     * far edge.
     */
    private static void reserve(double[] sizes, int from, int to, double size) {
        for (int edge = from + 1; edge <= to; edge++) {
            sizes[edge] = Math.max(sizes[edge], size / (to - from));
        }
    }

    /** Headings wrap early, so that columns of figures stay narrow. */
    private double widthOf(CellToTypeset cell) {
        double whole = widths.widest(cell.text().lines(), SIZE);
        double longestWord = widths.widest(wordsOf(cell.text()).stream(), SIZE);
        double wanted = whole > 2 * WIDEST_COLUMN ? WIDEST_COLUMN : Math.min(whole, WIDEST_COLUMN / 2);
        return Math.max(Math.min(longestWord, WIDEST_COLUMN), wanted);
    }

    private RuledCell setCell(List<List<String>> lines, PageRectangle box) throws FileProblem {
        List<TextLine> placed = new ArrayList<>();
        double top = box.centreY() - (lines.size() * LEADING - (LEADING - SIZE)) / 2;
        for (List<String> line : lines) {
            if (!line.isEmpty()) {
                placed.add(place(line, box.left() + PADDING, top));
            }
            top += LEADING;
        }
        rulingLines.add(new PageRectangle(box.left(), box.top(), box.right(), box.top()));
        rulingLines.add(new PageRectangle(box.left(), box.bottom(), box.right(), box.bottom()));
        rulingLines.add(new PageRectangle(box.left(), box.top(), box.left(), box.bottom()));
        rulingLines.add(new PageRectangle(box.right(), box.top(), box.right(), box.bottom()));
        return new RuledCell(new PageRegion(pages.size() + 1, box), placed);
    }

    private TextLine place(List<String> line, double left, double top) throws FileProblem {
        wordCount += line.size();
        if (wordCount > MOST_WORDS) {
            throw new FileProblem(Message.of("document.problem.tooManyWords", MOST_WORDS));
        }
        List<PrintedWord> placed = new ArrayList<>();
        double x = left;
        for (String text : line) {
            placed.add(new PrintedWord(text, new PageRectangle(x, top, x + widths.of(text, SIZE), top + SIZE), 0));
            x += widths.of(text + " ", SIZE);
        }
        words.addAll(placed);
        return new TextLine(pages.size() + 1, placed);
    }

    private List<List<String>> wrapped(String text, double room) {
        List<List<String>> lines = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            List<String> line = new ArrayList<>();
            double used = 0;
            for (String word : wordsOf(paragraph)) {
                // A number that began a line would pass for the start of a clause.
                boolean staysOnLine =
                        Character.isDigit(word.charAt(0)) && used < room + MARGIN / 4 && room > WIDEST_COLUMN * 2;
                if (!line.isEmpty() && used + widths.of(word, SIZE) > room && !staysOnLine) {
                    lines.add(line);
                    line = new ArrayList<>();
                    used = 0;
                }
                line.add(word);
                used += widths.of(word + " ", SIZE);
            }
            lines.add(line);
        }
        return lines;
    }

    private static List<String> wordsOf(String text) {
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll("");
        return SPACES.splitAsStream(visible).filter(word -> !word.isEmpty()).toList();
    }
}
