package pl.tariffworkbench.io.excel;

import java.nio.file.Path;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.text.Texts;

/** Exports a settled case. */
public final class CaseWorkbook {

    private CaseWorkbook() {}

    @SuppressWarnings("DoNotCallSuggester")
    public static void write(Case document, Calculator calculator, Texts texts, Path file, Progress progress)
            throws FileProblem {
        throw new UnsupportedOperationException();
    }
}
