package pl.tariffworkbench.io.portfolio;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.io.cells.ImportQuestion;
import pl.tariffworkbench.io.cells.ImportRowProblem;

/**
 * The result of reading a table with one item a row.
 *
 * @param defaultRule the rule of rows that name none, whether the user chose it or the columns allow no other
 * @param headings by rule id, then by field: the heading of the column that filled it
 * @param notes what was skipped or inferred
 * @param questions those raised by ambiguous numbers or dates, answered or not
 */
public record Portfolio(
        List<PortfolioRow> rows,
        List<PortfolioColumnUse> columns,
        List<Rule> rules,
        Optional<Rule> defaultRule,
        Map<String, Map<String, String>> headings,
        List<Message> notes,
        Set<ImportQuestion<?>> questions) {

    /** The items of the rows that could be read. */
    public List<Item> items() {
        return rows.stream()
                .filter(row -> row.unreadable() == null)
                .map(PortfolioRow::item)
                .toList();
    }

    /** The problem of each row that could not be read. */
    public List<ImportRowProblem> unreadable() {
        return rows.stream().flatMap(row -> Stream.ofNullable(row.unreadable())).toList();
    }

    public List<PortfolioColumnUse> columns(PortfolioColumnUse.Status status) {
        return columns.stream().filter(column -> column.status() == status).toList();
    }

    /** Whether a column names each row's rule. */
    public boolean namesRules() {
        return columns.stream()
                .anyMatch(column -> column.target() != null && column.target().isIn(CommonPortfolioColumns.RULE));
    }

    /**
     * Settles a row's item, or refuses the row if it is unreadable. Every refusal's message begins with the row and
     * column.
     */
    public Settlement settle(PortfolioRow row, Calculator calculator) {
        ImportRowProblem unreadable = row.unreadable();
        if (unreadable != null) {
            String field = columns.stream()
                    .filter(column -> column.heading().equals(unreadable.column()))
                    .flatMap(column -> Stream.ofNullable(column.target()))
                    .map(PortfolioColumnTarget::name)
                    .findFirst()
                    .orElse(unreadable.column());
            return refused(row, "", field, unreadable);
        }
        Settlement settlement = calculator.settle(row.item());
        if (settlement.outcome() instanceof Outcome.Refused refused) {
            Refusal refusal = refused.refusal();
            return refused(row, refusal.clause(), refusal.field(), locate(row, refusal));
        }
        return settlement;
    }

    /** Attributes a rule's refusal to the column that it is about, if the table has one. The clause is left out. */
    public ImportRowProblem locate(PortfolioRow row, Refusal refusal) {
        Map<String, String> byField = headings.getOrDefault(row.item().rule(), Map.of());
        String exact = byField.get(refusal.field());
        if (exact != null) {
            return new ImportRowProblem(row.number(), exact, refusal.problem());
        }
        return new ImportRowProblem(
                row.number(), byField.getOrDefault(refusal.field().split("[.\\[]", 2)[0], ""), refusal.message());
    }

    private static Settlement refused(PortfolioRow row, String clause, String field, ImportRowProblem problem) {
        return new Settlement(row.item(), new Outcome.Refused(new Refusal(clause, field, problem.message())));
    }
}
