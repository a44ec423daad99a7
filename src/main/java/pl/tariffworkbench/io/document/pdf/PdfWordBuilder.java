package pl.tariffworkbench.io.document.pdf;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.document.FootnoteMarks;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.PrintedWord;

/** Joins glyphs into words, and raised or lowered ones to the word that they belong to. Distances are in font sizes. */
final class PdfWordBuilder {

    private static final double WORD_GAP = 0.16;
    private static final double KERNING = 0.3;
    private static final double SAME_BASELINE = 0.08;
    private static final double SMALLER = 0.88;
    private static final double MARK_GAP = 0.7;
    private static final double LEAST_RISE = 0.12;
    private static final double MOST_RISE = 0.7;
    private static final int LONGEST_INDEX = 8;

    /** A space may be squeezed narrower than any gap that would end a word by itself. */
    private static final double SQUEEZED_SPACE = 0.05;

    private record Piece(PrintedWord word, boolean spaceAfter) {}

    /** The words by their quarter turns, each rotated to be upright. */
    private final Map<Integer, List<Piece>> byTurns = new TreeMap<>();

    private final StringBuilder text = new StringBuilder();
    private PageRectangle word = PageRectangle.EMPTY;
    private PageRectangle lastGlyph = word;
    private String lastLetter = "";
    private int turns;

    /** The glyph's box must already be rotated to be upright. */
    void add(String letter, PageRectangle glyph, int quarterTurns) {
        if (letter.isBlank() || Character.isSpaceChar(letter.charAt(0))) {
            endWord(true);
            return;
        }
        double size = glyph.height();
        boolean inLine = !text.isEmpty()
                && quarterTurns == turns
                && Math.abs(glyph.bottom() - lastGlyph.bottom()) < SAME_BASELINE * size
                && Math.abs(size - lastGlyph.height()) < (1 - SMALLER) * size;
        if (inLine && letter.equals(lastLetter) && Math.abs(glyph.left() - lastGlyph.left()) < glyph.width() / 3) {
            // Printed twice to look bold.
            return;
        }
        double gap = glyph.left() - lastGlyph.right();
        if (inLine && gap < WORD_GAP * size && gap > -KERNING * size) {
            word = word.union(glyph);
        } else {
            endWord(false);
            word = glyph;
            turns = quarterTurns;
        }
        text.append(letter);
        lastGlyph = glyph;
        lastLetter = letter;
    }

    List<PrintedWord> finish() {
        endWord(false);
        List<PrintedWord> all = new ArrayList<>();
        byTurns.forEach((direction, words) -> joined(words)
                .forEach(each -> all.add(new PrintedWord(each.text(), each.box().turned(direction), direction))));
        return all;
    }

    private void endWord(boolean bySpace) {
        if (!text.isEmpty()) {
            String letters = Normalizer.normalize(text, Normalizer.Form.NFC)
                    .replace("ﬁ", "fi")
                    .replace("ﬂ", "fl")
                    .replace('\u00AD', '-');
            byTurns.computeIfAbsent(turns, unused -> new ArrayList<>())
                    .add(new Piece(new PrintedWord(letters, word, 0), bySpace));
            text.setLength(0);
        }
    }

    /** Goes from left to right, so that the order in which the file draws the pieces does not matter. */
    private static List<PrintedWord> joined(List<Piece> pieces) {
        pieces.sort(Comparator.comparingDouble(piece -> piece.word().box().left()));
        List<Piece> done = new ArrayList<>();
        List<Piece> open = new ArrayList<>();
        for (Piece piece : pieces) {
            boolean taken = false;
            for (int i = open.size() - 1; i >= 0 && !taken; i--) {
                PrintedWord host = open.get(i).word();
                if (piece.word().box().left() - host.box().right() > MARK_GAP * host.size()) {
                    done.add(open.remove(i));
                } else if (Math.abs(host.baseline() - piece.word().baseline()) < host.size()) {
                    Optional<PrintedWord> both =
                            join(host, piece.word(), open.get(i).spaceAfter() ? SQUEEZED_SPACE : WORD_GAP);
                    taken = both.isPresent();
                    if (taken) {
                        open.set(i, new Piece(both.get(), piece.spaceAfter()));
                    }
                }
            }
            if (!taken) {
                open.add(piece);
            }
        }
        return Stream.concat(done.stream(), open.stream()).map(Piece::word).toList();
    }

    private static Optional<PrintedWord> join(PrintedWord host, PrintedWord piece, double wordGap) {
        double size = Math.max(host.size(), piece.size());
        double gap = (piece.box().left() - host.box().right()) / size;
        double rise = (host.baseline() - piece.baseline()) / size;
        boolean level = Math.abs(rise) < LEAST_RISE;
        boolean smaller = piece.size() < SMALLER * size;
        if (level
                && piece.text().equals(host.text())
                && piece.box().left() - host.box().left() < SAME_BASELINE * size) {
            return Optional.of(host);
        }
        if (gap < -KERNING) {
            return Optional.empty();
        }
        boolean touching = gap < wordGap;
        boolean raised = rise >= LEAST_RISE && rise < MOST_RISE;
        boolean standsAsMark = (raised && (smaller || touching)) || (level && touching && piece.size() < 0.75 * size);
        if (standsAsMark && FootnoteMarks.canBeRaised(piece.text())) {
            return Optional.of(spanning(host, host.text() + FootnoteMarks.raised(piece.text()), host, piece));
        }
        if (-rise >= LEAST_RISE
                && -rise < MOST_RISE
                && host.size() < SMALLER * size
                && FootnoteMarks.canBeRaised(host.text())) {
            return Optional.of(spanning(piece, FootnoteMarks.raised(host.text()) + piece.text(), host, piece));
        }
        boolean isIndex = smaller && Math.abs(rise) < MOST_RISE && piece.text().length() <= LONGEST_INDEX;
        return touching && (level || isIndex)
                ? Optional.of(spanning(smaller || level ? host : piece, host.text() + piece.text(), host, piece))
                : Optional.empty();
    }

    /** A word that reaches from the first's left edge to the last's right edge, at the model's height. */
    private static PrintedWord spanning(PrintedWord model, String text, PrintedWord first, PrintedWord last) {
        PageRectangle level = model.box();
        PageRectangle box =
                new PageRectangle(first.box().left(), level.top(), last.box().right(), level.bottom());
        return new PrintedWord(text, box, 0);
    }
}
