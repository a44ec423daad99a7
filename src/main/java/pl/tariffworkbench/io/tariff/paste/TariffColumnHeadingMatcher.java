package pl.tariffworkbench.io.tariff.paste;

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
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.UnitParser;

/** Matches the headings of a published table to a tariff table's columns, by their units, symbols and words. */
public record TariffColumnHeadingMatcher(TariffTable table, Texts texts) {

    private static final int UNIT_SCORE = 4;
    private static final int SYMBOL_SCORE = 3;
    private static final int WORD_SCORE = 2;
    private static final int SHORT_UNIT_SCORE = 1;

    /** The headings above one pasted column, from the top down. */
    public record Heading(int column, List<String> lines) {

        String text() {
            return String.join(" ", lines);
        }

        /** The unit in the lowest line that has one, since a heading higher up may span several columns. */
        public Optional<Unit> unit() {
            return lines.stream()
                    .flatMap(line -> UnitParser.inHeading(line).stream())
                    .reduce((upper, lower) -> lower);
        }
    }

    /** The table's column for each pasted column that has one. Refuses ambiguous headings. */
    Map<Integer, TariffColumn> match(List<Heading> headings) {
        Map<Integer, TariffColumn> matched = new TreeMap<>();
        HeadingToTariffColumnMatch.choose(
                        headings, table.columns(), this::score, TariffColumnHeadingMatcher::withoutRival)
                .forEach(pair -> matched.put(pair.heading().column(), pair.column()));
        headings.stream()
                .filter(heading -> !matched.containsKey(heading.column()))
                .forEach(heading -> checkUnit(heading, matched.values()));
        return matched;
    }

    /** Picks from equally good pairs one whose heading and column are in no other pair, or else refuses. */
    private static HeadingToTariffColumnMatch withoutRival(List<HeadingToTariffColumnMatch> best) {
        Stream<String> headings = best.stream().map(pair -> "“" + pair.heading().text() + "”");
        Stream<BilingualText> columns = best.stream().map(pair -> pair.column().title());
        return best.stream()
                .filter(pair -> !pair.hasRivalAmong(best))
                .findFirst()
                .orElseThrow(() -> TariffTablePasteByHeadings.refusal(
                        "paste.ambiguousHeadings",
                        headings.distinct().toList(),
                        columns.distinct().toList()));
    }

    /**
     * How well a heading fits a column; 0 if not at all. A heading in another unit gets a lower score, by words alone.
     */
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
            return UNIT_SCORE + wordScore(heading, column);
        }
        boolean shortForm = UnitParser.canStandFor(unit.get(), column.unit())
                && Lists.count(table.columns(), other -> other.unit() == unit.get()) != 1;
        return shortForm ? SHORT_UNIT_SCORE + wordScore(heading, column) : 0;
    }

    private static int wordScore(Heading heading, TariffColumn column) {
        List<String> words = WordStems.wordsOf(heading.text());
        Set<String> stems = WordStems.of(heading.text());
        int ofTitle = Stream.of(column.title().polish(), column.title().english(), column.id())
                .mapToInt(title -> Lists.count(WordStems.of(title), stems::contains))
                .max()
                .orElse(0);
        List<List<String>> wordsByLine =
                heading.lines().stream().map(WordStems::wordsOf).toList();
        boolean whole = wordsByLine.contains(WordStems.wordsOf(column.title().polish()))
                || wordsByLine.contains(WordStems.wordsOf(column.title().english()));
        boolean symbol = words.contains(column.symbol().toLowerCase(Locale.ROOT));
        return WORD_SCORE * ofTitle + (whole ? UNIT_SCORE : 0) + (symbol ? SYMBOL_SCORE : 0);
    }

    /** Refuses an unmatched heading that names a free column in another unit, so that it is not silently skipped. */
    private void checkUnit(Heading heading, Collection<TariffColumn> taken) {
        Optional<TariffColumn> meant = table.columns().stream()
                .filter(column -> !taken.contains(column) && wordScore(heading, column) > 0)
                .max(Comparator.comparingInt(column -> wordScore(heading, column)));
        if (meant.isPresent() && heading.unit().isPresent()) {
            TariffColumn column = meant.get();
            throw TariffTablePasteByHeadings.refusal(
                    "paste.headingUnit", heading.text(), column.title(), texts.unit(column.unit()));
        }
    }
}
