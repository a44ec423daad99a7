package pl.tariffworkbench.io.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.series.time.MeterClock;
import pl.tariffworkbench.io.series.time.SeriesResolution;
import pl.tariffworkbench.io.series.time.TimestampMeaning;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Tables;

class SeriesImportStateTest {

    @TempDir
    Path folder;

    @Test
    void readsHoursNumberedWith2A() throws FileProblem {
        SeriesImportState series = Tables.series(Tables.SAMPLES.resolve("hour-2a-cp1250.csv"), ImportAnswers.NONE);

        assertWhole(series, 25);
        assertThat(series.unit().value()).isEqualTo(SeriesUnit.M3);
        assertThat(series.readings().byMonth().get(0).sum()).isEqualByComparingTo("10300");
        assertThat(series.readings().byDay())
                .extracting(day -> day.days().from().toString(), GasPeriodSummary::count)
                .containsExactly(tuple("2013-10-26", 7), tuple("2013-10-27", 18));
    }

    @Test
    void readsHourEndingStampsWithOneRepeated() throws FileProblem {
        SeriesImportState series =
                Tables.series(Tables.SAMPLES.resolve("hour-ending-repeated.csv"), ImportAnswers.NONE);

        assertWhole(series, 25);
        assertThat(series.unit().value()).isEqualTo(SeriesUnit.KWH);
        assertThat(series.readings().byMonth().get(0).sum()).isEqualByComparingTo("25312.5");
    }

