package pl.tariffworkbench.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.cells.UnreadableCellException;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.TextFile;
import pl.tariffworkbench.io.series.GasPeriodSummary;
import pl.tariffworkbench.io.series.SeriesImportState;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Tables;
import pl.tariffworkbench.text.Language;

/** Whatever a file holds, reading it ends in a result or in a refusal that can be put into words. */
class ImportPropertiesTest {

    private static final List<String> PIECES = List.of(
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            " ",
            ".",
            "-",
            "/",
            ":",
            "0",
            "9",
            "25",
            "A",
            "e",
            "1e999999999",
            "9999",
            "24:00",
            "T",
            "+02:00",
            "Z",
            "%",
            "(",
            ")",
            "[",
            "]",
            "{",
            "=",
            "'",
            "#N/A",
            "ż",
            "\u00A0",
            "\0",
            "sep=",
            " MWh",
            "expect",
            "rule",
            "Razem");

    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("import");
    }

    @AfterProperty
    void removeFolder() throws IOException {
        Files.deleteIfExists(folder.resolve("table.csv"));
        Files.deleteIfExists(folder.resolve("table.xlsx"));
        Files.delete(folder);
    }

    @Property(seed = "71", tries = 300)
    void aMutatedPortfolioIsReadOrRefused(@ForAll Random random) {
        readAsPortfolio(Tables.write(folder, mutated(Tables.bookings(), random)));
    }

    @Property(seed = "72", tries = 100)
    void aMutatedWorkbookIsReadOrRefused(@ForAll Random random) throws IOException {
        Path whole = Tables.workbook(folder, book -> Tables.sheet(book, "Dane", Tables.bookings()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(whole));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String xml = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(Pattern.compile("(?<=[=]\"|<v>)[^\"<]+")
                        .matcher(xml)
                        .replaceAll(value -> random.nextInt(150) > 0
                                ? "$0"
                                : Matcher.quoteReplacement(mutated(value.group(), random)))
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        readAsPortfolio(Tables.write(folder, bytes.toByteArray()));
    }

    @Property(seed = "73", tries = 300)
    void aMutatedSeriesIsReadOrRefused(@ForAll Random random, @ForAll boolean numbered) throws FileProblem {
        String clean =
                TextFile.read(Tables.SAMPLES.resolve(numbered ? "hour-2a-cp1250.csv" : "hour-ending-repeated.csv"));
        try {
            SeriesImportState series = Tables.series(Tables.write(folder, mutated(clean, random)), ImportAnswers.NONE);
            assertSayable(Stream.of(
                            series.findings().notes(),
                            series.findings().gaps(),
                            series.findings().duplicates(),
                            series.findings().badRows().stream()
                                    .map(ImportRowProblem::message)
                                    .toList())
                    .flatMap(List::stream));
            assertThat(series.readings().byDay().stream()
                            .mapToInt(GasPeriodSummary::count)
                            .sum())
                    .isEqualTo(series.readings().values().size());
        } catch (FileProblem refusal) {
            assertSayable(Stream.of(refusal.reason()));
        }
    }

    @Property(seed = "74", tries = 1000)
    void anyCellGivesAValueWithinTheLimitsOrAReason(@ForAll Random random) {
        List<String> starts = List.of(
                "1 234,5", "1.5E+3", "03/04/2018", "2018-10-28T02:00:00+01:00", "43405,25", "1 lis 2018", "2013-01");
        RawCell cell = RawCell.ofText(mutated(starts.get(random.nextInt(starts.size())), random));
        NumberAndDateCellReader reader = readerOf(cell);
        try {
            switch (random.nextInt(3)) {
                case 0 -> assertThat(reader.number(cell, 0)).matches(InputSanityLimits::allow);
                case 1 -> assertThat(reader.stamp(cell, 0).date().getYear()).matches(InputSanityLimits::allowYear);
                default -> assertThat(reader.month(cell, 0).getYear()).matches(InputSanityLimits::allowYear);
            }
        } catch (UnreadableCellException problem) {
            assertSayable(Stream.of(problem.reason()));
        }
    }

    @Property(seed = "75", tries = 300)
    void aNumberInAnyLocaleIsReadRightOrNotAtAll(
            @ForAll @LongRange(min = -99_999_999, max = 99_999_999) long digits,
            @ForAll @IntRange(max = 4) int places,
            @ForAll @IntRange(max = 3) int locale) {
        BigDecimal number = BigDecimal.valueOf(digits, places);
        RawCell cell = RawCell.ofText(String.format(
                Locale.forLanguageTag(List.of("pl", "en", "de", "de-CH").get(locale)), "%,." + places + "f", number));
        try {
            assertThat(readerOf(cell).number(cell, 0)).isEqualByComparingTo(number);
        } catch (UnreadableCellException problem) {
            assertThat(problem.reason().key()).isEqualTo("table.number.ambiguous");
        }
    }

    @Property(seed = "76", tries = 300)
    void aDateInAnyFormIsReadRightOrNotAtAll(@ForAll @IntRange(max = 30_000) int days, @ForAll Random random) {
        List<String> forms = List.of(
                "uuuu-MM-dd",
                "d.M.uuuu",
                "dd.MM.uu",
                "uuuuMMdd",
                "dd/MM/uuuu",
                "M/d/uuuu",
                "dd-MM-uuuu",
                "d MMMM uuuu",
                "MMM d, uuuu");
        LocalDate day = LocalDate.of(2000, 1, 1).plusDays(days);
        RawCell cell = RawCell.ofText(day.format(DateTimeFormatter.ofPattern(
                forms.get(random.nextInt(forms.size())),
                (random.nextBoolean() ? Language.POLISH : Language.ENGLISH).locale())));
        try {
            assertThat(readerOf(cell).stamp(cell, 0).date()).isEqualTo(day);
        } catch (UnreadableCellException problem) {
            assertThat(problem.reason().key()).isEqualTo("table.date.ambiguous");
        }
    }

    private static NumberAndDateCellReader readerOf(RawCell cell) {
        RawTable table = new RawTable(List.of(new RawRow(1, List.of(cell), 1)), "", RawTable.USUAL_DAY_ZERO, 0);
        return new NumberAndDateCellReader(HeadedTable.at(table, -1), ImportAnswers.NONE);
    }

    private static void readAsPortfolio(Path file) {
        try {
            assertThat(Tables.problems(Tables.portfolio(file))).allMatch(problem -> problem.startsWith("Row "));
        } catch (FileProblem refusal) {
            assertSayable(Stream.of(refusal.reason()));
        }
    }

    private static void assertSayable(Stream<Message> messages) {
        assertThat(messages)
                .allMatch(message -> !Fixtures.POLISH.of(message).isBlank()
                        && !Fixtures.english(message).isBlank());
    }

    private static String mutated(String text, Random random) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(changed.length() + 1);
            changed.replace(
                    at,
                    at + random.nextInt(3),
                    random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
        }
        return changed.toString();
    }
}
