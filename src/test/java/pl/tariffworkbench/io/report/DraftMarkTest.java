package pl.tariffworkbench.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.tariffworkbench.testing.Fixtures.ENGLISH;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;

/** A result under a draft must never pass for one under a published tariff, in any export. */
class DraftMarkTest {

    private static final Calculator CALCULATOR = Fixtures.CALCULATOR.withLibrary(
            Fixtures.LIBRARY.with(Fixtures.version("gsp-2018").copy("next", "Next year")));

    private static final Item PUBLISHED = Fixtures.item("""
            'id': '007', 'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 1p',
            'term': 'monthly', 'from': '2018-11-01', 'to': '2018-11-30', 'packages': 10""");

    private static final Case MIXED = Case.EMPTY.withItems(List.of(PUBLISHED, PUBLISHED.withTariff("next")));

    private final StringWriter printed = new StringWriter();
    private final PrintWriter out = new PrintWriter(printed);

    @Test
    void theTextMarksTheItemAndTheTotals() {
        TerminalSettlementPrinter report = new TerminalSettlementPrinter(out, ENGLISH, CALCULATOR, false);

        report.print(MIXED, CALCULATOR.settle(MIXED));

        assertThat(printed.toString().strip())
                .containsOnlyOnce("· Next year (draft)")
                .contains("carried over from GSP 1/2018")
                .endsWith("Next year is a draft, not a published tariff.");
    }

    @Test
    void totalsInJsonNameTheDraftsIfThereAreAny() {
        JsonSettlementPrinter report = new JsonSettlementPrinter(out, ENGLISH, false);

        report.summary(SettlementTotalsAndCounts.of(Case.EMPTY.withItems(List.of(PUBLISHED)), CALCULATOR));
        assertThat(printed.toString()).doesNotContain("drafts");

        report.summary(SettlementTotalsAndCounts.of(MIXED, CALCULATOR));
        assertThat(printed.toString()).contains("\"drafts\": [\"next\"]");
    }

    @Test
    void eachRowOfTheCsvHasItsOwnMark(@TempDir Path folder) throws FileProblem, IOException {
        Path file = folder.resolve("lines.csv");

        new CaseCsvWriter(CALCULATOR, ENGLISH).write(CALCULATOR.settle(MIXED), 2, file, Progress.IGNORED);

        List<String> charges = Files.readAllLines(file).stream()
                .filter(row -> row.contains("64500,00"))
                .toList();
        assertThat(charges.get(0))
                .startsWith("\"=\"\"007\"\"\";")
                .contains(";GSP 1/2018;")
                .endsWith("64500,00;");
        assertThat(charges.get(1))
                .contains(";Next year (draft);")
                .endsWith("Sp, Wp: carried over from GSP 1/2018, and not yet confirmed.");
    }
}
