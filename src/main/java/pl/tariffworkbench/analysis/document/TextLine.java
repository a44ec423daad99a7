package pl.tariffworkbench.analysis.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Upright words on one baseline, from left to right. There is at least one. */
public record TextLine(List<PrintedWord> words) {

    /** Words whose baselines differ by less than this part of the font size share a line. */
    private static final double SAME_BASELINE = 0.3;

    public TextLine {
        words = List.copyOf(words);
    }

    /** Groups upright words into lines, from the top down. */
    public static List<TextLine> of(List<PrintedWord> words) {
        List<List<PrintedWord>> lines = new ArrayList<>();
        PrintedWord first = null;
        for (PrintedWord word : words.stream()
                .sorted(Comparator.comparingDouble(PrintedWord::baseline))
                .toList()) {
            if (first == null
                    || word.baseline() - first.baseline() > SAME_BASELINE * Math.min(word.size(), first.size())) {
                lines.add(new ArrayList<>());
                first = word;
            }
            lines.get(lines.size() - 1).add(word);
        }
        lines.forEach(
                line -> line.sort(Comparator.comparingDouble(word -> word.box().left())));
        return lines.stream().map(TextLine::new).toList();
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
}
