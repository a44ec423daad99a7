package pl.tariffworkbench.io.portfolio;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.table.RawRow;

/** Reads a table with one item a row. A bad row never stops the others. */
public record PortfolioReader(Calculator calculator, KnownPortfolioHeadings knownHeadings) {

    private static final int ROWS_BETWEEN_REPORTS = 2048;
    private static final int MOST_ROW_NOTES = 20;

    public PortfolioReader(Calculator calculator) {
        this(calculator, new KnownPortfolioHeadings(calculator.rules()));
    }

    public Portfolio read(
            HeadedTable table, ManualPortfolioColumnMapping mapping, ImportAnswers answers, Progress progress) {
        PortfolioColumnPlan plan = new PortfolioColumnPlan(table, mapping, knownHeadings, calculator.rules());
        NumberAndDateCellReader cells = new NumberAndDateCellReader(table, answers);
        PortfolioRowReader reader = new PortfolioRowReader(table, plan, cells, calculator);

        List<PortfolioRow> rows = new ArrayList<>();
        List<Message> rowNotes = new ArrayList<>();
        for (int index = 0; index < table.rows().size(); index++) {
            RawRow row = table.rows().get(index);
            Optional<Message> skipped = table.reasonToSkip(index);
            if (skipped.isPresent()) {
                rowNotes.add(new ImportRowProblem(row.number(), skipped.get()).message());
            } else {
                rows.add(reader.read(row, rows.size() + 1));
            }
            if (index % ROWS_BETWEEN_REPORTS == 0) {
                progress.reached(index, table.rows().size());
            }
        }

        List<Message> notes = new ArrayList<>(table.notes());
        plan.defaultRule()
                .filter(rule -> mapping.rule().isEmpty())
                .ifPresent(rule -> notes.add(Message.of("import.note.rule", rule.title())));
        plan.uses().stream()
                .filter(use -> use.status() == PortfolioColumnUse.Status.REMARKS)
                .forEach(use -> notes.add(Message.of("import.note.remarks", use.heading())));
        notes.addAll(cells.notes());
        notes.addAll(reader.notes());
        repeatedId(rows).ifPresent(notes::add);
        rowNotes.stream().limit(MOST_ROW_NOTES).forEach(notes::add);
        if (rowNotes.size() > MOST_ROW_NOTES) {
            notes.add(Message.of("import.note.moreSkipped", rowNotes.size() - MOST_ROW_NOTES));
        }
        return new Portfolio(
                List.copyOf(rows),
                plan.uses(),
                plan.usedRules(),
                plan.defaultRule(),
                plan.headings(),
                List.copyOf(notes),
                cells.questions());
    }

    /** A note on the first repeated id, which may be a row that was pasted twice, or one customer's second contract. */
    private static Optional<Message> repeatedId(List<PortfolioRow> rows) {
        Set<String> ids = new HashSet<>();
        for (PortfolioRow row : rows) {
            if (!ids.add(row.item().id())) {
                return Optional.of(
                        Message.of("import.note.repeatedId", Value.of(row.item().id()), String.valueOf(row.number())));
            }
        }
        return Optional.empty();
    }
}
