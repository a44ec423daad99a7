package pl.tariffworkbench.io.document.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.tariff.paste.TariffAreaMatcher;
import pl.tariffworkbench.io.tariff.paste.TariffColumnMatcher;
import pl.tariffworkbench.io.tariff.paste.TariffRowMatcher;
import pl.tariffworkbench.text.Texts;

/** Proposes which table of a version a printed one fills, by its rows' names, its headings and its units. */
public final class PrintedTableMatcher {

    /** Tariffs hold net rates, and some print the gross ones beside them. */
    private static final Pattern GROSS = Pattern.compile("(?i)brutto|gross|\\bz (podatkiem )?VAT");

    private static final int FOR_KNOWN_ROW = 2;

    /** The score is 0 where nothing speaks for the match. */
    private record Scored(PrintedTableMatch match, int score) {}

    private record ColumnPair(int printed, TariffColumn column, int score) {}

    private record RowName(String tableId, String printed) {}

    private record Heading(String tableId, List<String> printed, TariffColumn column) {}

    private final Map<String, TariffRowMatcher> namesByTable = new HashMap<>();

    /** A tariff repeats its groups and headings from table to table, so each is judged once. */
    private final Map<RowName, Boolean> knownRows = new HashMap<>();

    private final Map<Heading, Integer> headingScores = new HashMap<>();

    private final TariffVersion version;
    private final Texts texts;

    public PrintedTableMatcher(TariffVersion version, Texts texts) {
        this.version = version;
        this.texts = texts;
    }

