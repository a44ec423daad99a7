package pl.tariffworkbench.io.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.examples.ExampleItems;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.series.item.SeriesFillableRule;
import pl.tariffworkbench.io.series.item.SeriesItemFiller;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.FormulaTariffs;
import pl.tariffworkbench.testing.Tables;
import pl.tariffworkbench.text.parse.Parsed;

class SeriesToItemTest {

    /** Two gas days, of which the first ends a month: 10 m³ an hour, then 20, with one hour of 95. */
    private static final String TWO_DAYS = IntStream.range(0, 48)
            .mapToObj(hour -> LocalDateTime.parse("2013-01-31T06:00").plusHours(hour) + ";"
                    + (hour == 30 ? 95 : hour < 24 ? 10 : 20) + ";15\n")
            .collect(Collectors.joining("", "time;flow [m3];nominated\n", ""));

    @TempDir
    Path folder;

    @Test
    void fillsMonthlyQuantitiesAndSaysWhatIsMissing() throws FileProblem {
        SeriesItemFiller filling = filling("distribution.supply", TWO_DAYS);
        SeriesItemFiller.Filled own =
                filling.fill(filling.periods().get(0)).found().orElseThrow();

        assertThat(own.item().inputs().find("quantities")).contains(Fixtures.json("{'2013-01': 240, '2013-02': 555}"));
        assertThat(own.warnings())
                .map(Fixtures::english)
                .containsExactly("Hours with no value in this period: 2 111 of 2 159.");
        assertThat(settled(filling, 1).find("to")).contains(Value.of("2013-02-01"));
    }

    @Test
    void fillsPeaks() throws FileProblem {
        assertThat(settled(filling("distribution.overrun", TWO_DAYS), 1).byName())
                .containsEntry("month", Value.of("2013-02"))
                .containsEntry("peak", Value.of(95));
        assertThat(settled(filling("distribution.regroup", TWO_DAYS), 0).find("peaks"))
                .contains(Fixtures.json("{'2013-01': 10, '2013-02': 95}"));
        SeriesItemFiller underuse = filling("network.underuse", TWO_DAYS);
        assertThat(underuse.fill(underuse.periods().get(1))
                        .found()
                        .orElseThrow()
                        .item()
                        .inputs()
                        .find("months"))
                .contains(Fixtures.json("[{'month': '2013-01', 'quantity': 240, 'nominated': 360, 'peak': 10}]"));
    }

    @Test
    void convertsVolumeToEnergyOnlyWithAFactor() throws FileProblem {
        SeriesItemFiller bare = filling("transit.overrun", TWO_DAYS);
        SeriesItemFiller converting = new SeriesItemFiller(
                bare.series(),
                bare.target(),
                bare.item(),
                bare.version(),
                bare.sources(),
                Optional.of(new BigDecimal("11.2")));

        assertThat(bare.fill(bare.periods().get(1)).problem()).contains(Message.of("series.fill.needsCalorific"));
        assertThat(settled(converting, 1).find("peak")).contains(Value.of(1064));
    }

    @Test
    void fillsDeviationDaysFromTwoColumns() throws FileProblem {
        assertThat(settled(filling("network.deviation", TWO_DAYS), 0).find("days"))
                .contains(
                        Fixtures.json(
                                "[{'date': '2013-01-31', 'nominated': 360, 'taken': 240}, {'date': '2013-02-01', 'nominated': 360, 'taken': 555}]"));
    }

    @Test
    void fillsQualityDaysAndChecksEachColumnsUnit() throws FileProblem {
        String days = "Data;Ilość [MWh];Siarkowodór [mg/m3]\n3.06.2013;110,5;7,7\n4.06.2013;108;\n";
        SeriesItemFiller inGrams = filling("network.quality", days.replace("mg/m3", "µg/m3"));

        assertThat(settled(filling("network.quality", days), 0).find("days"))
                .contains(
                        Fixtures.json(
                                "[{'date': '2013-06-03', 'quantity': 110500, 'hydrogenSulphide': 7.7}, {'date': '2013-06-04', 'quantity': 108000}]"));
        assertThat(inGrams.fill(inGrams.periods().get(0))
                        .problem()
                        .orElseThrow()
                        .key())
                .isEqualTo("series.fill.unit");
    }

    @Test
    void fillsIntradayUseAcrossTheRepeatedHour() throws FileProblem {
        String hours =
                "start;kWh/h\n2018-10-28 00:00;0\n2018-10-28 01:00;30000\n2018-10-28 02:00;30000\n2018-10-28 02:00;45500\n2018-10-28 03:00;45500\n";

        assertThat(settled(filling("storage.intraday", hours), 0).find("uses"))
                .contains(
                        Fixtures.json(
                                "[{'start': '2018-10-28T01:00', 'hours': 2, 'nominated': 30}, {'start': '2018-10-28T02:00+01:00', 'hours': 2, 'nominated': 45.5}]"));
    }

