package pl.tariffworkbench.cli;

import java.nio.file.Path;
import picocli.CommandLine;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.io.file.FileProblem;

/** The part of {@code calc} that writes the quote as a PDF. */
@CommandLine.Command
final class PdfOption {

    /** Does nothing unless the option was given. The case's own file is never the target. */
    void export(Case document, Calculator calculator, Session session, Path caseFile) throws FileProblem {}
}
