package pl.tariffworkbench.io.portfolio;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleRegistry;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.HeadingMatcher;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;

/** Decides which rule each row uses, and which column fills which of that rule's fields. */
final class PortfolioColumnPlan {

    private final HeadedTable table;
    private final KnownPortfolioHeadings vocabulary;
    private final PortfolioColumnMapping mapping;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Optional<Rule>> rulesByText = new HashMap<>();
    private final Map<String, List<Optional<PortfolioColumnTarget>>> slotsByRule = new HashMap<>();
    private final int ruleColumn;
    private final @Nullable Rule defaultRule;
    private final Set<Rule> used = new LinkedHashSet<>();
    private final List<PortfolioColumnUse> uses = new ArrayList<>();

    PortfolioColumnPlan(
            HeadedTable table, PortfolioColumnMapping mapping, KnownPortfolioHeadings vocabulary, RuleRegistry rules) {
        this.table = table;
        this.vocabulary = vocabulary;
        this.mapping = mapping;
        for (int column = 0; column < table.headings().size(); column++) {
            names.add(mapping.fields().getOrDefault(column, table.headings().get(column)));
        }
        lendNameColumnToId();
        ruleColumn = columnOf(CommonPortfolioColumns.RULE);
        defaultRule = vocabulary
                .rule(mapping.rule())
                .or(() -> ruleColumn < 0 ? onlyRuleThatFits(rules) : Optional.empty())
                .orElse(null);
        table.rows().forEach(row -> ruleOf(row).ifPresent(used::add));

        Set<String> remarks = Stream.of("import.words.remarks", "import.words.name")
                .flatMap(key -> HeadingMatcher.words(key).stream())
                .collect(Collectors.toSet());
        for (int column = 0; column < names.size(); column++) {
            if (table.filledCells(column).findAny().isPresent()
                    || !table.headings().get(column).isEmpty()) {
                uses.add(useOf(column, used.isEmpty() ? rules.rules() : used, remarks));
            }
        }
    }

    List<PortfolioColumnUse> uses() {
        return List.copyOf(uses);
    }

    List<Rule> usedRules() {
        return List.copyOf(used);
    }

    Optional<Rule> defaultRule() {
        return Optional.ofNullable(defaultRule);
    }

    /** Below 0 if there is none. */
    int columnOf(Field<?> itemField) {
        return IntStream.range(0, names.size())
                .filter(column -> vocabulary
                        .target(null, names.get(column))
                        .filter(target -> target.isIn(itemField))
                        .isPresent())
                .findFirst()
                .orElse(-1);
    }

    Optional<Rule> ruleOf(RawRow row) {
        RawCell cell = row.cell(ruleColumn);
        return cell.isEmpty() ? defaultRule() : rulesByText.computeIfAbsent(cell.text(), vocabulary::rule);
    }

    /** One for each column. */
    List<Optional<PortfolioColumnTarget>> targetsOf(Rule rule) {
        return slotsByRule.computeIfAbsent(
                rule.id(),
                id -> names.stream().map(name -> vocabulary.target(rule, name)).toList());
    }

    /** With no column of ids, one of names or customers serves. */
    private void lendNameColumnToId() {
        if (columnOf(CommonPortfolioColumns.ID) < 0) {
            Set<String> words = HeadingMatcher.words("import.words.name");
            IntStream.range(0, names.size())
                    .filter(column -> words.contains(HeadingMatcher.fold(names.get(column))))
                    .findFirst()
                    .ifPresent(column -> names.set(column, CommonPortfolioColumns.ID.name()));
        }
    }

    /** The one rule that has a field for every column that any rule has a field for. */
    private Optional<Rule> onlyRuleThatFits(RuleRegistry rules) {
        Set<Integer> known = rules.rules().stream()
                .flatMap(rule -> columnsRead(rule).stream())
                .collect(Collectors.toSet());
        List<Rule> fitting = rules.rules().stream()
                .filter(rule -> columnsRead(rule).equals(known))
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    private Set<Integer> columnsRead(Rule rule) {
        List<Optional<PortfolioColumnTarget>> targets = targetsOf(rule);
        return IntStream.range(0, targets.size())
                .filter(column -> targets.get(column).isPresent())
                .boxed()
                .collect(Collectors.toSet());
    }

    private PortfolioColumnUse useOf(int column, Collection<Rule> rules, Set<String> remarks) {
        String heading = table.nameOf(column);
        Optional<PortfolioColumnTarget> target = rules.stream()
                .flatMap(rule -> targetsOf(rule).get(column).stream())
                .findFirst();
        if (target.isPresent()) {
            return new PortfolioColumnUse(column, heading, PortfolioColumnUse.Status.READ, target.get(), "");
        }
        if (PortfolioColumnMapping.IGNORE.equals(mapping.fields().get(column))
                || table.filledCells(column).findAny().isEmpty()) {
            return new PortfolioColumnUse(column, heading, PortfolioColumnUse.Status.IGNORED, null, "");
        }
        if (remarks.contains(HeadingMatcher.fold(names.get(column))) || isRowNumbers(column)) {
            return new PortfolioColumnUse(column, heading, PortfolioColumnUse.Status.REMARKS, null, "");
        }
        String meant = vocabulary.nearMiss(rules, names.get(column)).orElse("");
        return new PortfolioColumnUse(column, heading, PortfolioColumnUse.Status.UNKNOWN, null, meant);
    }

    /** Scripts write them first, under no heading. */
    private boolean isRowNumbers(int column) {
        return column == 0
                && names.get(0).isEmpty()
                && table.filledCells(0).allMatch(cell -> cell.text().matches("\\d+\\.?"));
    }
}
