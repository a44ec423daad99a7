package pl.tariffworkbench.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.compare.ComparedItems;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.portfolio.Portfolio;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.Parsed;

/** Reads the file that a command is given as its case, which may also be a portfolio in CSV or XLSX. */
final class CaseArgumentReader {
    private CaseArgumentReader() {}

    /** A row that cannot be read would be missing from every total, so such a portfolio is refused. */
    static Case read(Path file, PortfolioCliOptions options, CommandContext context) throws FileProblem {
        if (!CsvOrXlsxTable.isTable(file)) {
            return CaseFile.read(file);
        }
        Portfolio portfolio = options.read(file, context);
        List<ImportRowProblem> unreadable = portfolio.unreadable();
        if (!unreadable.isEmpty()) {
            unreadable.forEach(problem -> context.err().println(context.texts().of(problem.message())));
            throw new FileProblem(Message.of(
                            "compare.cli.unreadableRows",
                            unreadable.size(),
                            portfolio.rows().size()))
                    .in(file);
        }
        return Case.EMPTY.withItems(portfolio.items());
    }

    /** Under the case's title, or else its file's name. */
    static ComparedItems itemsOf(Case document, Path file) {
        String title = document.title().isBlank() ? String.valueOf(file.getFileName()) : document.title();
        return ComparedItems.of(BilingualText.verbatim(title), document);
    }

    /** A number as a person types it, with either decimal mark and with spaces between thousands. */
    static BigDecimal number(String option, String typed, NumberFieldKind kind) throws FileProblem {
        Parsed<BigDecimal> parsed = new NumberParser(".").parse(typed.replaceFirst("\\s*(zł|%)$", ""));
        Optional<Message> problem = parsed.problem().or(() -> parsed.found().flatMap(kind::problemWith));
        if (problem.isPresent()) {
            throw new FileProblem(Message.of("core.place.problem", option, problem.get()));
        }
        return parsed.found().orElseThrow();
    }
}
