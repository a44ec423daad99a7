package pl.tariffworkbench.analysis.document.clauses;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A clause's number, such as 4.3.11.
 *
 * @param letter as in 3.2.2a; empty if there is none
 */
public record ClauseNumber(List<Integer> parts, String letter) implements Comparable<ClauseNumber> {

    private static final Pattern LEADING = Pattern.compile("([0-9]{1,3}(?:\\.[0-9]{1,3}){0,7})([a-z](?!\\p{L}))?");

    public ClauseNumber {
        parts = List.copyOf(parts);
    }

    /** The number that a text begins with. */
    public static Optional<ClauseNumber> leading(String text) {
        Matcher number = LEADING.matcher(text.strip());
        if (!number.lookingAt()) {
            return Optional.empty();
        }
        List<Integer> parts = Arrays.stream(number.group(1).split("\\.", -1))
                .map(Integer::valueOf)
                .toList();
        return Optional.of(new ClauseNumber(parts, Objects.requireNonNullElse(number.group(2), "")));
    }

    public ClauseNumber withoutLetter() {
        return new ClauseNumber(parts, "");
    }

    /** Whether the other is this clause or one of its subclauses. */
    public boolean contains(ClauseNumber other) {
        return equals(other)
                || (letter.isEmpty()
                        && other.parts.size() > parts.size()
                        && other.parts.subList(0, parts.size()).equals(parts));
    }

    /** Whether no number is skipped between the two, as from 4.3.9 to 4.3.10, 4.4 or 5.1. */
    boolean comesRightAfter(ClauseNumber previous) {
        int shared = 0;
        while (shared < Math.min(parts.size(), previous.parts.size())
                && parts.get(shared).equals(previous.parts.get(shared))) {
            shared++;
        }
        if (shared == parts.size()) {
            return compareTo(previous) > 0;
        }
        int expected = shared < previous.parts.size() ? previous.parts.get(shared) + 1 : 1;
        return parts.get(shared) == expected && parts.stream().skip(shared + 1L).allMatch(part -> part == 1);
    }

    @Override
    public int compareTo(ClauseNumber other) {
        int order = Arrays.compare(parts.toArray(Integer[]::new), other.parts.toArray(Integer[]::new));
        return order != 0 ? order : letter.compareTo(other.letter);
    }

    @Override
    public String toString() {
        return parts.stream().map(String::valueOf).collect(Collectors.joining(".")) + letter;
    }
}
