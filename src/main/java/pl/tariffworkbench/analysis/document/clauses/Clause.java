package pl.tariffworkbench.analysis.document.clauses;

import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.document.TextLineOnPage;

/** A numbered clause, from its number up to the next one's. Its subclauses are clauses of their own. */
public record Clause(ClauseNumber number, List<TextLineOnPage> lines) {

    public Clause {
        lines = List.copyOf(lines);
    }

    public TextLineOnPage firstLine() {
        return lines.get(0);
    }

    /** The lines of an item such as b), up to the next item. None if the clause has no such item. */
    public List<TextLineOnPage> item(String letter) {
        List<TextLineOnPage> rest =
                lines.stream().dropWhile(line -> !beginsItem(line, letter)).toList();
        return Stream.concat(
                        rest.stream().limit(1), rest.stream().skip(1).takeWhile(line -> !beginsItem(line, "[a-z]")))
                .toList();
    }

    private static boolean beginsItem(TextLineOnPage line, String letter) {
        return line.text().matches("[-–• ]*\\(?" + letter + "[).]( .*)?");
    }
}