    /** The values count the hours, so each must land an hour after the one before, from midnight in official time. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2018-10-28 | BEGINNING | 0:00 1:00 2:00 2:00 3:00 4:00
            2018-10-28 | BEGINNING | 0 1 2 2A 3 4
            2018-10-28 | ENDING    | 1:00 2:00 3:00 3:00 4:00 5:00
            2018-10-28 | ENDING    | 1:00 2:00 2:00 3:00 4:00 5:00
            2018-10-28 | ENDING    | 01:00 02:00 02A:00 03:00 04:00
            2018-10-28 | BEGINNING | 00:00+02:00 01:00+02:00 02:00+02:00 02:00+01:00 02:00Z
            2018-10-28 | BEGINNING | 00:00-01:00 01:00-02:00 02:00-03:00 02:00-03:00 03:00-04:00
            2018-10-28 | ENDING    | 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25
            2018-03-25 | BEGINNING | 0:00 1:00 3:00 4:00
            2018-03-25 | ENDING    | 1:00 2:00 4:00 5:00
            2018-03-25 | ENDING    | 1:00 3:00 4:00 5:00
            2018-03-25 | ENDING    | 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23
            """)
    void placesEveryWayOfWritingAClockChange(LocalDate date, TimestampMeaning marking, String hours)
            throws FileProblem {
        List<String> stamps = List.of(hours.split(" ", -1));
        List<String> rows = new ArrayList<>(IntStream.range(0, stamps.size())
                .mapToObj(index -> date + ";" + stamps.get(index) + ";" + index)
                .toList());

        for (int pass = 0; pass < 2; pass++) {
            SeriesImportState series = read(
                    "Data;Godzina;Pobór [kWh]\n" + String.join("\n", rows),
                    ImportAnswers.NONE
                            .with(SeriesQuestions.MARKING, marking)
                            .with(SeriesQuestions.CLOCK, MeterClock.OFFICIAL));
            assertWhole(series, stamps.size());
            series.readings()
                    .values()
                    .forEach((start, value) -> assertThat(start)
                            .isEqualTo(date.atStartOfDay(GasCalendar.POLAND)
                                    .plusHours(value.longValue())
                                    .toInstant()));
            Collections.reverse(rows);
        }
    }

    @Test
    void asksForTheClockInSummerOnly() throws FileProblem {
        String summer = hours("2018-07-01T00:00", 48);

        assertThat(read(hours("2018-01-01T00:00", 48), ImportAnswers.NONE).obstacle())
                .isEmpty();
        assertThat(read(summer, ImportAnswers.NONE).clock().isOpen()).isTrue();
        assertThat(read(summer, ImportAnswers.NONE.with(SeriesQuestions.CLOCK, MeterClock.OFFICIAL))
                        .readings()
                        .byDay()
                        .get(0)
                        .count())
                .isEqualTo(6);
        assertThat(read(summer, ImportAnswers.NONE.with(SeriesQuestions.CLOCK, MeterClock.WINTER))
                        .readings()
                        .byDay()
                        .get(0)
                        .count())
                .isEqualTo(5);
    }

    @Test
    void knowsARecorderByTheHourThatOfficialTimeSkips() throws FileProblem {
        SeriesImportState series = read(hours("2018-03-24T00:00", 72), ImportAnswers.NONE);

        assertWhole(series, 72);
        assertThat(series.clock().value()).isEqualTo(MeterClock.WINTER);
        assertThat(series.readings().byDay().get(1).expected()).isEqualTo(23);
    }

    @Test
    void asksWhatHoursNumberedFromOneCount() throws FileProblem {
        String text = IntStream.rangeClosed(1, 24)
                .mapToObj(hour -> "10.01.2018;" + hour + ";5\n")
                .collect(Collectors.joining("", "Doba;Godz.;m3\n", ""));

        assertThat(read(text, ImportAnswers.NONE).marking().isOpen()).isTrue();
        assertThat(read(text, ImportAnswers.NONE.with(SeriesQuestions.MARKING, TimestampMeaning.GAS_DAY_HOUR))
                        .readings()
                        .byDay())
                .singleElement()
                .matches(GasPeriodSummary::isComplete);
    }

    @Test
    void readsDatesThatNameGasDays() throws FileProblem {
        String text = IntStream.range(0, 48)
                .mapToObj(hour -> (10 + hour / 24) + ".01.2018;" + (hour + 6) % 24 + ":00;5\n")
                .collect(Collectors.joining("", "Raport\nOd:;10.01.2018\n\nDoba;Godzina;Ilość\n;;m³\n", "Razem;;240"));
        SeriesImportState series = read(text, ImportAnswers.NONE);

        assertWhole(series, 48);
        assertThat(series.readings().byDay()).hasSize(2).allMatch(GasPeriodSummary::isComplete);
    }

    @ParameterizedTest
    @CsvSource({"07, WINTER, 5", "01, UTC, 5", "07, UTC, 4"})
    void aGasDayOnASlowClockOpensWithItsEarlyHours(String month, MeterClock clock, int firstHour) throws FileProblem {
        String text = IntStream.range(0, 48)
                .mapToObj(hour -> (10 + hour / 24) + "." + month + ".2018;" + (hour + firstHour) % 24 + ":00;5\n")
                .collect(Collectors.joining("", "Doba;Godzina;m3\n", ""));

        SeriesImportState series = read(
                text,
                ImportAnswers.NONE
                        .with(SeriesQuestions.MARKING, TimestampMeaning.BEGINNING)
                        .with(SeriesQuestions.CLOCK, clock));

        assertWhole(series, 48);
        assertThat(series.readings().byDay())
                .extracting(day -> day.days().from().getDayOfMonth(), GasPeriodSummary::count)
                .containsExactly(tuple(10, 24), tuple(11, 24));
    }

    @Test
    void aWinterFileDoesNotOverruleUtcFromLastTime() throws FileProblem {
        ImportAnswers lastTime = ImportAnswers.NONE.with(SeriesQuestions.CLOCK, MeterClock.UTC);

        SeriesImportState series =
                Tables.series(Tables.write(folder, hours("2018-11-01T05:00", 48)), ImportAnswers.NONE, lastTime);

        assertThat(series.clock())
                .extracting(SeriesQuestionWithAnswer::value, SeriesQuestionWithAnswer::source)
                .containsExactly(MeterClock.UTC, SeriesQuestionWithAnswer.Source.LAST_TIME);
    }

    @Test
    void asksWhetherUtcStampsBeginOrEndTheirHours() throws FileProblem {
        String gasDay = hours("2018-01-10T06:00", 24);

        assertThat(read(gasDay, ImportAnswers.NONE).marking().isOpen()).isFalse();
        assertThat(read(gasDay.replace("time", "time UTC"), ImportAnswers.NONE)
                        .marking()
                        .isOpen())
                .isTrue();
        assertThat(read(gasDay.replace(":00,", ":00Z,"), ImportAnswers.NONE)
                        .marking()
                        .isOpen())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"Pobór [kWh]", "Pobór"})
    void refusesACellInAnotherUnitThanTheSeries(String heading) throws FileProblem {
        SeriesImportState series = read(
                "Data;" + heading + "\n1.01.2018;900\n2.01.2018;1,2 MWh\n3.01.2018;950 kWh",
                ImportAnswers.NONE.with(SeriesQuestions.UNIT, SeriesUnit.KWH));

        assertThat(series.findings().badRows())
                .extracting(ImportRowProblem::row)
                .containsExactly(3);
    }

    @Test
    void doesNotTakeSmallHourlyPeaksForHours() throws FileProblem {
        SeriesImportState series =
                read("Data;Maks. pobór godzinowy [m3/h]\n1.01.2018;9\n2.01.2018;12\n3.01.2018;7", ImportAnswers.NONE);

        assertThat(series.columns().hour()).isEqualTo(SeriesColumns.NONE);
        assertThat(series.readings().values()).hasSize(3);
    }

    @Test
    void reportsGapsDuplicatesAndBadRowsOfADailySeries() throws IOException, FileProblem {
        Path file = Tables.workbook(folder, book -> Tables.sheet(book, "Dane", """
                periodFrom,periodTo,unit,value
                2019-10-26 06:00,2019-10-27 06:00,kWh/d,100
                2019-10-27 07:00,2019-10-28 07:00,kWh/d,200
                2019-10-30 06:00,2019-10-31 06:00,kWh/d,300
                2019-10-30 06:00,2019-10-31 06:00,kWh/d,310
                2019-10-31 06:00,2019-11-01 06:00,kWh/d,brak
                """));
        SeriesImportState series = Tables.series(file, ImportAnswers.NONE);

        assertThat(series.step()).isEqualTo(SeriesResolution.DAY);
        assertThat(series.unit().value()).isEqualTo(SeriesUnit.KWH);
        assertThat(series.findings().gaps()).map(Fixtures::english).containsExactly("Gap: 28 Oct 2019 – 29 Oct 2019.");
        assertThat(series.findings().duplicates())
                .map(Fixtures::english)
                .containsExactly("Row 5: 30 Oct 2019 is in row 4 too.");
        assertThat(series.findings().badRows())
                .extracting(ImportRowProblem::row, ImportRowProblem::column)
                .containsExactly(tuple(6, "value"));
        assertThat(series.findings().notes())
                .map(Fixtures::english)
                .anyMatch(note -> note.contains("row 3 (27 Oct 2019 07:00)"));
        assertThat(series.duplicates().isOpen()).isTrue();
        assertThat(Tables.series(file, ImportAnswers.NONE.with(SeriesQuestions.DUPLICATES, DuplicateRowPolicy.LAST))
                        .readings()
                        .byMonth()
                        .get(0)
                        .sum())
                .isEqualByComparingTo("610");
    }

    @Test
    void doesNotTakeASpoiltFirstRowForTheHeader() throws FileProblem {
        SeriesImportState series = read("Data;m3\n#ADR!;5\n20180102.0;6\n20180103;7", ImportAnswers.NONE);

        assertThat(series.findings().badRows())
                .extracting(ImportRowProblem::row, ImportRowProblem::column)
                .containsExactly(tuple(2, "Data"));
        assertThat(series.readings().values()).hasSize(2);
    }

    private static String hours(String first, int count) {
        return IntStream.range(0, count)
                .mapToObj(hour -> LocalDateTime.parse(first).plusHours(hour) + ",10\n")
                .collect(Collectors.joining("", "time,flow [m3]\n", ""));
    }

    private static void assertWhole(SeriesImportState series, int hours) {
        assertThat(series.findings().badRows()).isEmpty();
        assertThat(series.findings().duplicates()).isEmpty();
        assertThat(series.findings().gaps()).isEmpty();
        assertThat(series.obstacle()).isEmpty();
        assertThat(series.readings().values()).hasSize(hours);
    }

    private SeriesImportState read(String text, ImportAnswers answers) throws FileProblem {
        return Tables.series(Tables.write(folder, text), answers);
    }
}
