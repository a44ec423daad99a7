package pl.tariffworkbench.io.portfolio;

import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.EXPECT;
import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.NET;
import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.RULE;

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
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.MapFieldKind;
import pl.tariffworkbench.domain.input.MonthFieldKind;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleRegistry;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.io.table.RawRow;
import pl.tariffworkbench.io.table.RawTable;
import pl.tariffworkbench.text.parse.FieldValueTextConverter;
import pl.tariffworkbench.text.parse.MonthAndDateTimeParser;

/** Matches a portfolio's headings to fields, by their names or their labels in either language. It is thread-safe. */
public final class KnownPortfolioHeadings {

    private static final Pattern ROW_NUMBER = Pattern.compile("(?i)(?:row|wiersz)? ?(\\d{1,4})]?(?:[.,: _]+(.*))?");
    private static final String SEPARATORS = ".[,: _";
    private static final int LONGEST_HEADING = 200;

    /** The fields that have synonyms, which are listed in the texts under {@code import.alias.}. */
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

    private static final PortfolioColumnTarget EXPECTED_NET =
            PortfolioColumnTarget.of(EXPECT).member(NET);

    private final Map<Field<?>, List<String>> spellings = new ConcurrentHashMap<>();
    private final Map<String, Set<String>> fieldsBySpelling = new HashMap<>();
    private final Map<String, Rule> rulesById = new HashMap<>();
    private final Map<String, Set<Rule>> rulesByTitle = new HashMap<>();
    private final Map<String, Boolean> known = new ConcurrentHashMap<>();
    private final Set<String> expectWords = HeadingAndUnitNormalizer.words("import.words.expect");

    public KnownPortfolioHeadings(RuleRegistry rules) {
        for (Rule rule : rules.rules()) {
            rulesById.put(HeadingAndUnitNormalizer.fold(rule.id()), rule);
            for (String title : HeadingAndUnitNormalizer.spellings(rule.title())) {
                rulesByTitle.computeIfAbsent(title, key -> new HashSet<>()).add(rule);
            }
            rule.fields().forEach(field -> spellingsOf(field).forEach(spelling -> addSpelling(spelling, field.name())));
        }
        ALIASED.forEach(name ->
                HeadingAndUnitNormalizer.words("import.alias." + name).forEach(word -> addSpelling(word, name)));
    }

    /** The targets that a user may map a column to under the given rules. */
    public static List<PortfolioColumnTarget> offeredFor(Collection<Rule> rules) {
        Map<String, PortfolioColumnTarget> byName = new LinkedHashMap<>();
        CommonPortfolioColumns.SINGLE_VALUES.forEach(
                field -> byName.put(field.name(), PortfolioColumnTarget.of(field)));
        for (Rule rule : rules) {
            for (Field<?> field : rule.fields()) {
                if (field.kind() instanceof CompositeFieldKind group) {
                    group.fields().stream()
                            .map(PortfolioColumnTarget.of(field)::member)
                            .forEach(target -> byName.putIfAbsent(target.name(), target));
                } else if (FieldValueTextConverter.fitsOneLine(field.kind())
                        || field.kind() instanceof MapFieldKind<?, ?>) {
                    byName.putIfAbsent(field.name(), PortfolioColumnTarget.of(field));
                }
            }
        }
        byName.put(EXPECTED_NET.name(), EXPECTED_NET);
        return List.copyOf(byName.values());
    }

    /** Whether a table's top rows hold a header with enough known headings to be a portfolio. */
    public boolean suits(RawTable table) {
        int index = headerIndex(table);
        RawRow header = table.rows().get(index);
        return knownIn(header) >= 3 || (knownIn(header) == 2 && header.filled().size() == 2);
    }

    /** Whether its header has a column for the rule, as no other kind of table does. */
    public boolean hasRuleColumn(RawTable table) {
        return headed(table).headings().stream()
                .anyMatch(heading -> named(List.of(RULE), heading).isPresent());
    }

    /**
     * Finds the header: the top row with the most known headings or, failing that, the first that is more than half as
     * full as the fullest.
     */
    public HeadedTable headed(RawTable table) {
        return HeadedTable.at(table, headerIndex(table));
    }

    /** Finds a rule by its id, or by a title that no other rule has. */
    public Optional<Rule> rule(String text) {
        String folded = HeadingAndUnitNormalizer.fold(text);
        return Optional.ofNullable(rulesById.get(folded))
                .or(() -> Lists.only(List.copyOf(rulesByTitle.getOrDefault(folded, Set.of()))));
    }

    /** The input that a heading stands for. With no rule, only the columns that every item has are known. */
    Optional<PortfolioColumnTarget> target(@Nullable Rule rule, String heading) {
        if (heading.isEmpty() || heading.length() > LONGEST_HEADING) {
            return Optional.empty();
        }
        List<Field<?>> fields = Stream.concat(
                        CommonPortfolioColumns.ALL.stream(), rule == null ? Stream.empty() : rule.fields().stream())
                .toList();
        String bare = HeadingAndUnitNormalizer.withoutUnit(heading);
        if (expectWords.contains(HeadingAndUnitNormalizer.fold(bare))) {
            return Optional.of(EXPECTED_NET);
        }
        return named(fields, heading)
                .or(() -> named(fields, bare))
                .map(PortfolioColumnTarget::of)
                .or(() -> nested(fields, bare, PortfolioColumnTarget::of))
                .or(() -> byMonth(fields, bare));
    }

