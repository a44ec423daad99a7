package pl.tariffworkbench.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.pdf.QuotePdf;
import pl.tariffworkbench.io.pdf.Seller;
import pl.tariffworkbench.io.pdf.SellerFile;

/** The part of {@code calc} that writes the quote as a PDF. */
@CommandLine.Command
final class QuotePdfCliOption {

    @CommandLine.Option(names = "--pdf", paramLabel = "FILE", description = "${bundle:cli.calc.pdf}")
    @Nullable
    Path file;

    boolean isGiven() {
        return file != null;
    }

    /** Does nothing unless the option was given. */
    void export(Case document, Calculator calculator, CommandContext context) throws FileProblem {
        if (file == null) {
            return;
        }
        new QuotePdf(document, seller(context), LocalDate.now(GasCalendar.POLAND), calculator, context.texts())
                .write(file, Progress.IGNORED);
    }

    /** The one that the window remembers. */
    static Seller seller(CommandContext context) {
        return new SellerFile(context.folder())
                .load(problem -> context.err().println(context.texts().of(problem)));
    }
}
