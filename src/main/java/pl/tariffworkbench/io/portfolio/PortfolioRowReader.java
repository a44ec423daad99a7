package pl.tariffworkbench.io.portfolio;

import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.EXPECT;
import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.ID;
import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.NET;
import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.OPERATOR;
import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.REFUSED;
import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.RESULTS;
import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.RULE;
import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.TARIFF;
import static pl.tariffworkbench.io.portfolio.CommonPortfolioColumns.VAT;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.ExpectedOutcome;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.VersionForForms;
import pl.tariffworkbench.domain.rule.VersionRequest;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.cells.UnreadableCellException;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;

/** Converts each row of a portfolio into an item. */
final class PortfolioRowReader {

    private static final String[] COMMON_NAMES =
            CommonPortfolioColumns.ALL.stream().map(Field::name).toArray(String[]::new);

    private final HeadedTable table;
    private final PortfolioColumnPlan plan;
    private final NumberAndDateCellReader cells;
    private final Calculator calculator;
    private final int idColumn;
    private final int ruleColumn;
    private final List<PortfolioColumnUse> uses;
    private final Map<String, List<PortfolioCellParser>> parsersByRule = new HashMap<>();
    private final Map<String, String> versionIds = new HashMap<>();
    private final DistributionRowBillingDefaults periodQuantities = new DistributionRowBillingDefaults();

    /** The column being read, which a problem is attributed to. */
    private int column;

    PortfolioRowReader(
            HeadedTable table, PortfolioColumnPlan plan, NumberAndDateCellReader cells, Calculator calculator) {
        this.table = table;
        this.plan = plan;
        this.cells = cells;
        this.calculator = calculator;
        this.idColumn = plan.columnOf(ID);
        this.ruleColumn = plan.columnOf(RULE);
        this.uses = plan.uses();
    }

    /** An item with no id is known by its position, as in a case file. */
    PortfolioRow read(RawRow row, int position) {
        String id = row.cell(idColumn).isEmpty()
                ? String.valueOf(position)
                : row.cell(idColumn).text();
        try {
            checkNoNumberIsSplit(row);
            checkName(row);
            return new PortfolioRow(row, item(row, id, ruleOf(row)), null);
        } catch (UnreadableCellException problem) {
            String rule =
                    plan.ruleOf(row).map(Rule::id).orElse(row.cell(ruleColumn).text());
            return new PortfolioRow(
                    row,
                    new Item(id, rule, null, Value.Entries.EMPTY, null),
                    new ImportRowProblem(row.number(), column < 0 ? "" : table.nameOf(column), problem.reason()));
        }
    }

    /** Notes on what was assumed for the rows read so far. */
    Set<Message> notes() {
        return periodQuantities.notes();
    }

    private void checkNoNumberIsSplit(RawRow row) throws UnreadableCellException {
        OptionalInt split = table.splitNumberIn(row);
        if (split.isPresent()) {
            column = split.getAsInt();
            throw new UnreadableCellException("table.cell.split");
        }
    }

    /** Refuses an id cell that holds an error, or a formula with no result. */
    private void checkName(RawRow row) throws UnreadableCellException {
        column = idColumn;
        NumberAndDateCellReader.text(row.cell(idColumn));
    }

    private Rule ruleOf(RawRow row) throws UnreadableCellException {
        column = ruleColumn;
        String text = NumberAndDateCellReader.text(row.cell(ruleColumn));
        Optional<Rule> rule = plan.ruleOf(row);
        if (rule.isEmpty() && !text.isEmpty()) {
            Message advice = LenientNameMatcher.advice(text, calculator.rules().ids());
            throw new UnreadableCellException("core.rule.unknown", Value.of(text), advice);
        }
        return rule.orElseThrow(() -> new UnreadableCellException("import.cell.noRule"));
    }

