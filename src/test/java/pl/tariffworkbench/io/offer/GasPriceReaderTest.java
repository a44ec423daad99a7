package pl.tariffworkbench.io.offer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.domain.cases.EuroRate;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Tables;

class GasPriceReaderTest {
    private static final Optional<EuroRate> EURO =
            Optional.of(new EuroRate(new BigDecimal("4.25"), LocalDate.of(2026, 6, 1)));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-04,136\n2027-05,127.5\n",
                "Ceny terminowe\n\nMiesiąc;Wolumen [MWh];Cena [zł/MWh]\nmaj 2027;900;127,50\nkwiecień 2027;700;136,00\n",
                "Price\tFrom\n136 zł\t01.04.2027\n127.50 zł\t01.05.2027\n",
                "Month,EUR/MWh\nApr-27,32\nMay-27,30\n"
            })
    void readsPricesAsPeopleKeepThem(String table) throws FileProblem {
        assertThat(GasPriceReader.read(Tables.write(folder, table), EURO, Progress.IGNORED))
                .extracting(price -> price.from() + " " + Money.rounded(price.price()))
                .containsExactly("2027-04-01 136.00", "2027-05-01 127.50");
    }

    @Test
    void readsAWorkbook() throws Exception {
        Path file = Tables.workbook(
                folder, book -> Tables.sheet(book, "TGE", "Month,Price\n2027-04-01,136\n2027-05-01,127.5"));

        assertThat(GasPriceReader.read(file, EURO, Progress.IGNORED))
                .extracting(price -> price.price().doubleValue())
                .containsExactly(136.0, 127.5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Month;EUR/MWh~2027-04;32|Give the euro rate",
                "Month;Price [gr/kWh]~2027-04;13,6|not in zł/MWh",
                "Month;Bid;Ask~2027-04;135;137|Bid, Ask",
                "Month;Price~2027-04;136~2027-04;137|Row 3: Two prices",
                "Month;Price~2027-04;136~2027-05;|Row 3: The price is missing",
                "Month;Price~2027-04;n/a~2027-05;137|Row 2: The price is missing",
                "Month;Price~Q1;136~2027-05;137|Row 2",
                "Month,Price~2027-04,136~2027-05,137,5|Row 3: A decimal comma",
                "136~137|No row has both"
            })
    void refusesWhatCouldBeMisread(String table, String reason) {
        Path file = Tables.write(folder, table.replace('~', '\n'));

        assertThatThrownBy(() -> GasPriceReader.read(file, Optional.empty(), Progress.IGNORED))
                .isInstanceOfSatisfying(
                        FileProblem.class,
                        problem ->
                                assertThat(Fixtures.english(problem.reason())).contains(reason));
    }
}