    /** The version that fits the parts best. Of equally good ones it takes the first. */
    public static TariffVersion bestBase(
            List<TariffVersion> bases, List<PrintedTablePart> parts, Texts texts, Progress progress) {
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

    public PrintedTableMatch propose(PrintedTablePart part) {
        return best(part).match();
    }

    /** The columns for a table that the user has chosen. */
    public PrintedTableMatch into(PrintedTablePart part, String tableId) {
        return shapeOf(tableId)
                .map(table -> scored(part, table, tableId).match())
                .orElse(PrintedTableMatch.none(part));
    }

    /** The table or, for an area that is still to be added, one with the columns that it will have. */
    public Optional<TariffTable> shapeOf(String tableId) {
        return version.table(tableId)
                .or(() -> new TariffAreas(version)
                        .rateTables().stream()
                                .filter(rates -> TariffAreas.holdsRates(tableId))
                                .findFirst());
    }

    /** The ids of the tables that a part could fill, its own area's among them. */
    public List<String> targetsFor(PrintedTablePart part) {
        return version.tables().stream()
                .filter(table -> table.columns().stream().anyMatch(PrintedTableMatcher::takesNumbers))
                .flatMap(table -> Stream.of(targetOf(part, table), table.id()))
                .distinct()
                .toList();
    }

    private Scored best(PrintedTablePart part) {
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

    private String targetOf(PrintedTablePart part, TariffTable table) {
        if (version.family() != Family.DISTRIBUTION || !TariffAreas.holdsRates(table.id())) {
            return table.id();
        }
        return part.area()
                .map(area -> TariffAreaMatcher.among(new TariffAreas(version).names(), area)
                        .orElse(area))
                .map(TariffAreas::tableOf)
                .orElse(table.id());
    }

    private Scored scored(PrintedTablePart part, TariffTable table, String tableId) {
        int known = knownRows(part, table);
        int addable = addableRows(part, table);

        Map<Integer, String> columns = new HashMap<>();
        Set<Integer> guessed = new HashSet<>();
        int ofHeadings = matchByHeadings(part, table, columns, guessed);
        long byUnit = columns.entrySet().stream()
                .filter(pair -> part.unitOf(pair.getKey())
                        .equals(table.column(pair.getValue()).map(TariffColumn::unit)))
                .count();
        boolean rowsFit = known > 0 && 2 * known >= part.rows().size();
        matchByOrder(part, table, columns, guessed);

        boolean fits = !columns.isEmpty() && (rowsFit || (known > 0 && byUnit > 0) || (addable > 0 && byUnit > 1));
        return new Scored(
                new PrintedTableMatch(part, Optional.of(tableId), columns, guessed, Map.of()),
                fits ? (FOR_KNOWN_ROW * known + addable) * (ofHeadings + 1) : 0);
    }

    private int knownRows(PrintedTablePart part, TariffTable table) {
        return (int)
                part.rows().stream().filter(row -> isKnown(row.name(), table)).count();
    }

    /** Unknown rows count as a match only for a table that takes new rows, and has units to recognise it by. */
    private int addableRows(PrintedTablePart part, TariffTable table) {
        if (!table.openRows()
                || table.columns().stream()
                                .filter(column -> column.unit() != Unit.NONE)
                                .count()
                        < 2) {
            return 0;
        }
        return (int) part.rows().stream()
                .filter(row -> !isKnown(row.name(), table) && TariffRowMatcher.looksLikeGroup(row.name()))
                .count();
    }

    private boolean isKnown(String name, TariffTable table) {
        TariffRowMatcher names =
                namesByTable.computeIfAbsent(table.id(), unused -> new TariffRowMatcher(version, table));
        return knownRows.computeIfAbsent(
                new RowName(table.id(), name),
                unused -> names.knows(name) || names.similarTo(name).isPresent());
    }

    /** Pairs the best first and, among equals, from the left. It returns the sum of the pairs' scores. */
    private int matchByHeadings(
            PrintedTablePart part, TariffTable table, Map<Integer, String> columns, Set<Integer> guessed) {
        TariffColumnMatcher matcher = new TariffColumnMatcher(table, texts);
        List<ColumnPair> open = new ArrayList<>();
        for (int printed : netColumns(part)) {
            for (TariffColumn column : numberColumns(table)) {
                int score = headingScores.computeIfAbsent(
                        new Heading(table.id(), part.columns().get(printed).headings(), column),
                        unused -> matcher.scoreInAnyUnit(part.heading(printed), column));
                open.add(new ColumnPair(printed, column, score));
            }
        }
        open.removeIf(pair -> pair.score() == 0);

        int total = 0;
        while (!open.isEmpty()) {
            ColumnPair best = Collections.max(open, Comparator.comparingInt(ColumnPair::score));
            Predicate<ColumnPair> competes =
                    pair -> pair.printed() == best.printed() || pair.column().equals(best.column());
            if (open.stream()
                            .filter(competes)
                            .filter(pair -> pair.score() == best.score())
                            .count()
                    > 1) {
                guessed.add(best.printed());
            }
            columns.put(best.printed(), best.column().id());
            total += best.score();
            open.removeIf(competes);
        }
        return total;
    }

    /** Where as many columns are left on each side, and no unit is against it, they are taken in order. */
    private static void matchByOrder(
            PrintedTablePart part, TariffTable table, Map<Integer, String> columns, Set<Integer> guessed) {
        List<Integer> printed = netColumns(part).stream()
                .filter(index -> !columns.containsKey(index))
                .toList();
        List<TariffColumn> free = numberColumns(table).stream()
                .filter(column -> !columns.containsValue(column.id()))
                .toList();
        for (int index = 0; printed.size() == free.size() && index < free.size(); index++) {
            Unit unit = free.get(index).unit();
            if (unit == Unit.NONE
                    || part.unitOf(printed.get(index))
                            .filter(other -> other != unit)
                            .isEmpty()) {
                columns.put(printed.get(index), free.get(index).id());
                if (part.columns().size() > 1) {
                    guessed.add(printed.get(index));
                }
            }
        }
    }

    private static List<Integer> netColumns(PrintedTablePart part) {
        return IntStream.range(0, part.columns().size())
                .filter(index ->
                        !GROSS.matcher(part.columns().get(index).text()).find())
                .boxed()
                .toList();
    }

    public static List<TariffColumn> numberColumns(TariffTable table) {
        return table.columns().stream()
                .filter(PrintedTableMatcher::takesNumbers)
                .toList();
    }

    private static boolean takesNumbers(TariffColumn column) {
        return column.type() == TariffColumn.Type.NUMBER;
    }
}
