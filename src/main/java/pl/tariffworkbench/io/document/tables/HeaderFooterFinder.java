package pl.tariffworkbench.io.document.tables;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.isGroupName;
import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.isUnit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.document.DocumentPage;
import pl.tariffworkbench.analysis.document.TextLine;

/** Separates the page headers, footers and page numbers from the body of a document. */
public final class HeaderFooterFinder {

    public static final Pattern PAGE_NUMBER =
            Pattern.compile("(?i)[-–— ]*((strona|str\\.|page) ?)?[0-9]{1,3}( ?(z|/|of) ?[0-9]{1,3})?[-–— ]*");

    /** The part of a page's height, at the top and at the bottom, where they are looked for. */
    private static final double MARGIN = 0.12;

    private static final int MOST_LINES = 3;
    private static final Pattern CLAUSE_OR_CAPTION = Pattern.compile("(?i)([0-9]+\\.[0-9. ]*\\p{L}|tab(ela|le)|§).*");

    private HeaderFooterFinder() {}

    /** The lines of all the pages, without the page numbers and those lines in the margins that many pages repeat. */
    public static List<TextLine> body(List<DocumentPage> pages) {
        List<TextLine> body = new ArrayList<>();
        List<TextLine> candidates = new ArrayList<>();
        for (DocumentPage page : pages) {
            List<TextLine> lines = page.lines();
            body.addAll(lines);
            candidates.addAll(inMargins(page, lines));
        }
        Map<String, Set<Integer>> pagesByText = candidates.stream()
                .collect(groupingBy(HeaderFooterFinder::withoutNumbers, mapping(TextLine::page, toSet())));
        int needed = Math.max(2, Math.min(5, (pages.size() + 1) / 2));
        candidates.removeIf(line -> !PAGE_NUMBER.matcher(line.text()).matches()
                && pagesByText.getOrDefault(withoutNumbers(line), Set.of()).size() < needed);
        body.removeAll(Set.copyOf(candidates));
        return body;
    }

    /** The outermost lines that a gap sets off from the text. A repeated table heading has no such gap under it. */
    private static List<TextLine> inMargins(DocumentPage page, List<TextLine> lines) {
        List<TextLine> fromBottom = new ArrayList<>(lines);
        Collections.reverse(fromBottom);
        return Stream.concat(
                        beforeGap(lines, line -> line.baseline() < MARGIN * page.height()),
                        beforeGap(fromBottom, line -> line.baseline() > (1 - MARGIN) * page.height()))
                .filter(line -> !CLAUSE_OR_CAPTION.matcher(line.text()).matches() && !isTableRow(line))
                .toList();
    }

    private static boolean isTableRow(TextLine line) {
        GapSplitLine split = GapSplitLine.of(line);
        return split.figureCount() > 1 || split.texts().stream().anyMatch(HeaderFooterFinder::isCellText);
    }

    private static boolean isCellText(String text) {
        return isUnit(text)
                || isGroupName(text)
                || text.toLowerCase(Locale.ROOT).startsWith("grupa")
                || text.matches("[0-9]+,[0-9]+");
    }

    private static Stream<TextLine> beforeGap(List<TextLine> lines, Predicate<TextLine> inMargin) {
        int count = 0;
        for (int index = 0; index < Math.min(MOST_LINES, lines.size()) && inMargin.test(lines.get(index)); index++) {
            TextLine line = lines.get(index);
            if (index + 1 == lines.size()
                    || Math.abs(lines.get(index + 1).baseline() - line.baseline()) > 1.6 * line.size()) {
                count = index + 1;
            }
        }
        return lines.stream().limit(count);
    }

    private static String withoutNumbers(TextLine line) {
        return line.text().replaceAll("[0-9]+", "#");
    }
}
