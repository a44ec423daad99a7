package pl.tariffworkbench.io.document.tables;

import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.domain.value.Lists;

/**
 * The lines that make one row of an unruled table.
 *
 * @param lines from the top down
 */
record UnruledRow(List<GapSplitLine> lines) {

    TextLine top() {
        return lines.get(0).line();
    }

    TextLine bottom() {
        return Lists.last(lines).line();
    }

    Stream<TextLine> pieces() {
        return lines.stream().flatMap(line -> line.pieces().stream());
    }

    /** False for a row of units, and for one that only names the rows under it. */
    boolean takesValues() {
        return lines.stream().anyMatch(line -> line.hasValue() || line.isLoneFigureOrName());
    }

    boolean isSection() {
        return lines.stream()
                .allMatch(line -> line.isWordsOnly() && line.pieces().size() == 1);
    }

    boolean isTwinOf(UnruledRow other) {
        return PrintedCellTextPatterns.areTwins(groupName(), other.groupName());
    }

    private String groupName() {
        return lines.stream()
                .flatMap(line -> line.texts().stream())
                .filter(PrintedCellTextPatterns::isGroupName)
                .findFirst()
                .orElse("");
    }
}
