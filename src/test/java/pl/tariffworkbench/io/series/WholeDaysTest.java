package pl.tariffworkbench.io.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.series.time.TimestampMeaning;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Tables;

/** Layouts that show only in whole days of rows: numbered quarter-hours, and days' totals beside midnight. */
class WholeDaysTest {

    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    @TempDir
    Path folder;

    /** A day of 23 or 25 hours tells the marking, so the answer is given only for ordinary days. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Kwadrans          | 2024-01-15 | 0 | 4 | 1 | 96 96  | ENDING
            Kwadrans          | 2024-01-15 | 6 | 4 | 1 | 96 96  | GAS_DAY_HOUR
            Kwadrans          | 2024-01-15 | 6 | 4 | 1 | 12     | GAS_DAY_HOUR
            Nr                | 2024-01-15 | 0 | 4 | 0 | 96     | ENDING
            Godzina           | 2024-01-15 | 0 | 2 | 1 | 48 48  | ENDING
            Interval          | 2024-03-30 | 0 | 4 | 1 | 96 92 96 |
            Interval          | 2024-03-30 | 6 | 4 | 1 | 92 96  |
            X                 | 2024-10-26 | 0 | 4 | 1 | 96 100 |
            Okres             | 2024-10-26 | 6 | 4 | 1 | 100 96 |
            Okres             | 2024-10-27 | 0 | 4 | 1 | 100    |
            Settlement period | 2024-10-26 | 0 | 2 | 1 | 48 50  |
            """)
    void placesNumberedIntervals(
            String heading, LocalDate day, int dayStart, int perHour, int first, String counts, String marking)
            throws FileProblem {
        List<String> lines = new ArrayList<>(List.of("Data;" + heading + ";Zużycie [m3]"));
        LocalDate date = day;
        for (String count : counts.split(" ", -1)) {
            for (int part = 0; part < Integer.parseInt(count); part++) {
                lines.add(date + ";" + (first + part) + ";" + amountOfHour((lines.size() - 1) / perHour));
            }
            date = date.plusDays(1);
        }

        SeriesImportState series = read(lines, marking == null ? ImportAnswers.NONE : marked(marking));

        assertHours(series, day.atTime(dayStart, 0), (lines.size() - 1) / perHour, perHour);
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void readsQuartersBesideTheirHours(boolean anewEachHour) throws FileProblem {
        List<String> lines = new ArrayList<>(List.of("Data;Godzina;Kwadrans;Zużycie [m3]"));
        for (int part = 0; part < 96; part++) {
            int quarter = (anewEachHour ? part % 4 : part) + 1;
            lines.add("2024-01-15;" + (part / 4 + 1) + ";" + quarter + ";" + amountOfHour(part / 4));
        }

        assertHours(read(lines, marked("ENDING")), LocalDateTime.parse("2024-01-15T00:00"), 24, 4);
    }

    @Test
    void readsQuarterHoursAcross() throws FileProblem {
        List<String> lines = List.of(
                IntStream.rangeClosed(1, 100).mapToObj(part -> "Q" + part).collect(joined("Doba")),
                IntStream.range(0, 92)
                        .mapToObj(part -> amountOfHour(part / 4) + " m3")
                        .collect(joined("2024-03-30")),
                IntStream.range(92, 188)
                        .mapToObj(part -> amountOfHour(part / 4) + " m3")
                        .collect(joined("2024-03-31")));

        assertHours(read(lines, ImportAnswers.NONE), LocalDateTime.parse("2024-03-30T06:00"), 47, 4);
    }

    @Test
    void marksQuarterHoursThatTheDayLacks() throws FileProblem {
        List<String> lines = new ArrayList<>(List.of("Doba gazowa;Kwadrans;Zużycie [m3]"));
        IntStream.rangeClosed(1, 97).forEach(part -> lines.add("2024-01-15;" + part + ";2"));
        lines.add("2024-01-15;960;2");

        SeriesImportState series = read(lines, ImportAnswers.NONE);

        assertThat(series.total().orElseThrow()).isEqualByComparingTo("192");
        assertThat(series.findings().badRows()).map(ImportRowProblem::row).containsExactly(98, 99);
    }

    @ParameterizedTest
    @CsvSource({
        "0, false, false", "0, false, true", "0, true, false", "0, true, true",
        "6, false, false", "6, false, true", "6, true, false", "6, true, true"
    })
    void leavesOutEachDaysTotalWithANote(int dayStart, boolean bareMidnight, boolean totalFirst) throws FileProblem {
        LocalDateTime first = LocalDate.parse("2024-01-15").atTime(dayStart, 0);
        List<String> lines = new ArrayList<>(List.of("Czas;Zużycie [m3]"));
        for (int day = 0; day < 3; day++) {
            int sum = 0;
            for (int hour = 24 * day; hour < 24 * (day + 1); hour++) {
                String stamp = STAMP.format(first.plusHours(hour));
                lines.add((bareMidnight ? stamp.replace(" 00:00", "") : stamp) + ";" + amountOfHour(hour));
                sum += amountOfHour(hour);
            }
            lines.add(lines.size() - (totalFirst ? 24 : 0), first.toLocalDate().plusDays(day) + ";" + sum);
        }

        SeriesImportState series = read(lines, ImportAnswers.NONE);

        assertHours(series, first, 72, 1);
        assertThat(series.findings().notes())
                .filteredOn(note -> Fixtures.ENGLISH.of(note).contains("is the total of other rows"))
                .hasSize(3);
    }

    private static void assertHours(SeriesImportState series, LocalDateTime first, int hours, int rowsPerHour) {
        assertThat(series.questions())
                .filteredOn(SeriesQuestionWithAnswer::isOpen)
                .isEmpty();
        assertThat(series.obstacle()).isEmpty();
        assertThat(series.findings().badRows()).isEmpty();
        assertThat(series.readings().values()).hasSize(hours);
        ZonedDateTime start = first.atZone(GasCalendar.POLAND);
        for (int hour = 0; hour < hours; hour++) {
            assertThat(series.readings().values().get(start.plusHours(hour).toInstant()))
                    .isEqualByComparingTo(BigDecimal.valueOf((long) rowsPerHour * amountOfHour(hour)));
        }
    }

    /** Neighbouring hours differ, so that one out of place shows. */
    private static int amountOfHour(int hour) {
        return 10 + hour * 7 % 11;
    }

    private static Collector<CharSequence, ?, String> joined(String firstCell) {
        return Collectors.joining(";", firstCell + ";", "");
    }

    private static ImportAnswers marked(String marking) {
        return ImportAnswers.NONE.with(SeriesQuestions.MARKING, TimestampMeaning.valueOf(marking));
    }

    private SeriesImportState read(List<String> lines, ImportAnswers answers) throws FileProblem {
        return Tables.series(Tables.write(folder, String.join("\n", lines)), answers);
    }
}
