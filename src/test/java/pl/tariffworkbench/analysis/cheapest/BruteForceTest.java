package pl.tariffworkbench.analysis.cheapest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;

/** The search against plain enumeration, which asks the engine what is allowed and what it costs. */
class BruteForceTest {
    /** The search minimises the price before each line is rounded. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.05");

    private static final StorageTariff TARIFF = StorageTariff.of(Fixtures.version("gsp-2018"));
    private static final DayRange NOVEMBER = DayRange.of(YearMonth.of(2018, 11));

    private record Contract(DayRange days, BigDecimal price) {}

    @Property(seed = "6", tries = 30)
    void everyMixOfFormsForOneMonth(
            @ForAll @IntRange(min = 0, max = 3) int units,
            @ForAll @IntRange(min = 0, max = 1500) int injection,
            @ForAll @IntRange(min = 1, max = 4000) int withdrawal,
            @ForAll boolean atSanok) {
        StorageCapacities need = new StorageCapacities(
                BigDecimal.valueOf(1000L * units), BigDecimal.valueOf(injection, 3), BigDecimal.valueOf(withdrawal, 3));
        String prefix = atSanok ? "GIM Sanok 1" : "MZW1";
        List<BigDecimal> prices = new ArrayList<>();
        for (int packages = 0; packages <= 5; packages++) {
            for (int flexible = 0; flexible <= 5; flexible++) {
                prices.add(priceOfMix(prefix, packages, flexible, need));
            }
        }

        assertFinds(
                Collections.min(prices),
                TARIFF.group(prefix + "p").facility(),
                Needs.row(NOVEMBER, need.volume(), need.injection(), need.withdrawal()));
    }

    /** Too little withdrawal for a bundle to pay, around the turn of September, where the coefficient changes. */
    @Property(seed = "6", tries = 20)
    void everyMixOfTermsForARaggedNeed(
            @ForAll @IntRange(min = 15, max = 30) int firstDay,
            @ForAll @Size(min = 1, max = 6) List<@IntRange(min = 0, max = 2) Integer> levels) {
        List<Integer> byDay = Stream.concat(
                        Stream.of(1), levels.stream().flatMap(level -> Stream.of(level, level, level)))
                .toList();
        DayRange span = DayRange.ofDays(LocalDate.of(2018, 9, firstDay), byDay.size());
        List<DayRange> days = span.inBlocksOf(1);
        List<BigDecimal> daily =
                days.stream().map(day -> tenth("daily", day).price()).toList();
        List<Contract> contracts = new ArrayList<>();
        span.byMonth().forEach(part -> contracts.add(tenth("monthly", DayRange.of(part.firstMonth()))));
        for (int length = 7; length <= 21; length += 7) {
            for (int offset = 1 - length; offset < span.length(); offset++) {
                contracts.add(tenth("weekly", DayRange.ofDays(span.from().plusDays(offset), length)));
            }
        }

        assertFinds(
                cheapest(contracts, 4, byDay, days, daily, BigDecimal.ZERO, new BigDecimal("1e9")),
                "PMG Wierzchowice",
                IntStream.range(0, days.size())
                        .mapToObj(day -> Needs.row(days.get(day), 0, 0, BigDecimal.valueOf(byDay.get(day), 1)))
                        .collect(Collectors.joining(",")));
    }

    @Property(seed = "6", tries = 8)
    void anyMonthlyProfileIsCovered(@ForAll long seed, @ForAll boolean firm) {
        Random random = new Random(seed);
        String rows = DayRange.ofMonths(LocalDate.of(2018, 5, 1), 12).byMonth().stream()
                .map(month -> Needs.row(
                        month, random.nextInt(30_000), BigDecimal.valueOf(random.nextInt(1200), 2), random.nextInt(30)))
                .collect(Collectors.joining(","));

        Outcome.Settled settled =
                Needs.covered("gsp-2018", "'firmness': '" + (firm ? "firm" : "interruptible") + "'", rows);

        assertThat(Needs.bookings(settled)).anyMatch(booking -> booking.contains(" long "));
    }

