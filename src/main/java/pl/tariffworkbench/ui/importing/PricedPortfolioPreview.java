package pl.tariffworkbench.ui.importing;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.portfolio.ManualPortfolioColumnMapping;
import pl.tariffworkbench.io.portfolio.Portfolio;
import pl.tariffworkbench.io.portfolio.PortfolioReader;
import pl.tariffworkbench.io.portfolio.PortfolioRow;

/** A portfolio with each of its rows priced. */
record PricedPortfolioPreview(Portfolio portfolio, List<CheckedRow> rows) {

    /**
     * A row with its net amount, or with its problem.
     *
     * @param problem why the row is unreadable, or is refused when it did not expect a refusal
     */
    record CheckedRow(PortfolioRow row, Money net, @Nullable ImportRowProblem problem) {

        boolean isRefused() {
            return problem != null && row.unreadable() == null;
        }
    }

    static PricedPortfolioPreview of(
            HeadedTable table,
            ManualPortfolioColumnMapping mapping,
            ImportAnswers answers,
            PortfolioReader reader,
            Progress progress) {
        Portfolio portfolio = reader.read(table, mapping, answers, progress);
        AtomicInteger done = new AtomicInteger();
        List<CheckedRow> rows = portfolio.rows().parallelStream()
                .map(row -> {
                    progress.reached(done.incrementAndGet(), portfolio.rows().size());
                    return check(row, portfolio, reader.calculator());
                })
                .toList();
        return new PricedPortfolioPreview(portfolio, rows);
    }

    List<ImportRowProblem> problems() {
        return rows.stream().map(CheckedRow::problem).filter(Objects::nonNull).toList();
    }

    long refused() {
        return rows.stream().filter(CheckedRow::isRefused).count();
    }

    Money net() {
        return Money.sum(rows, CheckedRow::net);
    }

    List<Item> items(boolean withRefused) {
        return rows.stream()
                .filter(checked -> checked.problem() == null || (withRefused && checked.isRefused()))
                .map(checked -> checked.row().item())
                .toList();
    }

    private static CheckedRow check(PortfolioRow row, Portfolio portfolio, Calculator calculator) {
        if (row.unreadable() != null) {
            return new CheckedRow(row, Money.ZERO, row.unreadable());
        }
        Settlement settlement = calculator.settle(row.item());
        if (settlement.outcome() instanceof Outcome.Refused refused && !settlement.isAsExpected()) {
            ImportRowProblem located = portfolio.locate(row, refused.refusal());
            String clause = refused.refusal().clause();
            Message cause = located.cause().citing(clause);
            return new CheckedRow(row, Money.ZERO, new ImportRowProblem(located.row(), located.column(), cause));
        }
        return new CheckedRow(row, settlement.outcome().net(), null);
    }
}
