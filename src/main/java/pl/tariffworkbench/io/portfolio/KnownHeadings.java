package pl.tariffworkbench.io.portfolio;

import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.GroupKind;
import pl.tariffworkbench.domain.input.ListKind;
import pl.tariffworkbench.domain.input.MapKind;
import pl.tariffworkbench.domain.input.MonthKind;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleBook;
import pl.tariffworkbench.domain.value.Spelling;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.Headings;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;
import pl.tariffworkbench.io.table.RawTable;
import pl.tariffworkbench.io.table.TableFile;
import pl.tariffworkbench.text.parse.TimeParser;
import pl.tariffworkbench.text.parse.TypedValue;

/** The headings that a portfolio may have: the fields' names, and their labels in either language. */
public final class KnownHeadings {

    private static final Pattern ROW_NUMBER = Pattern.compile("(?i)(?:row|wiersz)? ?(\\d{1,4})]?(?:[.,: _]+(.*))?");
    private static final String SEPARATORS = ".[,: _";
    private static final int LONGEST_HEADING = 200;

    /** Fields that people have other words for, under {@code import.alias.}. */
    private static final List<String> ALIASED = List.of(
            "id",
            "rule",
            "tariff",
            "group",
            "term",
            "from",
            "to",
            "packages",
            "volume",
            "injection",
            "withdrawal",
            "area",
            "quantity");

    private static final ColumnTarget EXPECTED_NET =
            ColumnTarget.of(ItemColumns.EXPECT).member(ItemColumns.NET);

    private final RuleBook rules;
    private final Map<Field<?>, List<String>> spellings = new HashMap<>();
    private final Map<String, Set<String>> fieldsBySpelling = new HashMap<>();
    private final Map<String, Rule> rulesBySpelling = new HashMap<>();
    private final Map<String, List<String>> titles = new HashMap<>();
    private final Map<String, Boolean> known = new HashMap<>();
    private final Set<String> expectWords = Headings.words("import.words.expect");

    public KnownHeadings(RuleBook rules) {
        this.rules = rules;
        for (Rule rule : rules.rules()) {
            rulesBySpelling.put(Headings.fold(rule.id()), rule);
            rule.fields().forEach(field -> spellingsOf(field).forEach(spelling -> learn(spelling, field.name())));
        }
        ALIASED.forEach(name -> Headings.words("import.alias." + name).forEach(word -> learn(word, name)));
    }

    /** What a user may map a column to, for some rules. */
    public static List<ColumnTarget> offeredFor(Collection<Rule> rules) {
        Map<String, ColumnTarget> byName = new LinkedHashMap<>();
        Stream.of(ItemColumns.ID, ItemColumns.RULE, ItemColumns.TARIFF, ItemColumns.OPERATOR, ItemColumns.VAT)
                .forEach(field -> byName.put(field.name(), ColumnTarget.of(field)));
        for (Rule rule : rules) {
            for (Field<?> field : rule.fields()) {
                if (field.kind() instanceof GroupKind group) {
                    group.fields().stream()
                            .map(ColumnTarget.of(field)::member)
                            .forEach(target -> byName.putIfAbsent(target.name(), target));
                } else if (TypedValue.fitsOneLine(field.kind()) || field.kind() instanceof MapKind<?, ?>) {
                    byName.putIfAbsent(field.name(), ColumnTarget.of(field));
                }
            }
        }
        byName.put(EXPECTED_NET.name(), EXPECTED_NET);
        return List.copyOf(byName.values());
    }

    /** Whether a table's top rows hold a header that is mostly ours. */
    public boolean suits(RawTable table) {
        int index = headerIndex(table);
        RawRow header = table.rows().get(index);
        return knownIn(header) >= 3 || (knownIn(header) == 2 && header.filled().size() == 2);
    }

    /** Whether its header has a column for the rule, as no other kind of table does. */
    public boolean hasRuleColumn(RawTable table) {
        return headed(table).headings().stream()
                .anyMatch(heading -> named(List.of(ItemColumns.RULE), heading).isPresent());
    }

    /** The header is the top row with the most known headings or, failing that, the first that is as full as most. */
    public HeadedTable headed(RawTable table) {
        return HeadedTable.at(table, headerIndex(table));
    }

    /** By its id, or by a title that no other rule has. */
    public Optional<Rule> rule(String text) {
        String folded = Headings.fold(text);
        return Optional.ofNullable(rulesBySpelling.get(folded)).or(() -> {
            List<Rule> titled = rules.rules().stream()
                    .filter(rule -> spellingsOf(rule).contains(folded))
                    .toList();
            return titled.size() == 1 ? Optional.of(titled.get(0)) : Optional.empty();
        });
    }

    /** With no rule, only the columns that every item has are known. */
    Optional<ColumnTarget> target(@Nullable Rule rule, String heading) {
        if (heading.isEmpty() || heading.length() > LONGEST_HEADING) {
            return Optional.empty();
        }
        List<Field<?>> fields = Stream.concat(
                        ItemColumns.ALL.stream(), rule == null ? Stream.empty() : rule.fields().stream())
                .toList();
        String bare = Headings.withoutUnit(heading);
        if (expectWords.contains(Headings.fold(bare))) {
            return Optional.of(EXPECTED_NET);
        }
        return named(fields, heading)
                .or(() -> named(fields, bare))
                .map(ColumnTarget::of)
                .or(() -> nested(fields, bare, ColumnTarget::of))
                .or(() -> byMonth(fields, bare));
    }

