package pl.tariffworkbench.io.tariff.paste;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.text.parse.ParsedNumberAndUnit;
import pl.tariffworkbench.text.parse.UnitParser;

/** Splits a line copied from a PDF, whose cells are separated only by spaces, into a name and its figures. */
final class SpacedLineSplitter {

    private static final int MOST_UNIT_WORDS = 4;
    private static final Pattern THOUSANDS = Pattern.compile("[1-9][0-9]{0,2}( [0-9]{3})*");
    private static final Pattern GROUP_OF_THREE = Pattern.compile("[0-9]{3}([.,][0-9]+)?( .*)?");

    private SpacedLineSplitter() {}

    /** The name, which may be empty, and then each figure. A line that does not end in figures stays whole. */
    static List<String> split(String line, Predicate<String> isKnownName) {
        List<String> words = List.of(line.strip().split(" +", -1));
        // A name may end in a number, so try the longest known name first.
        for (int length = words.size() - 1; length > 0; length--) {
            Optional<List<String>> cells =
                    isKnownName.test(join(words, 0, length)) ? cut(words, length) : Optional.empty();
            if (cells.isPresent()) {
                return cells.get();
            }
        }
        return IntStream.range(0, words.size())
                .mapToObj(length -> cut(words, length))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(List.of(line));
    }

    /** The figures of a line that has no name. Any other line stays whole. */
    static List<String> splitBareFigures(String line) {
        List<String> cells = split(line, name -> false);
        return cells.size() > 1 && cells.get(0).isEmpty()
                ? withThousandsJoined(cells.subList(1, cells.size()))
                : List.of(line);
    }

    /** Reads a space before three digits as a thousands separator: 4 and 300 become 4 300. */
    static List<String> withThousandsJoined(List<String> figures) {
        return Lists.runs(figures, SpacedLineSplitter::continuesNumber).stream()
                .map(groups -> String.join(" ", groups))
                .toList();
    }

    private static boolean continuesNumber(List<String> groups, String next) {
        return THOUSANDS.matcher(String.join(" ", groups)).matches()
                && GROUP_OF_THREE.matcher(next).matches();
    }

    /** Empty unless all that follows the name is figures, their units, and marks for blanks. */
    private static Optional<List<String>> cut(List<String> words, int nameLength) {
        List<String> cells = new ArrayList<>(List.of(join(words, 0, nameLength)));
        int start = nameLength;
        while (start < words.size()) {
            String word = words.get(start);
            if (!ParsedNumberAndUnit.isNumberOrBlankMark(word) && !word.equals("?") && !word.startsWith("=")) {
                return Optional.empty();
            }
            int end = endOfUnit(words, start + 1);
            cells.add(join(words, start, end));
            start = end;
        }
        return Optional.of(cells);
    }

    private static int endOfUnit(List<String> words, int start) {
        for (int end = Math.min(words.size(), start + MOST_UNIT_WORDS); end > start; end--) {
            if (UnitParser.parse(join(words, start, end)).isPresent()) {
                return end;
            }
        }
        return start;
    }

    private static String join(List<String> words, int from, int to) {
        return String.join(" ", words.subList(from, to));
    }
}
