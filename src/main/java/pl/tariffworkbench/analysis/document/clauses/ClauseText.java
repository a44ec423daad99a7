package pl.tariffworkbench.analysis.document.clauses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.domain.value.Lists;

/** A clause's words without its number, as they would read on one long line. */
public record ClauseText(ClauseNumber number, List<String> words) {

    private static final Pattern BREAKS_AT_END = Pattern.compile(".*[\\p{L}0-9][-‐/]");
    private static final Pattern NO_WORDING = Pattern.compile("(?<=[\\p{L}0-9])[-‐]+(?=\\p{L})|[„”“\"]");

    public ClauseText {
        words = List.copyOf(words);
    }

    /** A table is read cell by cell, so that the way in which its cells wrap does not count. */
    static ClauseText of(PrintedClause clause, ParsedDocument document) {
        List<String> words = new ArrayList<>();
        List<PrintedTable> tables = new ArrayList<>();
        for (TextLine line : clause.lines()) {
            Optional<PrintedTable> table = document.tableAt(line.place());
            if (line.equals(clause.firstLine())) {
                Matcher numbered = ClauseStartFinder.NUMBERED.matcher(line.text());
                addLine(numbered.matches() ? numbered.group("rest") : line.text(), words);
            } else if (table.isEmpty()
                    || table.equals(document.tableAt(clause.firstLine().place()))) {
                addLine(line.text(), words);
            } else if (!tables.contains(table.get())) {
                cellsOf(table.get(), tables).forEach(cell -> words.addAll(wordsOf(cell.text())));
                tables.add(table.get());
            }
        }
        words.removeIf(word -> keyOf(word).isEmpty());
        return new ClauseText(clause.number(), words);
    }

    /** The words as they are compared. A line break may have taken a hyphen away or put one in. */
    List<String> keys() {
        return words.stream().map(ClauseText::keyOf).toList();
    }

    private static String keyOf(String word) {
        return NO_WORDING.matcher(word.replaceAll("[–—−]", "-")).replaceAll("");
    }

    /** Leaves out the headings that a table repeats on its next page. */
    private static List<PrintedCell> cellsOf(PrintedTable table, List<PrintedTable> earlier) {
        List<List<String>> repeated =
                table.continues() && !earlier.isEmpty() ? Lists.last(earlier).texts() : List.of();
        return table.rows().stream()
                .dropWhile(row -> repeated.contains(PrintedCell.textsOf(row)))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private static void addLine(String line, List<String> words) {
        List<String> more = new ArrayList<>(wordsOf(line));
        if (!words.isEmpty()
                && !more.isEmpty()
                && BREAKS_AT_END.matcher(Lists.last(words)).matches()) {
            words.set(words.size() - 1, joined(Lists.last(words), more.remove(0)));
        }
        words.addAll(more);
    }

    /** Joins a word that a line break has cut. Polish typesetting repeats a compound's hyphen on the next line. */
    private static String joined(String start, String end) {
        boolean withinWord =
                Character.isLetter(start.charAt(start.length() - 2)) && Character.isLowerCase(end.charAt(0));
        boolean dropsHyphen = !start.endsWith("/") && (withinWord || end.startsWith("-"));
        return (dropsHyphen ? start.substring(0, start.length() - 1) : start) + end;
    }

    private static List<String> wordsOf(String text) {
        return Arrays.stream(text.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
