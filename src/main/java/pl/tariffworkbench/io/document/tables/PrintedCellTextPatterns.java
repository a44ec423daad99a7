package pl.tariffworkbench.io.document.tables;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.document.FootnoteMarks;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.text.parse.ParsedNumberAndUnit;

/** Classifies the text of a printed cell: as a number, a group's name, a unit, or the rest of a wrapped text. */
public final class PrintedCellTextPatterns {

    private static final Pattern NUMBER =
            Pattern.compile("[-+−]?[0-9]{1,9}([ .,][0-9]{3}){0,4}([.,][0-9]+)?( ?%| ?(zł|gr)\\S*)?");
    private static final Pattern GROUP_NAME = Pattern.compile("\\p{Lu}{1,3}[a-z]? ?[-–]? ?[0-9][0-9A-Za-z._]{0,9},?");
    private static final Pattern GROUP_NUMBER = Pattern.compile("\\p{L}{1,3} ?[-–] ?[0-9]+");
    private static final Pattern END_OF_GROUP_NAME = Pattern.compile("[0-9]+\\p{Ll}{1,3}|[0-9]+/[0-9]+ [0-9]\\p{Ll}+");
    private static final Pattern UNIT = Pattern.compile("\\[.*]|\\(?(zł|gr|PLN) ?/.*");

    /**
     * A hyphenation at a line's end. A compound such as pomiarowo-rozliczeniowy is not matched, and keeps its hyphen.
     */
    private static final Pattern BROKEN_WORD =
            Pattern.compile("(?<=\\p{Ll}{2})(?!(?<=owo|no|ko)-\n\\p{L}{7})-\n(?=\\p{Ll})");

    /** A line break before a word's ending. Word breaks a word that is wider than its cell, with no hyphen. */
    private static final Pattern CUT_ENDING = Pattern.compile(
            "(?<=\\p{L}{9})\n(?=(\\p{Ll}?y|e|j|ej|go|ch)$)|(?<=\\p{L}{7}ś)\n(?=ci\\b)|(?<=\\p{L}{7}śc)\n(?=i\\b)");

    private PrintedCellTextPatterns() {}

    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Whether it is a number, or a mark for a blank such as a dash. */
    static boolean isFigure(String text) {
        return isNumber(text) || ParsedNumberAndUnit.isBlankMark(text);
    }

    /** Whether it is a group's name, such as W-3.6 or G12as. */
    public static boolean isGroupName(String text) {
        return GROUP_NAME.matcher(text).matches();
    }

    /** Whether they name groups of one number, such as W-6A.1 and W-6B.2, which often share a rate. */
    static boolean areTwins(String one, String other) {
        Matcher first = GROUP_NUMBER.matcher(one);
        Matcher second = GROUP_NUMBER.matcher(other);
        return first.lookingAt() && second.lookingAt() && first.group().equals(second.group());
    }

    /** Whether it is a figure, or a group's limits. */
    static boolean isValue(String text) {
        return isFigure(text) || PrintedGroupLimits.of(text).isPresent();
    }

    /** Whether it reads as the rest of a text that began on the line above. */
    static boolean continuesText(String text) {
        return (beginsInLowerCase(text) && !isValue(text) && !isUnit(text) && !text.matches("[a-z]\\) .*"))
                || END_OF_GROUP_NAME.matcher(text).matches();
    }

    static boolean isUnit(String text) {
        return UNIT.matcher(text).matches();
    }

    static boolean beginsInLowerCase(String text) {
        return !text.isEmpty() && (Character.isLowerCase(text.charAt(0)) || text.charAt(0) == '(');
    }

    /** The line's text without footnote marks. */
    static String plainText(TextLine line) {
        return FootnoteMarks.without(line.text());
    }

    /** The lines of a cell as one text, with no footnote marks. */
    static String joined(List<TextLine> lines) {
        String text = lines.stream()
                .map(PrintedCellTextPatterns::plainText)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        return BROKEN_WORD
                .matcher(CUT_ENDING.matcher(text).replaceAll(""))
                .replaceAll("")
                .replaceAll("(?<=\\S[-/])\n", "")
                .replace('\n', ' ');
    }
}
