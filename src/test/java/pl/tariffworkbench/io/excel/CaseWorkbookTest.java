package pl.tariffworkbench.io.excel;

import static pl.tariffworkbench.testing.Fixtures.CALCULATOR;
import static pl.tariffworkbench.testing.Fixtures.ENGLISH;
import static pl.tariffworkbench.testing.Fixtures.POLISH;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.text.Texts;

class CaseWorkbookTest {

    @TempDir
    Path folder;

    @Test
    void everyWorkedCaseEvaluatesToTheEnginesAmountsInBothLanguages() {
        for (Case worked : Fixtures.workedCases()) {
            assertExports(worked, ENGLISH);
            assertExports(worked.withVat(new Vat(BigDecimal.valueOf(8), Vat.Basis.LINE)), POLISH);
        }
    }

    private void assertExports(Case document, Texts texts) {
        ExportedWorkbook exported = ExportedWorkbook.of(document, texts, folder);
        exported.assertEvaluatesAs(document, CALCULATOR);
        exported.assertCachedValuesAreTrue();
    }
}
