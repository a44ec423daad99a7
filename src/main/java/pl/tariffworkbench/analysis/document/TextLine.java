package pl.tariffworkbench.analysis.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.value.Lists;

/**
 * Upright words on one baseline of a page.
 *
 * @param words from left to right; there is at least one
 */
public record TextLine(int page, List<PrintedWord> words) {

    /** Words whose baselines differ by less than this part of the font size share a line. */
    private static final double SAME_BASELINE = 0.3;

    public TextLine {
        words = List.copyOf(words);
    }

    /** Groups the upright words into lines, from the top down. Turned words are left out. */
    public static List<TextLine> of(int page, List<PrintedWord> words) {
        List<PrintedWord> downwards = words.stream()
                .filter(word -> word.quarterTurns() == 0)
                .sorted(Comparator.comparingDouble(PrintedWord::baseline))
                .toList();
        List<List<PrintedWord>> lines = Lists.runs(downwards, (line, word) -> shareBaseline(line.get(0), word));
        lines.forEach(
                line -> line.sort(Comparator.comparingDouble(word -> word.box().left())));
        return lines.stream().map(line -> new TextLine(page, line)).toList();
    }

    private static boolean shareBaseline(PrintedWord upper, PrintedWord lower) {
        return lower.baseline() - upper.baseline() <= SAME_BASELINE * Math.min(lower.size(), upper.size());
    }

    public static List<TextLine> onPage(int page, List<TextLine> lines) {
        return lines.stream().filter(line -> line.page == page).toList();
    }

    /** The texts of some lines, as one long line. */
    public static String textOf(List<TextLine> lines) {
        return lines.stream().map(TextLine::text).collect(Collectors.joining(" "));
    }

    /** There must be at least one line. */
    public static PageRectangle boxAround(List<TextLine> lines) {
        return PageRectangle.around(lines.stream().map(TextLine::box));
    }

    public String text() {
        return words.stream().map(PrintedWord::text).collect(Collectors.joining(" "));
    }

    public PageRectangle box() {
        return PageRectangle.around(words.stream().map(PrintedWord::box));
    }

    public double baseline() {
        return words.get(0).baseline();
    }

    public double size() {
        return words.get(0).size();
    }

    /** The distance between the two baselines, in font sizes. */
    public double distanceTo(TextLine other) {
        return Math.abs(baseline() - other.baseline()) / Math.max(size(), other.size());
    }

    public PageRegion place() {
        return new PageRegion(page, box());
    }

    /** Whether the line begins above the place, or level with its top. */
    public boolean beginsBefore(PageRegion other) {
        return page < other.page()
                || (page == other.page() && box().top() <= other.box().top() + 1);
    }

    /** The place of the words that hold a stretch of the line's text. */
    public PageRegion placeOf(int from, int to) {
        List<PageRectangle> boxes = new ArrayList<>();
        int start = 0;
        for (PrintedWord word : words) {
            int end = start + word.text().length();
            if (start < to && from < end) {
                boxes.add(word.box());
            }
            start = end + 1;
        }
        return new PageRegion(page, PageRectangle.around(boxes.stream()));
    }
}