    private static void assertFinds(BigDecimal cheapest, String facility, String rows) {
        Outcome.Settled settled = Needs.covered("gsp-2018", "'firmness': 'firm', 'facility': '" + facility + "'", rows);

        assertThat(settled.net().zloty()).isCloseTo(cheapest, within(ROUNDING));
        assertThat(settled.results().find("proven")).contains(Value.of(true));
    }

    /** Every choice of up to so many more contracts, with daily service for what they leave. */
    private static BigDecimal cheapest(
            List<Contract> contracts,
            int more,
            List<Integer> left,
            List<DayRange> days,
            List<BigDecimal> daily,
            BigDecimal paid,
            BigDecimal best) {
        BigDecimal byTheDay = IntStream.range(0, days.size())
                .mapToObj(day -> daily.get(day).multiply(BigDecimal.valueOf(Math.max(0, left.get(day)))))
                .reduce(paid, BigDecimal::add);
        BigDecimal least = best.min(byTheDay);
        for (int i = 0; more > 0 && i < contracts.size(); i++) {
            Contract contract = contracts.get(i);
            if (paid.add(contract.price).compareTo(least) < 0) {
                List<Integer> rest = IntStream.range(0, days.size())
                        .mapToObj(day -> left.get(day)
                                - (contract.days.contains(days.get(day).from()) ? 1 : 0))
                        .toList();
                least = cheapest(
                        contracts.subList(i, contracts.size()),
                        more - 1,
                        rest,
                        days,
                        daily,
                        paid.add(contract.price),
                        least);
            }
        }
        return least;
    }

    /** A contract for 0.1 MWh/h of withdrawal, at its price before rounding. */
    private static Contract tenth(String term, DayRange days) {
        Outcome.Settled settled = booking("MZW1r", term, days, "'withdrawal': 0.1");
        return new Contract(
                days,
                Term.sum(settled.lines().stream().map(Line::working).toList())
                        .value()
                        .round(6));
    }

    /** Flexible capacity is half the price of unbundled, so it is taken as far as it is needed and allowed. */
    private static BigDecimal priceOfMix(String prefix, int packages, int units, StorageCapacities need) {
        BigDecimal price = BigDecimal.ZERO;
        StorageCapacities afterPackages = StorageCapacities.of(kind -> need.get(kind)
                .subtract(TARIFF.packageContent(TARIFF.group(prefix + "p"), kind)
                        .orElseThrow()
                        .number()
                        .multiply(BigDecimal.valueOf(packages))));
        if (packages > 0) {
            price = price.add(booking(prefix + "p", "monthly", NOVEMBER, "'packages': " + packages)
                    .net()
                    .zloty());
        }
        Term volume = Term.constant(1000L * units);
        StorageCapacities flexible = StorageCapacities.of(kind -> TARIFF.flexibleRange(
                        TARIFF.group(prefix + "pe"), kind, volume)
                .map(range ->
                        Rational.of(afterPackages.get(kind)).max(range.least()).min(range.most()))
                .orElse(volume.value())
                .round(3));
        StorageCapacities unbundled = StorageCapacities.of(
                kind -> afterPackages.get(kind).subtract(flexible.get(kind)).max(BigDecimal.ZERO));
        return price.add(priceOf(prefix + "pe", flexible)).add(priceOf(prefix + "r", unbundled));
    }

    private static BigDecimal priceOf(String group, StorageCapacities booked) {
        String quantities = "'volume': %s, 'injection': %s, 'withdrawal': %s"
                .formatted(booked.volume(), booked.injection(), booked.withdrawal());
        return booked.isNone()
                ? BigDecimal.ZERO
                : booking(group, "monthly", NOVEMBER, quantities).net().zloty();
    }

    private static Outcome.Settled booking(String group, String term, DayRange days, String quantities) {
        Item item = Fixtures.item(
                "'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': '%s', 'term': '%s', 'from': '%s', 'to': '%s', %s"
                        .formatted(group, term, days.from(), days.to(), quantities));
        return (Outcome.Settled) Fixtures.CALCULATOR.settle(item).outcome();
    }
}
