package pl.tariffworkbench.io.document.matching;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.tariff.paste.HeadingToTariffColumnMatch;
import pl.tariffworkbench.io.tariff.paste.TariffAreaNameMatcher;
import pl.tariffworkbench.io.tariff.paste.TariffColumnHeadingMatcher;
import pl.tariffworkbench.io.tariff.paste.TariffColumnHeadingMatcher.Heading;
import pl.tariffworkbench.io.tariff.paste.TariffRowNameMatcher;
import pl.tariffworkbench.text.Texts;

/** Proposes which table of a version a printed one fills, by its rows' names, its headings and its units. */
public final class PrintedTableMatcher {

    private static final int FOR_KNOWN_ROW = 2;

    /** A match with its score, which is 0 if the table does not fit. */
    private record Scored(PrintedTableMatch match, int score) {}

    private record ScoreKey(String tableId, List<String> heading, TariffColumn column) {}

    private final Map<String, TariffRowNameMatcher> namesByTable = new HashMap<>();

    /** A cache of scores, since a tariff repeats its headings from table to table. */
    private final Map<ScoreKey, Integer> headingScores = new HashMap<>();

    private final TariffVersion version;
    private final Texts texts;

    public PrintedTableMatcher(TariffVersion version, Texts texts) {
        this.version = version;
        this.texts = texts;
    }

    /** The version that fits the parts best. Of equally good ones it takes the first. */
    public static TariffVersion bestBase(
            List<TariffVersion> bases, List<SingleAreaPrintedSubtable> parts, Texts texts, Progress progress) {
        TariffVersion best = bases.get(0);
        int bestScore = 0;
        for (int index = 0; index < bases.size(); index++) {
            progress.reached(index, bases.size());
            PrintedTableMatcher matcher = new PrintedTableMatcher(bases.get(index), texts);
            int score =
                    parts.stream().mapToInt(part -> matcher.best(part).score()).sum();
            if (score > bestScore) {
                best = bases.get(index);
                bestScore = score;
            }
        }
        return best;
    }

    public PrintedTableMatch propose(SingleAreaPrintedSubtable part) {
        return best(part).match();
    }

    /** Matches a part's columns to those of a table that the user has chosen. */
    public PrintedTableMatch into(SingleAreaPrintedSubtable part, String tableId) {
        return shapeOf(tableId)
                .map(table -> scored(part, table, tableId).match())
                .orElse(PrintedTableMatch.none(part));
    }

    /** The table or, for an area that is still to be added, one with the columns that it will have. */
    private Optional<TariffTable> shapeOf(String tableId) {
        Stream<TariffTable> models =
                TariffAreas.holdsRates(tableId) ? new TariffAreas(version).rateTables().stream() : Stream.empty();
        return version.table(tableId).or(models::findFirst);
    }

    /** The ids of the tables that a part could fill, its own area's among them. */
    public List<String> targetsFor(SingleAreaPrintedSubtable part) {
        return version.tables().stream()
                .filter(table -> !numberColumns(table).isEmpty())
                .flatMap(table -> Stream.of(targetOf(part, table), table.id()))
                .distinct()
                .toList();
    }

    private Scored best(SingleAreaPrintedSubtable part) {
        return version.tables().stream()
                .map(table -> targetOf(part, table))
                .distinct()
                .flatMap(id -> shapeOf(id)
                        .filter(table -> knownRows(part, table) + addableRows(part, table) > 0)
                        .map(table -> scored(part, table, id))
                        .stream())
                .filter(scored -> scored.score() > 0)
                .max(Comparator.comparingInt(Scored::score))
                .orElse(new Scored(PrintedTableMatch.none(part), 0));
    }

    private String targetOf(SingleAreaPrintedSubtable part, TariffTable table) {
        if (version.family() != Family.DISTRIBUTION || !TariffAreas.holdsRates(table.id())) {
            return table.id();
        }
        return part.area()
                .map(area -> TariffAreaNameMatcher.among(new TariffAreas(version).names(), area)
                        .orElse(area))
                .map(TariffAreas::tableOf)
                .orElse(table.id());
    }

