package pl.tariffworkbench.io.tariff.paste;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.UnitParser;

/** Matches the headings of a published table to a tariff table's columns, by their units, symbols and words. */
public record TariffColumnMatcher(TariffTable table, Texts texts) {

    private static final int FOR_UNIT = 4;
    private static final int FOR_SYMBOL = 3;
    private static final int FOR_WORD = 2;
    private static final int FOR_SHORT_UNIT = 1;

    /** The headings above one pasted column, from the top down. */
    public record Heading(int column, List<String> lines) {

        String text() {
            return String.join(" ", lines);
        }

        /** The lowest one, since a heading higher up may span several columns. */
        public Optional<Unit> unit() {
            return lines.stream()
                    .flatMap(line -> UnitParser.inHeading(line).stream())
                    .reduce((upper, lower) -> lower);
        }
    }

    private record Match(Heading heading, TariffColumn column, int score) {}

    /** The table's column for each pasted column that has one. It refuses what could be read in two ways. */
    Map<Integer, TariffColumn> match(List<Heading> headings) {
        List<Match> open = new ArrayList<>();
        for (Heading heading : headings) {
            table.columns().forEach(column -> open.add(new Match(heading, column, score(heading, column))));
        }
        open.removeIf(match -> match.score() == 0);

        Map<Integer, TariffColumn> matched = new TreeMap<>();
        while (!open.isEmpty()) {
            Match best = best(open);
            matched.put(best.heading().column(), best.column());
            open.removeIf(match ->
                    match.heading().equals(best.heading()) || match.column().equals(best.column()));
        }
        headings.stream()
                .filter(heading -> !matched.containsKey(heading.column()))
                .forEach(heading -> checkUnit(heading, matched.values()));
        return matched;
    }

    /** The one column that has a unit, if just one has. */
    Optional<TariffColumn> onlyColumnIn(Unit unit) {
        List<TariffColumn> columns =
                table.columns().stream().filter(column -> column.unit() == unit).toList();
        return columns.size() == 1 ? Optional.of(columns.get(0)) : Optional.empty();
    }

    /** Of the best matches, one that no other as good competes with. */
    private static Match best(List<Match> open) {
        int top = open.stream().mapToInt(Match::score).max().orElseThrow();
        List<Match> best = open.stream().filter(match -> match.score() == top).toList();
        return best.stream()
                .filter(match -> best.stream()
                                .filter(other -> other.heading().equals(match.heading())
                                        || other.column().equals(match.column()))
                                .count()
                        == 1)
                .findFirst()
                .orElseThrow(() -> TariffTablePaste.refusal(
                        "paste.ambiguousHeadings",
                        best.stream()
                                .map(match -> "“" + match.heading().text() + "”")
                                .distinct()
                                .toList(),
                        best.stream()
                                .map(match -> match.column().title())
                                .distinct()
                                .toList()));
    }

    /** How well a heading fits a column; 0 if not at all. One in another unit fits only by its words, and less. */
    public int scoreInAnyUnit(Heading heading, TariffColumn column) {
        int score = score(heading, column);
        return score > 0 ? 2 * score : wordScore(heading, column) / 2;
    }

    private int score(Heading heading, TariffColumn column) {
        Optional<Unit> unit = heading.unit().filter(written -> column.unit() != Unit.NONE);
        if (unit.isEmpty()) {
            return wordScore(heading, column);
        }
        if (unit.get() == column.unit()) {
            return FOR_UNIT + wordScore(heading, column);
        }
        boolean shortForm = UnitParser.canStandFor(unit.get(), column.unit())
                && onlyColumnIn(unit.get()).isEmpty();
        return shortForm ? FOR_SHORT_UNIT + wordScore(heading, column) : 0;
    }

    private static int wordScore(Heading heading, TariffColumn column) {
        List<String> words = WordStems.wordsOf(heading.text());
        Set<String> stems = WordStems.of(heading.text());
        int ofTitle = Stream.of(column.title().polish(), column.title().english(), column.id())
                .mapToInt(title -> (int)
                        WordStems.of(title).stream().filter(stems::contains).count())
                .max()
                .orElse(0);
        boolean whole = Stream.of(column.title().polish(), column.title().english())
                .anyMatch(title -> heading.lines().stream()
                        .anyMatch(line -> WordStems.wordsOf(line).equals(WordStems.wordsOf(title))));
        boolean symbol = words.contains(column.symbol().toLowerCase(Locale.ROOT));
        return FOR_WORD * ofTitle + (whole ? FOR_UNIT : 0) + (symbol ? FOR_SYMBOL : 0);
    }

    /** A heading that names a free column in another unit must not be left out as if it meant nothing. */
    private void checkUnit(Heading heading, Collection<TariffColumn> taken) {
        Optional<TariffColumn> meant = table.columns().stream()
                .filter(column -> !taken.contains(column) && wordScore(heading, column) > 0)
                .max(Comparator.comparingInt(column -> wordScore(heading, column)));
        if (meant.isPresent() && heading.unit().isPresent()) {
            throw TariffTablePaste.refusal(
                    "paste.headingUnit",
                    heading.text(),
                    meant.get().title(),
                    texts.unit(meant.get().unit()));
        }
    }
}