    /** What a heading was most likely meant to be, if it looks like a slip of the keyboard. */
    Optional<String> nearMiss(Collection<Rule> used, String heading) {
        String folded = Headings.fold(Headings.withoutUnit(heading));
        Map<String, String> names = new HashMap<>();
        Stream.concat(ItemColumns.ALL.stream(), used.stream().flatMap(rule -> rule.fields().stream()))
                .forEach(field -> spellingsOf(field).forEach(spelling -> names.put(spelling, field.name())));
        // Any two short words are only a few letters apart, so those get no suggestion.
        int shortest = 5;
        return folded.length() < shortest
                ? Optional.empty()
                : Spelling.nearest(folded, new TreeSet<>(names.keySet())).map(names::get);
    }

    private int headerIndex(RawTable table) {
        List<RawRow> top = table.rows()
                .subList(0, Math.min(TableFile.TOP_ROWS, table.rows().size()));
        int best = 0;
        for (int index = 1; index < top.size(); index++) {
            best = knownIn(top.get(index)) > knownIn(top.get(best)) ? index : best;
        }
        if (knownIn(top.get(best)) >= 2) {
            return best;
        }
        int fullest = top.stream().mapToInt(row -> row.filled().size()).max().orElse(0);
        return IntStream.range(0, top.size())
                .filter(index -> 2 * top.get(index).filled().size() > fullest)
                .findFirst()
                .orElse(0);
    }

    private long knownIn(RawRow row) {
        return row.filled().stream()
                .map(RawCell::text)
                .distinct()
                .filter(this::isKnown)
                .count();
    }

    /** Plain names only: a month, which may head a column, may as well stand in a row. */
    private boolean isKnown(String text) {
        return text.length() <= LONGEST_HEADING
                && known.computeIfAbsent(text, heading -> {
                    String bare = Headings.withoutUnit(heading);
                    return fieldsBySpelling.containsKey(Headings.fold(bare))
                            || named(ItemColumns.ALL, bare).isPresent();
                });
    }

    /** By its own name or label, or else by what other rules call a field of that name. */
    private Optional<Field<?>> named(List<Field<?>> fields, String heading) {
        String folded = Headings.fold(heading);
        Set<String> elsewhere = fieldsBySpelling.getOrDefault(folded, Set.of());
        List<Predicate<Field<?>>> ways = List.of(
                field -> spellingsOf(field).get(0).equals(folded),
                field -> spellingsOf(field).contains(folded),
                field -> elsewhere.contains(field.name()));
        return ways.stream()
                .map(way -> fields.stream().filter(way).toList())
                .filter(matches -> matches.size() == 1)
                .findFirst()
                .map(matches -> matches.get(0));
    }

    /** A heading such as {@code appliances.cooker}: a field, a separator, and a place within that field. */
    private Optional<ColumnTarget> nested(
            List<Field<?>> fields, String heading, Function<Field<?>, ColumnTarget> toTarget) {
        for (int separator = 1; separator < heading.length(); separator++) {
            if (SEPARATORS.indexOf(heading.charAt(separator)) >= 0) {
                String rest = heading.substring(separator + 1).strip();
                Optional<ColumnTarget> target = named(fields, heading.substring(0, separator))
                        .map(toTarget)
                        .flatMap(outer -> inside(outer, rest));
                if (target.isPresent()) {
                    return target;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<ColumnTarget> inside(ColumnTarget outer, String rest) {
        return switch (outer.kind().type()) {
            case GROUP -> {
                List<Field<?>> fields = ((GroupKind) outer.kind()).fields();
                yield named(fields, rest).map(outer::member).or(() -> nested(fields, rest, outer::member));
            }
            case MAP -> {
                MapKind<?, ?> map = (MapKind<?, ?>) outer.kind();
                yield keyOf(map, rest.replaceFirst("]$", ""))
                        .map(key -> outer.entry(key, map.entry().kind()));
            }
            case LIST -> insideList(outer, rest);
            case NUMBER, TEXT, FLAG, CHOICE, DAY, MONTH, MOMENT -> Optional.empty();
        };
    }

    private Optional<ColumnTarget> insideList(ColumnTarget list, String rest) {
        Matcher numbered = ROW_NUMBER.matcher(rest);
        if (!numbered.matches()) {
            return Optional.empty();
        }
        ColumnTarget row = list.row(Integer.parseInt(numbered.group(1)), ((ListKind<?>) list.kind()).element());
        return numbered.group(2) == null ? Optional.of(row) : inside(row, numbered.group(2));
    }

    /** A month on its own heads a column of the rule's figures by month. */
    private Optional<ColumnTarget> byMonth(List<Field<?>> fields, String heading) {
        return fields.stream()
                .filter(field ->
                        field.kind() instanceof MapKind<?, ?> map && map.key().kind() instanceof MonthKind)
                .findFirst()
                .flatMap(field -> inside(ColumnTarget.of(field), heading));
    }

    static Optional<String> keyOf(MapKind<?, ?> map, String text) {
        return map.key().kind() instanceof MonthKind
                ? TimeParser.month(text).found().map(YearMonth::toString)
                : Optional.of(text).filter(key -> !key.isEmpty());
    }

    private List<String> spellingsOf(Field<?> field) {
        return spellings.computeIfAbsent(
                field,
                key -> Stream.concat(Stream.of(Headings.fold(field.name())), Headings.spellings(field.label()).stream())
                        .toList());
    }

    private List<String> spellingsOf(Rule rule) {
        return titles.computeIfAbsent(rule.id(), id -> Headings.spellings(rule.title()));
    }

    private void learn(String spelling, String field) {
        fieldsBySpelling.computeIfAbsent(spelling, key -> new HashSet<>()).add(field);
    }
}
