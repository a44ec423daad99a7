package pl.tariffworkbench.io.portfolio;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.io.examples.ExampleItems;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.OfficeSchemas;

class PortfolioTemplateTest {

    @Test
    void theTemplateKeepsToTheSchemas(@TempDir Path folder) throws FileProblem {
        Path file = folder.resolve("template.xlsx");
        Rule booking = Fixtures.CALCULATOR.rules().find("storage.booking").orElseThrow();

        new PortfolioTemplate(Fixtures.CALCULATOR, Fixtures.POLISH)
                .write(booking, ExampleItems.of(booking, "example"), file);

        OfficeSchemas.assertValid(file);
    }
}
