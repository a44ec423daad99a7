package pl.tariffworkbench.io.document.tables;

import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.continuesText;
import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.plainText;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.domain.value.Lists;

/** Gathers the lines of an unruled table's body into rows. A row has one main line, and the wrapped words round it. */
final class UnruledRowsBuilder {

    /** In font sizes. */
    private static final double MOST_WRAPPED_DISTANCE = 2;

    private final List<GapSplitLine> body;
    private final UnruledColumns columns;
    private final LineSpacing spacing;
    private final List<GapSplitLine> lines = new ArrayList<>();
    private final List<TextLine> betweenRows = new ArrayList<>();
    private final boolean ruled;
    private final boolean padded;

    UnruledRowsBuilder(List<GapSplitLine> body, UnruledColumns columns, LineSpacing spacing) {
        this.body = body;
        this.columns = columns;
        this.spacing = spacing;
        for (int index = 0; index < body.size(); index++) {
            if (standsBetweenRows(index)) {
                betweenRows.addAll(body.get(index).pieces());
            } else {
                lines.add(body.get(index));
            }
        }
        List<TextLine> main = lines.stream()
                .filter(line -> !line.isWordsOnly())
                .map(GapSplitLine::line)
                .toList();
        ruled = holdsForMost(main, spacing::isRuledAnywhere);
        padded = holdsForMost(main, (upper, lower) -> !spacing.isTight(upper, lower));
    }

    /** The texts of merged cells that are level with no row. */
    List<TextLine> betweenRows() {
        return betweenRows;
    }

    List<UnruledRow> rows() {
        List<UnruledRow> rows = new ArrayList<>();
        int free = 0;
        for (int main = nextMain(0); main < lines.size(); main = nextMain(free)) {
            int start = main;
            while (start > free && beginsAbove(start, main)) {
                start--;
            }
            int end = main + 1;
            while (end < nextMain(main + 1) && continuesAt(end, start, main)) {
                end++;
            }
            rows.addAll(sections(free, start));
            rows.add(new UnruledRow(lines.subList(start, end)));
            free = end;
        }
        rows.addAll(sections(free, lines.size()));
        return rows;
    }

    private static boolean holdsForMost(List<TextLine> main, BiPredicate<TextLine, TextLine> between) {
        long count = Lists.countNeighbours(main, between);
        return count > 0 && 4 * count >= 3L * (main.size() - 1);
    }

    /** Whether a line is the text of merged cells between two rows, both of which leave its columns empty. */
    private boolean standsBetweenRows(int index) {
        GapSplitLine line = body.get(index);
        if (index == 0 || index + 1 == body.size() || (line.hasName() && !line.isWordsOnly()) || line.hasUnit()) {
            return false;
        }
        List<GapSplitLine> beside = List.of(body.get(index - 1), body.get(index + 1));
        double above = line.distanceTo(beside.get(0));
        double below = line.distanceTo(beside.get(1));
        return beside.stream().allMatch(row -> row.hasName() && !row.isWordsOnly())
                && beside.stream().allMatch(row -> Collections.disjoint(columnsOf(row), columnsOf(line)))
                && (line.isWordsOnly()
                        ? Math.max(above, below) < LineSpacing.SIDE_BY_SIDE
                        : Math.abs(above - below) < 1);
    }

    private List<Integer> columnsOf(GapSplitLine line) {
        return line.boxes().stream()
                .flatMap(box -> columns.columnsOf(box).stream())
                .toList();
    }

    private int nextMain(int from) {
        return IntStream.range(from, lines.size())
                .filter(index -> !lines.get(index).isWordsOnly())
                .findFirst()
                .orElse(lines.size());
    }

    /** Whether the row, as gathered from this line to its main one, also has the line above. */
    private boolean beginsAbove(int start, int main) {
        GapSplitLine words = lines.get(start - 1);
        GapSplitLine top = lines.get(start);
        if (!canWrap(words, top)) {
            return false;
        }
        boolean lacksBeginning = (start == main && !top.hasName())
                || top.pieces().stream()
                        .anyMatch(piece ->
                                piece.box().overlapX(words.line().box()) > 0 && continuesText(plainText(piece)));
        return lacksBeginning || isSetAsOneCell(words, top);
    }

    /** Whether the row also has this line. Words that are centred on the main line have as many lines on each side. */
    private boolean continuesAt(int index, int start, int main) {
        GapSplitLine words = lines.get(index);
        GapSplitLine above = lines.get(index - 1);
        if (!canWrap(words, above)) {
            return false;
        }
        boolean tight = spacing.isTight(words.line(), above.line());
        boolean endsGroupName = tight
                && hasDigit(words)
                && lines.subList(start, index).stream().noneMatch(UnruledRowsBuilder::hasDigit);
        if (words.continuesAbove() || endsGroupName || (tight && index - main <= main - start)) {
            return true;
        }
        int next = nextMain(index);
        boolean reachesNextRow = next < lines.size()
                && IntStream.range(index, next).allMatch(each -> isSetAsOneCell(lines.get(each), lines.get(each + 1)));
        return isSetAsOneCell(words, above) && !reachesNextRow;
    }

    private static boolean hasDigit(GapSplitLine line) {
        return line.hasName() && line.texts().get(0).chars().anyMatch(Character::isDigit);
    }

    private boolean canWrap(GapSplitLine words, GapSplitLine other) {
        return !spacing.isRuled(words.line(), other.line())
                && (ruled || words.distanceTo(other) < MOST_WRAPPED_DISTANCE);
    }

    /**
     * Whether two lines belong to one cell: ruling lines or padding separate the rows, and neither is between these
     * two.
     */
    private boolean isSetAsOneCell(GapSplitLine words, GapSplitLine other) {
        return canWrap(words, other)
                && (ruled
                        || words.distanceTo(other) < LineSpacing.SIDE_BY_SIDE
                        || (padded && spacing.isTight(words.line(), other.line())));
    }

    private List<UnruledRow> sections(int from, int to) {
        List<List<GapSplitLine>> sections =
                Lists.runs(lines.subList(from, to), (section, line) -> line.continuesAbove());
        return sections.stream().map(UnruledRow::new).toList();
    }
}
