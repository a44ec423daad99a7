package pl.tariffworkbench.analysis.document.clauses;

import java.util.List;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.domain.value.Lists;

/** A numbered clause, from its number up to the next one's. Its subclauses are clauses of their own. */
public record PrintedClause(ClauseNumber number, List<TextLine> lines) {

    public PrintedClause {
        lines = List.copyOf(lines);
    }

    public TextLine firstLine() {
        return lines.get(0);
    }

    /** The lines of an item such as b), up to the next item. None if the clause has no such item. */
    public List<TextLine> item(String letter) {
        return Lists.runs(lines, (item, line) -> !beginsItem(line, "[a-z]")).stream()
                .filter(item -> beginsItem(item.get(0), letter))
                .findFirst()
                .orElse(List.of());
    }

    private static boolean beginsItem(TextLine line, String letter) {
        return line.text().matches("[-–• ]*\\(?" + letter + "[).]( .*)?");
    }
}