    @Test
    void fillsANominationFromAWholeGasDayOnly() throws FileProblem {
        SeriesItemFiller whole = filling("network.nomination", TWO_DAYS);
        SeriesItemFiller holed = filling("network.nomination", TWO_DAYS.replace(";95;", ";;"));
        Item item = whole.fill(whole.periods().get(1)).found().orElseThrow().item();

        assertThat(Fixtures.settled(item, Fixtures.CALCULATOR).results().byName())
                .containsEntry("total", Value.of(555));
        assertThat(holed.fill(holed.periods().get(1))
                        .problem()
                        .map(Fixtures::english)
                        .orElseThrow())
                .contains("has 23 of 24");
    }

    @Test
    void takesNoPeakFromDailyQuantities() throws FileProblem {
        SeriesItemFiller filling = filling("distribution.overrun", "Data;m3\n1.03.2013;100\n2.03.2013;120\n");

        assertThat(filling.fill(filling.periods().get(0)).problem()).contains(Message.of("series.fill.needsHours"));
    }

    @Test
    void sharesAPeriodAmongItsMonthsByDaysAndSaysSo() throws FileProblem {
        String period = "Od;Do;Zużycie [m3]\n2013-01-22;2013-02-20;301\n";
        SeriesItemFiller supply = filling("distribution.supply", period);
        SeriesItemFiller daily = filling("network.deviation", period);
        SeriesItemFiller.Filled filled =
                supply.fill(supply.periods().get(1)).found().orElseThrow();

        assertThat(filled.item().inputs().find("quantities"))
                .contains(Fixtures.json("{'2013-01': 100, '2013-02': 201}"));
        assertThat(filled.warnings()).extracting(Message::key).containsExactly("series.note.shared");
        assertThat(daily.fill(daily.periods().get(0)).problem()).contains(Message.of("series.fill.needsDays"));
    }

    /** 3 435 kWh between the readings, or 1 145 and 2 290 kWh by month, at 23.965 gr. */
    @ParameterizedTest
    @CsvSource({"meter-readings, gas 823.20", "monthly, gas 274.40;gas 548.80"})
    void fillsASaleInTheWayThatItIsBilled(String billing, String lines) throws FileProblem {
        Case sample = FormulaTariffs.sample("household-bill");
        Calculator calculator = FormulaTariffs.calculatorOf(sample);
        Item stored = sample.items().get(0);
        Item bill = stored.withInputs(stored.inputs().with("billing", Value.of(billing)));
        SeriesFillableRule target = calculator
                .rules()
                .find(bill.rule())
                .flatMap(SeriesFillableRule::of)
                .orElseThrow();
        SeriesImportState series = Tables.series(
                Tables.write(folder, "Od;Do;Zużycie [m3]\n2025-01-01;2025-01-31;100\n2025-02-01;2025-02-28;200\n"),
                ImportAnswers.NONE);
        SeriesItemFiller filling = new SeriesItemFiller(
                series,
                target,
                bill,
                target.versionFor(bill, calculator.library()),
                SeriesItemFiller.likelySources(series, target),
                Optional.empty());

        Item filled = filling.fill(DayRange.ofMonths(LocalDate.of(2025, 1, 1), 2))
                .found()
                .orElseThrow()
                .item();

        assertThat(FormulaTariffs.lines(Fixtures.settled(filled, calculator))).contains(lines.split(";", -1));
    }

    /** The inputs filled from one of the offered periods, once the rule has accepted them. */
    private static Value.Entries settled(SeriesItemFiller filling, int period) {
        Parsed<SeriesItemFiller.Filled> filled = filling.fill(filling.periods().get(period));
        assertThat(filled.problem()).isEmpty();
        Item item = filled.found().orElseThrow().item();
        Fixtures.settled(item, Fixtures.CALCULATOR);
        return item.inputs();
    }

    private SeriesItemFiller filling(String ruleId, String text) throws FileProblem {
        SeriesFillableRule target = Fixtures.CALCULATOR
                .rules()
                .find(ruleId)
                .flatMap(SeriesFillableRule::of)
                .orElseThrow();
        SeriesImportState series = Tables.series(Tables.write(folder, text), ImportAnswers.NONE);
        Item item = ruleId.equals("distribution.supply")
                ? ExampleItems.of(target.rule(), "1")
                : target.newItem(ExampleItems.of(target.rule(), "1"));
        assertThat(series.obstacle()).isEmpty();
        return new SeriesItemFiller(
                series,
                target,
                item,
                target.versionFor(item, Fixtures.LIBRARY),
                SeriesItemFiller.likelySources(series, target),
                Optional.empty());
    }
}
