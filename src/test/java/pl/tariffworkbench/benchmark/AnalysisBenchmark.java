package pl.tariffworkbench.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.cheapest.CheapestMixAndAlternatives;
import pl.tariffworkbench.analysis.cheapest.StorageRequest;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.analysis.whatif.Sweep;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.series.SeriesImportState;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Tables;

/** The searches and the reading of a meter file, with no window, after a warm-up. */
final class AnalysisBenchmark {

    /** A four-year flexible booking with three scenarios: a rise from a day on, other capacities, the other version. */
    static final Item STUDY = Fixtures.item("""
            'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Sanok 1pe', 'term': 'long',
            'from': '2018-04-15', 'to': '2022-04-14', 'volume': 20000, 'injection': 7.5, 'withdrawal': 18,
            'whatIf': {
              'scenarios': [
                {'figures': [{'table': 'rates', 'column': 'withdrawal', 'percent': 8, 'from': '2018-10-01'}]},
                {'inputs': {'injection': 8}},
                {'tariff': 'gsp-2023'}],
              'sweep': {'input': ['withdrawal'], 'from': 10, 'to': 19.95, 'points': 200}}
            """);

    private static final int WARM_UP = 10;
    private static final int RUNS = 21;
    private static final int POINTS = 200;

    private AnalysisBenchmark() {}

    static void sweep() throws Exception {
        Timings timings = new Timings();
        for (int run = 0; run < WARM_UP + RUNS; run++) {
            Sweep sweep = (run < WARM_UP ? new Timings() : timings)
                    .time(() -> Sweep.of(
                                    PricedVariant.allOf(STUDY, Fixtures.CALCULATOR, Progress.IGNORED),
                                    STUDY.study().sweep(),
                                    UnaryOperator.identity(),
                                    Fixtures.CALCULATOR,
                                    Progress.IGNORED)
                            .orElseThrow());
            assertThat(sweep.curves())
                    .hasSize(4)
                    .allSatisfy(curve -> assertThat(curve.outcomes()).hasSize(POINTS));
        }
        Benchmark.report(
                "200-point sweep of four years, baseline and three scenarios", "%.0f ms", timings.medianMillis());
    }

    static void cheapest() throws Exception {
        for (String version : List.of("gsp-2018", "gsp-2023")) {
            Random random = new Random(1);
            Timings timings = new Timings();
            for (int run = 0; run < WARM_UP + RUNS; run++) {
                Item need = monthlyProfile(version, random);
                Outcome outcome = (run < WARM_UP ? new Timings() : timings)
                        .time(() -> Fixtures.CALCULATOR.settle(need).outcome());
                assertThat(outcome.net().zloty()).isPositive();
            }
            Benchmark.report(
                    "Cheapest booking for a year's monthly profile, " + version,
                    "%.0f ms, slowest %.0f ms",
                    timings.medianMillis(),
                    timings.percentileMillis(100));
            winterSupply(version);
        }
    }

    /** An index that rises by 12 m³ every hour for five years. The time should grow in step with the rows. */
    static void meterIndex(Path scratch) throws Exception {
        int hours = 1826 * 24;
        Instant start = Instant.parse("2020-01-01T05:00:00Z");
        String rows = IntStream.rangeClosed(0, hours)
                .mapToObj(hour -> start.plus(hour, ChronoUnit.HOURS) + ";" + (1_000_000 + 12 * hour))
                .collect(Collectors.joining("\n"));
        Path file = Tables.write(scratch, "Time;Meter index [m3]\n" + rows);
        Timings timings = new Timings();
        for (int run = 0; run < WARM_UP + RUNS; run++) {
            SeriesImportState series =
                    (run < WARM_UP ? new Timings() : timings).time(() -> Tables.series(file, ImportAnswers.NONE));
            assertThat(series.total()).contains(BigDecimal.valueOf(12L * hours));
        }
        Benchmark.report("Five years of hourly meter index readings, from CSV", "%.0f ms", timings.medianMillis());
    }

    /** 50 GWh, with 60 MWh/h from December to February: the rule alone, and all that the Need tab lists. */
    private static void winterSupply(String version) throws Exception {
        Item need = Fixtures.item("""
                'rule': 'storage.cheapest', 'tariff': '%s', 'firmness': 'firm', 'supply':
                {'volume': 50000, 'withdrawal': 60, 'from': '2027-12-01', 'to': '2028-02-29', 'fillFrom': '2027-04-15'}
                """.formatted(version));
        StorageRequest request = StorageRequest.read(need.inputs(), Fixtures.version(version), Fixtures.LIBRARY);
        Timings cheapest = new Timings();
        Timings alternatives = new Timings();
        for (int run = 0; run < WARM_UP + RUNS; run++) {
            Outcome outcome = (run < WARM_UP ? new Timings() : cheapest)
                    .time(() -> Fixtures.CALCULATOR.settle(need).outcome());
            CheapestMixAndAlternatives found = (run < WARM_UP ? new Timings() : alternatives)
                    .time(() -> CheapestMixAndAlternatives.of(request, Progress.IGNORED));
            assertThat(outcome.net().zloty()).isPositive();
            assertThat(found.shortlist()).hasSize(3);
        }
        Benchmark.report(
                "Cheapest booking for a winter's supply, " + version,
                "%.0f ms, with its alternatives %.0f ms",
                cheapest.medianMillis(),
                alternatives.medianMillis());
    }

    private static Item monthlyProfile(String version, Random random) {
        String needs = DayRange.ofMonths(LocalDate.of(2018, 5, 1), 12).byMonth().stream()
                .map(month -> "{'from': '%s', 'to': '%s', 'volume': %d, 'injection': %d, 'withdrawal': %d}"
                        .formatted(
                                month.from(),
                                month.to(),
                                1000 + random.nextInt(20_000),
                                random.nextInt(10),
                                random.nextInt(30)))
                .collect(Collectors.joining(", "));
        return Fixtures.item("'rule': 'storage.cheapest', 'tariff': '%s', 'firmness': 'firm', 'needs': [%s]"
                .formatted(version, needs));
    }
}
