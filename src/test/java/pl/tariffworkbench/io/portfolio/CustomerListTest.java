package pl.tariffworkbench.io.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.io.table.RawTable;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Tables;
import pl.tariffworkbench.testing.TodaysTariffs;

/** A distributor's list of customers, as a billing system would export it. */
class CustomerListTest {

    private static final TariffVersion CURRENT = TodaysTariffs.withRate(
            TodaysTariffs.withRate(TodaysTariffs.distribution(2025, "50.83", "5.502"), "W-5.1", "variable", "3"),
            "W-5.1",
            "fixed-hourly",
            "0.5");
    private static final Calculator CALCULATOR = Fixtures.CALCULATOR.withLibrary(Fixtures.LIBRARY.withOwn(CURRENT));

    @TempDir
    Path folder;

    @Test
    void oneQuantityAYearPricesSmallAndLargeCustomersAndSaysHow() throws FileProblem {
        Portfolio list = read("""
                Odbiorca;Operator;Obszar;Grupa;Od;Do;Zużycie [kWh];Moc umowna
                Dom;PSG;poznański;W-3.6;01.01.2025;31.12.2025;20000;
                Pralnia;PSG;Poznań;W-5.1;01.01.2025;31.12.2025;365001;200
                """);

        // 20 000 kWh at 5.502 gr and 12 months at 50.83; 365 001 kWh at 3 gr and 200 kWh/h for 8760 hours at 0.5 gr.
        assertThat(list.items())
                .extracting(
                        item -> Fixtures.settled(item, CALCULATOR).net().zloty().toPlainString())
                .containsExactly("1710.36", "19710.03");
        assertThat(list.notes()).extracting(Message::key).contains("import.note.oneBill", "import.note.sharedByDays");
    }

    @Test
    void anotherAreaAndDatesInTheWrongOrderAreRefused() throws FileProblem {
        Portfolio list = read("""
                Odbiorca;Operator;Obszar;Grupa;Od;Do;Ilość;Moc umowna
                Dom;PSG;Gdańsk;W-3.6;01.01.2025;31.12.2025;20000;
                Pralnia;PSG;Poznań;W-5.1;31.12.2025;01.01.2025;365000;200
                """);

        assertThat(list.rows())
                .extracting(row -> list.settle(row, CALCULATOR)
                        .outcome()
                        .whyRefused()
                        .orElseThrow()
                        .field())
                .containsExactly("area", "to");
    }

    @Test
    void anyColumnCanBeMappedToTheOperatorOrTheVat() {
        assertThat(KnownPortfolioHeadings.offeredFor(List.of()))
                .extracting(PortfolioColumnTarget::name)
                .contains("operator", "vat");
    }

    private Portfolio read(String text) throws FileProblem {
        KnownPortfolioHeadings known = new KnownPortfolioHeadings(CALCULATOR.rules());
        RawTable table = CsvOrXlsxTable.read(Tables.write(folder, text), null, known::suits, Progress.IGNORED)
                .table();
        return new PortfolioReader(CALCULATOR, known)
                .read(known.headed(table), ManualPortfolioColumnMapping.NONE, ImportAnswers.NONE, Progress.IGNORED);
    }
}
