package pl.tariffworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Tables;

class CalcPortfolioTest {

    private static final String CLEAN = Tables.bookings();
    private static final String TOTAL = "\"net\": 764754.79";

    @TempDir
    Path folder;

    private final Terminal terminal = new Terminal();

    @Test
    void printsWhatTheSameCaseFilePrints() throws FileProblem {
        Path json = folder.resolve("case.json");
        CaseFile.write(Case.EMPTY.withItems(Tables.portfolio(Tables.BOOKINGS).items()), json);
        assertThat(calc(json)).isZero();
        String ofCase = terminal.out();

        assertThat(calc(Tables.BOOKINGS)).isZero();
        assertThat(terminal.out()).isEqualTo(ofCase).contains("764 754.79");
        assertThat(terminal.err()).isEmpty();
    }

    @Test
    void keepsTheGoodRowsAndSettlesAmbiguityByOption() {
        Path file = Tables.write(folder, CLEAN.replace("20000", "\"20,000\"").replace("2018-11-01", "01/11/2018"));

        assertThat(calc(file, "--json")).isEqualTo(1);
        assertThat(terminal.out())
                .contains(
                        "\"field\": \"volume\"",
                        "Row 3, column “volume”",
                        "Row 2, column “from”",
                        "\"id\": \"Huta\", \"net\"");
        assertThat(calc(file, "--summary")).isEqualTo(1);
        assertThat(terminal.err()).contains("Row 3, column “volume”", "--decimal", "--dates", "2 of 4");
        assertThat(calc(file, "--json", "--decimal", "dot", "--dates", "dmy")).isZero();
        assertThat(terminal.out()).contains(TOTAL);
        assertThat(calc(file, "--decimal", "maybe")).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "pdf"})
    void refusesAnExportThatWouldLackUnreadableRows(String format) {
        Path file = Tables.write(folder, CLEAN.replace("20000", "\"20,000\""));
        Path export = folder.resolve("export." + format);

        assertThat(calc(file, "--" + format, export.toString())).isEqualTo(2);
        assertThat(terminal.err()).contains("Row 3, column “volume”", "--decimal", "1 of 4", "Correct or delete");
        assertThat(terminal.out()).isEmpty();
        assertThat(export).doesNotExist();

        assertThat(calc(file, "--" + format, export.toString(), "--decimal", "dot"))
                .isZero();
        assertThat(export).isNotEmptyFile();
    }

    @Test
    void listsUnreadableRowsInACsvExport() {
        Path file = Tables.write(folder, CLEAN.replace("20000", "\"20,000\""));
        Path export = folder.resolve("lines.csv");

        assertThat(calc(file, "--csv", export.toString())).isEqualTo(1);
        assertThat(export).content(StandardCharsets.UTF_8).contains("Row 3, column “volume”");
    }

    @Test
    void neverPassesOverAnUnknownColumn() {
        Path file = Tables.write(folder, CLEAN.replace("withdrawal", "Wycofanie"));

        assertThat(calc(file)).isEqualTo(1);
        assertThat(terminal.err()).contains("Column “Wycofanie” is not understood");
        assertThat(calc(file, "--json", "--column", "wycofanie=withdrawal")).isZero();
        assertThat(terminal.out()).contains(TOTAL);
        assertThat(calc(Tables.write(folder, CLEAN.replace("id,", "Opiekun,")), "--ignore", "A"))
                .isZero();
    }

    @Test
    void asksWhichOfTwoPortfoliosToRead() throws IOException {
        Path file = Tables.workbook(folder, book -> {
            Tables.sheet(book, "2017", CLEAN.replace(",10,", ",9,"));
            Tables.sheet(book, "2018", CLEAN);
        });

        assertThat(calc(file)).isEqualTo(2);
        assertThat(terminal.err()).contains("2017, 2018", "--sheet");
        assertThat(calc(file, "--json", "--sheet", "2018")).isZero();
        assertThat(terminal.out()).contains(TOTAL);
    }

    @Test
    void refusesATableThatIsNoPortfolio() {
        assertThat(calc(Tables.SAMPLES.resolve("hour-2a-cp1250.csv"))).isEqualTo(2);
        assertThat(terminal.err()).contains("Data, Godzina, Ilość [m3]");
    }

    @Test
    void exportsCsvInWhichTextStaysTextAndRebatesStayNumbers() throws IOException {
        Path file = Tables.write(
                folder,
                "id,rule,tariff,paid,due\n"
                        + Stream.of("=1+1", "+48", "-x", "@a;b")
                                .map(id -> id + ",distribution.true-up,wsg-2013,1500,1380.5\n")
                                .collect(Collectors.joining()));
        Path export = folder.resolve("lines.csv");

        assertThat(calc(file, "--csv", export.toString())).isZero();
        List<String> lines = Files.readAllLines(export);
        assertThat(lines.get(0)).startsWith("\uFEFFItem;Rule;");
        assertThat(lines.subList(1, 5))
                .allMatch(line -> line.endsWith(";-119,50;"))
                .map(line -> line.replace("\"", "").substring(0, 3))
                .containsExactly("'=1", "'+4", "'-x", "'@a");
        assertThat(calc(file, "--csv", file.toString())).isEqualTo(2);
    }

    private int calc(Path file, String... options) {
        terminal.clear();
        List<String> arguments = Stream.concat(Stream.of("calc", file.toString(), "--lang", "en"), Stream.of(options))
                .toList();
        return terminal.run(folder.resolve("home"), arguments);
    }
}
