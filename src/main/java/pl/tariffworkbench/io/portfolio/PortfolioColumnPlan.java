package pl.tariffworkbench.io.portfolio;

import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.ID;
import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.RULE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleRegistry;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.io.portfolio.PortfolioColumnUse.Status;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;

/** Decides which rule each row uses, and which column fills which of that rule's fields. */
final class PortfolioColumnPlan {

    private final HeadedTable table;
    private final KnownPortfolioHeadings known;
    private final ManualPortfolioColumnMapping mapping;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Optional<Rule>> rulesByText = new HashMap<>();
    private final Map<String, Map<Integer, PortfolioColumnTarget>> targetsByRule = new HashMap<>();
    private final int ruleColumn;
    private final Optional<Rule> defaultRule;
    private final Set<Rule> used = new LinkedHashSet<>();
    private final List<PortfolioColumnUse> uses = new ArrayList<>();

    PortfolioColumnPlan(
            HeadedTable table, ManualPortfolioColumnMapping mapping, KnownPortfolioHeadings known, RuleRegistry rules) {
        this.table = table;
        this.known = known;
        this.mapping = mapping;
        for (int column = 0; column < table.width(); column++) {
            names.add(mapping.fields().getOrDefault(column, table.headings().get(column)));
        }
        useNameColumnAsId();
        ruleColumn = columnOf(RULE);
        defaultRule = known.rule(mapping.rule()).or(() -> ruleColumn < 0 ? onlyRuleThatFits(rules) : Optional.empty());
        table.rows().forEach(row -> ruleOf(row).ifPresent(used::add));

        Set<String> remarks = new HashSet<>(HeadingAndUnitNormalizer.words("import.words.remarks"));
        remarks.addAll(HeadingAndUnitNormalizer.words("import.words.name"));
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
        return defaultRule;
    }

    /** The first column that fills one of the common fields; -1 if there is none. */
    int columnOf(Field<?> itemField) {
        for (int column = 0; column < names.size(); column++) {
            if (known.target(null, names.get(column))
                    .filter(target -> target.isIn(itemField))
                    .isPresent()) {
                return column;
            }
        }
        return -1;
    }

    Optional<Rule> ruleOf(RawRow row) {
        RawCell cell = row.cell(ruleColumn);
        return cell.isEmpty() ? defaultRule : rulesByText.computeIfAbsent(cell.text(), known::rule);
    }

    /** By column, from left to right. The columns that the rule does not read are left out. */
    Map<Integer, PortfolioColumnTarget> targetsOf(Rule rule) {
        return targetsByRule.computeIfAbsent(rule.id(), id -> {
            Map<Integer, PortfolioColumnTarget> targets = new LinkedHashMap<>();
            for (int column = 0; column < names.size(); column++) {
                Optional<PortfolioColumnTarget> target = known.target(rule, names.get(column));
                if (target.isPresent()) {
                    targets.put(column, target.get());
                }
            }
            return targets;
        });
    }

    /** By rule id, then by field: the heading of the first column that fills it. */
    Map<String, Map<String, String>> headings() {
        Map<String, Map<String, String>> byRule = new HashMap<>();
        for (Rule rule : used) {
            Map<String, String> byField = new HashMap<>();
            targetsOf(rule).forEach((column, target) -> byField.putIfAbsent(target.name(), table.nameOf(column)));
            byRule.put(rule.id(), byField);
        }
        return byRule;
    }

    /** If no column holds ids, the first column of names or customers is used for them. */
    private void useNameColumnAsId() {
        if (columnOf(ID) < 0) {
            Set<String> words = HeadingAndUnitNormalizer.words("import.words.name");
            IntStream.range(0, names.size())
                    .filter(column -> words.contains(HeadingAndUnitNormalizer.fold(names.get(column))))
                    .findFirst()
                    .ifPresent(column -> names.set(column, ID.name()));
        }
    }

    /** The one rule that has a field for every column that any rule has a field for. */
    private Optional<Rule> onlyRuleThatFits(RuleRegistry rules) {
        Set<Integer> readByAny = new HashSet<>();
        rules.rules().forEach(rule -> readByAny.addAll(targetsOf(rule).keySet()));
        return Lists.only(rules.rules().stream()
                .filter(rule -> targetsOf(rule).keySet().equals(readByAny))
                .toList());
    }

    private PortfolioColumnUse useOf(int column, Collection<Rule> rules, Set<String> remarks) {
        String heading = table.nameOf(column);
        Optional<PortfolioColumnTarget> target = rules.stream()
                .flatMap(rule -> Stream.ofNullable(targetsOf(rule).get(column)))
                .findFirst();
        if (target.isPresent()) {
            return new PortfolioColumnUse(column, heading, Status.READ, target.get(), "");
        }
        if (ManualPortfolioColumnMapping.IGNORE.equals(mapping.fields().get(column))
                || table.filledCells(column).findAny().isEmpty()) {
            return new PortfolioColumnUse(column, heading, Status.IGNORED, null, "");
        }
        if (remarks.contains(HeadingAndUnitNormalizer.fold(names.get(column))) || isRowNumbers(column)) {
            return new PortfolioColumnUse(column, heading, Status.REMARKS, null, "");
        }
        String meant = known.suggestionFor(rules, names.get(column)).orElse("");
        return new PortfolioColumnUse(column, heading, Status.UNKNOWN, null, meant);
    }

    /** Whether it is a first column of row numbers with no heading, as scripts write. */
    private boolean isRowNumbers(int column) {
        return column == 0
                && names.get(0).isEmpty()
                && table.filledCells(0).allMatch(cell -> cell.text().matches("\\d+\\.?"));
    }
}