    private Item item(RawRow row, String id, Rule rule) throws UnreadableCellException {
        checkNothingIsLeftOut(row, rule);
        NestedInputsBuilder values = new NestedInputsBuilder();
        for (PortfolioCellParser parser : parsersOf(rule)) {
            column = parser.column();
            RawCell cell = row.cell(column);
            if (column != idColumn
                    && column != ruleColumn
                    && !cells.isBlank(cell, column)
                    && !values.put(parser.target().path(), parser.read(cell, () -> inputs(values.entries(), rule)))) {
                throw new UnreadableCellException(
                        "import.cell.twice", parser.target().label());
            }
        }
        Value.Entries all = values.entries();
        // A second column of ids is harmless. A second column of rules must agree with the first.
        if (all.text(RULE.name())
                .filter(other -> !other.equals(row.cell(ruleColumn).text()))
                .isPresent()) {
            column = ruleColumn;
            throw new UnreadableCellException("import.cell.twice", RULE.label());
        }

        Value.Entries own = all.without(COMMON_NAMES);
        VersionRequest versions = versionsIn(all);
        return new Item(
                id,
                rule.id(),
                versions.tariff(),
                DistributionRowBillingDefaults.isNeededFor(rule, own)
                        ? periodQuantities.complete(own, inputs(all, rule))
                        : own,
                all.find(EXPECT.name()).map(PortfolioRowReader::expectation).orElse(null),
                WhatIfStudy.NONE,
                versions.operator(),
                all.number(VAT.name()).orElse(null));
    }

    /**
     * Refuses a row that would silently lose a value. A value may be dropped only if the user is told so for its whole
     * column.
     */
    private void checkNothingIsLeftOut(RawRow row, Rule rule) throws UnreadableCellException {
        Map<Integer, PortfolioColumnTarget> targets = plan.targetsOf(rule);
        for (PortfolioColumnUse use : uses) {
            column = use.index();
            if (targets.containsKey(column) || cells.isBlank(row.cell(column), column)) {
                continue;
            }
            if (use.status() == PortfolioColumnUse.Status.READ) {
                throw new UnreadableCellException("import.cell.otherRule", rule.title());
            }
            if (!use.meant().isEmpty()) {
                throw new UnreadableCellException(
                        "core.input.unknownField", use.heading(), Message.of("core.advice.didYouMean", use.meant()));
            }
            if (use.status() == PortfolioColumnUse.Status.UNKNOWN
                    && table.headings().get(column).isEmpty()) {
                throw new UnreadableCellException(
                        "import.cell.noHeading", Value.of(row.cell(column).text()));
            }
        }
    }

    /** The parsers in the order of the rule's fields, since a field's unit and choices may depend on earlier ones. */
    private List<PortfolioCellParser> parsersOf(Rule rule) {
        return parsersByRule.computeIfAbsent(rule.id(), id -> {
            List<String> order = rule.fields().stream().map(Field::name).toList();
            return plan.targetsOf(rule).entrySet().stream()
                    .map(entry -> new PortfolioCellParser(
                            cells, entry.getKey(), table.headings().get(entry.getKey()), entry.getValue()))
                    .sorted(Comparator.comparingInt(
                            parser -> order.indexOf(parser.target().path().get(0))))
                    .toList();
        });
    }

    private Inputs inputs(Value.Entries soFar, Rule rule) {
        TariffVersion version = VersionForForms.of(versionsIn(soFar), rule, soFar, calculator.library())
                .orElseThrow();
        return Inputs.of(soFar, version);
    }

    private VersionRequest versionsIn(Value.Entries values) {
        String tariff = values.text(TARIFF.name())
                .map(text -> versionIds.computeIfAbsent(text, this::versionId))
                .orElse(null);
        return new VersionRequest(tariff, values.text(OPERATOR.name()).orElse(null));
    }

    /**
     * Finds a version by its id, or by a name that no other version has. Anything else stays as typed, for the rule to
     * refuse.
     */
    private String versionId(String typed) {
        String folded = LenientNameMatcher.fold(typed);
        List<Predicate<TariffVersion>> ways = List.of(
                version -> LenientNameMatcher.fold(version.id()).equals(folded),
                version -> LenientNameMatcher.fold(version.name()).equals(folded));
        return Lists.onlyMatch(calculator.library().versions(), ways)
                .map(TariffVersion::id)
                .orElse(typed);
    }

    private static ExpectedOutcome expectation(Value given) {
        Map<String, Value> parts = ((Value.Entries) given).byName();
        return new ExpectedOutcome(
                parts.get(NET.name()) instanceof Value.Numeric net ? net.number() : null,
                parts.get(RESULTS.name()) instanceof Value.Entries results ? results : Value.Entries.EMPTY,
                Value.of(true).equals(parts.get(REFUSED.name())));
    }
}
