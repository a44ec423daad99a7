package pl.tariffworkbench.domain.tariff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Value;

/**
 * One way in which a version differs from an earlier state of it.
 *
 * @param cell where to look; null for the version's dates, rules and formulas
 * @param place the rule or the formula that changed, if one did
 */
public record VersionChange(
        @Nullable TariffCellAddress cell,
        Message description,
        @Nullable RuleInputOrFormulaAddress place) {

    private VersionChange(@Nullable TariffCellAddress cell, Message description) {
        this(cell, description, null);
    }

    /**
     * The differences that can affect amounts: the dates, the status, the rows, each figure's value and unit, and the
     * formulas.
     */
    public static List<VersionChange> between(TariffVersion before, TariffVersion after) {
        List<VersionChange> changes = new ArrayList<>();
        Message oldDates = before.validity().describe();
        Message newDates = after.validity().describe();
        if (!oldDates.equals(newDates)) {
            changes.add(new VersionChange(null, Message.of("library.change.dates", oldDates, newDates)));
        }
        if (before.id().equals(after.id()) && before.isDraft() != after.isDraft()) {
            Message oldStatus = before.publication().status().label();
            Message newStatus = after.publication().status().label();
            changes.add(new VersionChange(null, Message.of("version.change.status", oldStatus, newStatus)));
        }
        Stream.concat(after.tables().stream(), before.tables().stream())
                .map(TariffTable::id)
                .distinct()
                .forEach(table -> addTableChanges(before, after, table, changes));
        addRuleChanges(before.formulas(), after.formulas(), changes);
        FormulaChange.between(before, after)
                .forEach(change -> changes.add(new VersionChange(null, change.description(), change.place())));
        return changes;
    }

    /** Whether two cells, either of which may be blank, hold the same figure in the same unit. */
    public static boolean same(Optional<TariffCell> one, Optional<TariffCell> other) {
        if (one.isEmpty() || other.isEmpty()) {
            return one.isEmpty() && other.isEmpty();
        }
        Value value = one.get().value();
        Value otherValue = other.get().value();
        return one.get().unit() == other.get().unit()
                && (value == null ? otherValue == null : otherValue != null && value.sameAs(otherValue));
    }

    /** A cell's figure, as an argument of a message. */
    public static Object figure(Optional<TariffCell> cell) {
        if (cell.isEmpty()) {
            return Message.of("library.change.blank");
        }
        Value value = cell.get().value();
        if (value instanceof Value.Numeric numeric) {
            return Quantity.of(numeric.number(), cell.get().unit());
        }
        if (value instanceof Value.Text text) {
            return TariffColumn.choiceLabel(text.text());
        }
        return value == null ? FigureProvenance.UNKNOWN.label() : value;
    }

    private static void addTableChanges(
            TariffVersion before, TariffVersion after, String id, List<VersionChange> changes) {
        TariffTable table = after.table(id).or(() -> before.table(id)).orElseThrow();
        Map<String, TariffRow> oldRows = new LinkedHashMap<>();
        before.rows(id).forEach(row -> oldRows.put(row.id(), row));
        for (TariffRow row : after.rows(id)) {
            TariffRow old = oldRows.remove(before.id().equals(after.parent()) ? row.idInParent() : row.id());
            if (old == null) {
                changes.add(ofRow("library.change.added", table, row));
                continue;
            }
            if (!old.id().equals(row.id())) {
                changes.add(new VersionChange(
                        new TariffCellAddress(id, row.id(), ""),
                        Message.of("version.change.renamed", table.title(), old.title(), row.title())));
            }
            Set<String> columns = new LinkedHashSet<>();
            table.columns().forEach(column -> columns.add(column.id()));
            columns.addAll(new TreeSet<>(old.cells().keySet()));
            for (String column : columns) {
                if (!same(old.cell(column), row.cell(column))) {
                    TariffCellAddress address = new TariffCellAddress(id, row.id(), column);
                    Object was = figure(old.cell(column));
                    Object now = figure(row.cell(column));
                    changes.add(new VersionChange(
                            address, Message.of("library.change.figure", after.describe(address), was, now)));
                }
            }
        }
        oldRows.values().forEach(row -> changes.add(ofRow("library.change.removed", table, row)));
    }

    private static void addRuleChanges(
            OwnRuleAndFormulaDefinitions before, OwnRuleAndFormulaDefinitions after, List<VersionChange> changes) {
        for (RuleDefinition rule : after.rules()) {
            Optional<RuleDefinition> old = before.rule(rule.id());
            if (old.filter(rule::readsSameAs).isEmpty()) {
                String key = old.isEmpty() ? "formula.change.ruleAdded" : "formula.change.inputs";
                changes.add(new VersionChange(
                        null, Message.of(key, rule.title()), RuleInputOrFormulaAddress.ofRule(rule.id())));
            }
        }
        before.rules().stream()
                .filter(rule -> after.rule(rule.id()).isEmpty())
                .forEach(rule -> changes.add(new VersionChange(
                        null,
                        Message.of("formula.change.ruleRemoved", rule.title()),
                        RuleInputOrFormulaAddress.ofRule(rule.id()))));
    }

    private static VersionChange ofRow(String key, TariffTable table, TariffRow row) {
        return new VersionChange(
                new TariffCellAddress(table.id(), row.id(), ""), Message.of(key, table.title(), row.title()));
    }
}
