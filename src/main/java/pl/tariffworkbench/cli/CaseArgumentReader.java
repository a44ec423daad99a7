package pl.tariffworkbench.cli;

import java.nio.file.Path;
import java.util.List;
import pl.tariffworkbench.analysis.compare.ComparedPortfolio;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.portfolio.Portfolio;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;

/** Reads the file that a command is given as its case, which may also be a portfolio in CSV or XLSX. */
final class CaseArgumentReader {
    private CaseArgumentReader() {}

    /** A row that cannot be read would be missing from every total, so such a portfolio is refused. */
    static Case read(Path file, PortfolioCliOptions options, CommandContext context) throws FileProblem {
        if (!CsvOrXlsxTable.isTable(file)) {
            return CaseFile.read(file);
        }
        Portfolio portfolio = options.read(file, context);
        refuseUnreadableRows(portfolio, file, "compare.cli.unreadableRows", context);
        return Case.EMPTY.withItems(portfolio.items());
    }

    /**
     * Throws if any row is unreadable, after listing those rows on the error stream. The message's arguments are their
     * count and the count of all rows.
     */
    static void refuseUnreadableRows(Portfolio portfolio, Path file, String messageKey, CommandContext context)
            throws FileProblem {
        List<ImportRowProblem> unreadable = portfolio.unreadable();
        if (!unreadable.isEmpty()) {
            unreadable.forEach(problem -> context.warn(problem.message()));
            int rows = portfolio.rows().size();
            throw new FileProblem(Message.of(messageKey, unreadable.size(), rows)).in(file);
        }
    }

    /** The case's items, named by its title or else by its file. */
    static ComparedPortfolio itemsOf(Case document, Path file) {
        String title = document.title().isBlank() ? String.valueOf(file.getFileName()) : document.title();
        return ComparedPortfolio.of(BilingualText.verbatim(title), document);
    }
}