    private Scored scored(SingleAreaPrintedSubtable part, TariffTable table, String tableId) {
        int known = knownRows(part, table);
        int addable = addableRows(part, table);

        Set<Integer> guessed = new HashSet<>();
        List<HeadingToTariffColumnMatch> pairs = matchByHeadings(part, table, guessed);
        int ofHeadings =
                pairs.stream().mapToInt(HeadingToTariffColumnMatch::score).sum();
        int byUnit = Lists.count(
                pairs,
                pair -> part.unitOf(pair.heading().column())
                        .equals(Optional.of(pair.column().unit())));
        Map<Integer, String> columns = new HashMap<>();
        pairs.forEach(pair -> columns.put(pair.heading().column(), pair.column().id()));
        boolean rowsFit = known > 0 && 2 * known >= part.rows().size();
        matchByOrder(part, table, columns, guessed);

        boolean fits = !columns.isEmpty() && (rowsFit || (known > 0 && byUnit > 0) || (addable > 0 && byUnit > 1));
        return new Scored(
                new PrintedTableMatch(part, Optional.of(tableId), columns, guessed, Map.of()),
                fits ? (FOR_KNOWN_ROW * known + addable) * (ofHeadings + 1) : 0);
    }

    private int knownRows(SingleAreaPrintedSubtable part, TariffTable table) {
        return Lists.count(part.rows(), row -> isKnown(row.name(), table));
    }

    /** Unknown rows count as a match only for a table that takes new rows, and has units to recognise it by. */
    private int addableRows(SingleAreaPrintedSubtable part, TariffTable table) {
        if (!table.openRows() || Lists.count(table.columns(), column -> column.unit() != Unit.NONE) < 2) {
            return 0;
        }
        return Lists.count(
                part.rows(), row -> !isKnown(row.name(), table) && TariffRowNameMatcher.looksLikeGroup(row.name()));
    }

    private boolean isKnown(String name, TariffTable table) {
        return namesByTable
                .computeIfAbsent(table.id(), unused -> new TariffRowNameMatcher(version, table))
                .knowsSameOrSimilar(name);
    }

    /** Pairs headings with columns. A tie goes to the leftmost pair, which is then marked as guessed. */
    private List<HeadingToTariffColumnMatch> matchByHeadings(
            SingleAreaPrintedSubtable part, TariffTable table, Set<Integer> guessed) {
        TariffColumnHeadingMatcher matcher = new TariffColumnHeadingMatcher(table, texts);
        ToIntBiFunction<Heading, TariffColumn> score = (heading, column) -> headingScores.computeIfAbsent(
                new ScoreKey(table.id(), heading.lines(), column), unused -> matcher.scoreInAnyUnit(heading, column));
        return HeadingToTariffColumnMatch.choose(part.netHeadings(), numberColumns(table), score, best -> {
            if (best.get(0).hasRivalAmong(best)) {
                guessed.add(best.get(0).heading().column());
            }
            return best.get(0);
        });
    }

    /** If as many columns are unmatched on each side, pairs them in order, except where their units conflict. */
    private static void matchByOrder(
            SingleAreaPrintedSubtable part, TariffTable table, Map<Integer, String> columns, Set<Integer> guessed) {
        List<Integer> printed = part.netHeadings().stream()
                .map(Heading::column)
                .filter(index -> !columns.containsKey(index))
                .toList();
        List<TariffColumn> free = numberColumns(table).stream()
                .filter(column -> !columns.containsValue(column.id()))
                .toList();
        for (int index = 0; printed.size() == free.size() && index < free.size(); index++) {
            Unit unit = free.get(index).unit();
            if (unit == Unit.NONE || part.unitOf(printed.get(index)).orElse(unit) == unit) {
                columns.put(printed.get(index), free.get(index).id());
                if (part.columns().size() > 1) {
                    guessed.add(printed.get(index));
                }
            }
        }
    }

    public static List<TariffColumn> numberColumns(TariffTable table) {
        return table.columns().stream()
                .filter(column -> column.type() == TariffColumn.Type.NUMBER)
                .toList();
    }
}