    /** The field that a heading most likely meant, if it looks like a typing error. */
    Optional<String> suggestionFor(Collection<Rule> used, String heading) {
        String folded = HeadingAndUnitNormalizer.fold(HeadingAndUnitNormalizer.withoutUnit(heading));
        Map<String, String> names = new HashMap<>();
        Stream.concat(CommonPortfolioColumns.ALL.stream(), used.stream().flatMap(rule -> rule.fields().stream()))
                .forEach(field -> spellingsOf(field).forEach(spelling -> names.put(spelling, field.name())));
        // Any two short words are only a few letters apart, so those get no suggestion.
        int shortest = 5;
        return folded.length() < shortest
                ? Optional.empty()
                : LenientNameMatcher.nearest(folded, new TreeSet<>(names.keySet()))
                        .map(names::get);
    }

    private int headerIndex(RawTable table) {
        List<RawRow> top = table.topRows();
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
        return row.texts().stream().distinct().filter(this::isKnown).count();
    }

    /**
     * Whether a text is a field's name or label. Months do not count: they may head columns, but also appear in data
     * rows.
     */
    private boolean isKnown(String text) {
        return text.length() <= LONGEST_HEADING
                && known.computeIfAbsent(text, heading -> {
                    String bare = HeadingAndUnitNormalizer.withoutUnit(heading);
                    return fieldsBySpelling.containsKey(HeadingAndUnitNormalizer.fold(bare))
                            || named(CommonPortfolioColumns.ALL, bare).isPresent();
                });
    }

    /** Finds a field by its own name or label, or else by another rule's label for a field of the same name. */
    private Optional<Field<?>> named(List<Field<?>> fields, String heading) {
        String folded = HeadingAndUnitNormalizer.fold(heading);
        Set<String> elsewhere = fieldsBySpelling.getOrDefault(folded, Set.of());
        List<Predicate<Field<?>>> ways = List.of(
                field -> spellingsOf(field).get(0).equals(folded),
                field -> spellingsOf(field).contains(folded),
                field -> elsewhere.contains(field.name()));
        return Lists.onlyMatch(fields, ways);
    }

    /** A heading such as {@code appliances.cooker}: a field, a separator, and a place within that field. */
    private Optional<PortfolioColumnTarget> nested(
            List<Field<?>> fields, String heading, Function<Field<?>, PortfolioColumnTarget> toTarget) {
        for (int separator = 1; separator < heading.length(); separator++) {
            if (SEPARATORS.indexOf(heading.charAt(separator)) >= 0) {
                String rest = heading.substring(separator + 1).strip();
                Optional<PortfolioColumnTarget> target = named(fields, heading.substring(0, separator))
                        .map(toTarget)
                        .flatMap(outer -> inside(outer, rest));
                if (target.isPresent()) {
                    return target;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<PortfolioColumnTarget> inside(PortfolioColumnTarget outer, String rest) {
        return switch (outer.kind().type()) {
            case GROUP ->
                named(outer.members(), rest).map(outer::member).or(() -> nested(outer.members(), rest, outer::member));
            case MAP ->
                keyOf((MapFieldKind<?, ?>) outer.kind(), rest.replaceFirst("]$", ""))
                        .map(outer::entry);
            case LIST -> insideList(outer, rest);
            case NUMBER, TEXT, FLAG, CHOICE, DAY, MONTH, MOMENT -> Optional.empty();
        };
    }

    private Optional<PortfolioColumnTarget> insideList(PortfolioColumnTarget list, String rest) {
        Matcher numbered = ROW_NUMBER.matcher(rest);
        if (!numbered.matches()) {
            return Optional.empty();
        }
        PortfolioColumnTarget row = list.row(Integer.parseInt(numbered.group(1)));
        return numbered.group(2) == null ? Optional.of(row) : inside(row, numbered.group(2));
    }

    /** A heading that is only a month stands for that month's entry in the rule's first monthly field. */
    private Optional<PortfolioColumnTarget> byMonth(List<Field<?>> fields, String heading) {
        return fields.stream()
                .filter(field -> field.kind() instanceof MapFieldKind<?, ?> map
                        && map.key().kind() instanceof MonthFieldKind)
                .findFirst()
                .flatMap(field -> inside(PortfolioColumnTarget.of(field), heading));
    }

    static Optional<String> keyOf(MapFieldKind<?, ?> map, String text) {
        return map.key().kind() instanceof MonthFieldKind
                ? MonthAndDateTimeParser.month(text).found().map(YearMonth::toString)
                : Optional.of(text).filter(key -> !key.isEmpty());
    }

    private List<String> spellingsOf(Field<?> field) {
        return spellings.computeIfAbsent(field, HeadingAndUnitNormalizer::headingsOf);
    }

    private void addSpelling(String spelling, String field) {
        fieldsBySpelling.computeIfAbsent(spelling, key -> new HashSet<>()).add(field);
    }
}
