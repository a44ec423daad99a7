package pl.tariffworkbench.domain.network;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.tariffworkbench.domain.network.NetworkItems.each;
import static pl.tariffworkbench.domain.network.NetworkItems.numbers;
import static pl.tariffworkbench.domain.network.NetworkItems.result;
import static pl.tariffworkbench.domain.network.NetworkItems.settled;
import static pl.tariffworkbench.domain.network.NetworkItems.sum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Value;

class SharesPropertiesTest {

    /** Small weights make ties common, and the sizes lie on both sides of the limit for ranking by formula. */
    @Property(seed = "1", tries = 80)
    void aSplitHandsOutByLargestRemainderWithTiesToTheFirst(
            @ForAll @IntRange(max = 100_000) int quantity,
            @ForAll @Size(min = 1, max = 24) List<@IntRange(min = 1, max = 9) Integer> weights) {
        List<Long> shares = numbers(result(
                settled(
                        "split",
                        "'quantity': %d, 'weights': {%s}"
                                .formatted(quantity, each(weights.size(), i -> "'p" + i + "': " + weights.get(i)))),
                "shares"));

        long all = sum(weights);
        List<Long> expected = new ArrayList<>(
                weights.stream().map(weight -> (long) quantity * weight / all).toList());
        IntStream.range(0, weights.size())
                .boxed()
                .sorted(Comparator.comparingLong(i -> -((long) quantity * weights.get(i) % all)))
                .limit(quantity - sum(expected))
                .forEachOrdered(i -> expected.set(i, expected.get(i) + 1));
        assertThat(shares).isEqualTo(expected);
        assertThat(sum(shares)).isEqualTo(quantity);
    }

    /** The bits of a shipper's mask say which of the three points it uses. */
    @Property(seed = "2", tries = 80)
    void atEachEntryPointSharesAndDifferenceMakeTheMeasurement(
            @ForAll @Size(3) List<@IntRange(max = 50_000) Integer> measured,
            @ForAll @Size(4) List<@IntRange(max = 50_000) Integer> exits,
            @ForAll @Size(4) List<@IntRange(max = 7) Integer> masks) {
        IntFunction<List<String>> pointsOf = shipper -> IntStream.range(0, 3)
                .filter(point -> ((masks.get(shipper) >> point) & 1) == 1)
                .mapToObj(point -> "'p" + point + "'")
                .toList();
        Outcome.Settled outcome = settled(
                "entry-allocation",
                "'points': {%s}, 'shippers': [%s]"
                        .formatted(
                                each(3, i -> "'p" + i + "': " + measured.get(i)),
                                each(
                                        4,
                                        i -> "{'name': 's%d', 'exits': %d, 'points': %s}"
                                                .formatted(i, exits.get(i), pointsOf.apply(i)))));

        List<Long> differences = numbers(result(outcome, "difference"));
        for (int point = 0; point < 3; point++) {
            List<Long> shares = numbers(((Value.Entries) result(outcome, "shares"))
                    .find("p" + point)
                    .orElseThrow());
            assertThat(shares).allMatch(share -> share >= 0);
            assertThat(sum(shares) + differences.get(point))
                    .isEqualTo(measured.get(point).longValue());
        }
    }

    @Property(seed = "3", tries = 60)
    void aDailyAllocationAddsUpAndLeavesEachShipperItsOwnPoints(
            @ForAll @IntRange(max = 90_000) int rest,
            @ForAll @Size(3) List<@IntRange(max = 9_000) Integer> metered,
            @ForAll @Size(3) List<@IntRange(min = 1, max = 5_000) Integer> customers) {
        long inflow = sum(metered) + rest;
        List<Long> shares = numbers(result(
                settled(
                        "daily-allocation",
                        "'inflow': %d, 'calorific': 11, 'averages': {'W-1': 0.7}, 'metered': [%s], 'customers': [%s]"
                                .formatted(
                                        inflow,
                                        each(
                                                3,
                                                i -> "{'shipper': 's%d', 'group': 'W-5', 'quantity': %d}"
                                                        .formatted(i, metered.get(i))),
                                        each(
                                                3,
                                                i -> "{'shipper': 's%d', 'group': 'W-1', 'count': %d}"
                                                        .formatted(i, customers.get(i))))),
                "m3"));

        assertThat(sum(shares)).isEqualTo(inflow);
        assertThat(shares)
                .zipSatisfy(metered, (share, own) -> assertThat(share).isGreaterThanOrEqualTo(own.longValue()));
    }

    @Property(seed = "4", tries = 80)
    void aReductionUsesWhatIsAvailableAndServesSurerLevelsFirst(
            @ForAll @IntRange(max = 3_000) int available,
            @ForAll @Size(5) List<@IntRange(max = 900) Integer> nominated,
            @ForAll @Size(5) List<@IntRange(min = 1, max = 3) Integer> levels) {
        List<Long> shares = numbers(result(
                settled(
                        "reduction",
                        "'available': %d, 'nominations': [%s]"
                                .formatted(
                                        available,
                                        each(
                                                5,
                                                i -> "{'shipper': 's%d', 'level': %d, 'quantity': %d}"
                                                        .formatted(i, levels.get(i), nominated.get(i))))),
                "shares"));

        assertThat(sum(shares)).isEqualTo(Math.min(available, sum(nominated)));
        for (int one = 0; one < 5; one++) {
            assertThat(shares.get(one)).isBetween(0L, nominated.get(one).longValue());
            for (int other = 0; other < 5; other++) {
                if (levels.get(other) > levels.get(one) && shares.get(one) < nominated.get(one)) {
                    assertThat(shares.get(other)).isZero();
                }
            }
        }
    }

    @Property(seed = "5", tries = 40)
    void supplyLevelsFallFromTheCapacityToTheMinimum(
            @ForAll @IntRange(max = 400) int minimum,
            @ForAll @IntRange(min = 3_600_000, max = 8_000_000) int quantity) {
        Outcome.Settled outcome = settled(
                "supply-levels",
                "'capacity': 1000, 'year': 2014, 'quantity': %d, 'minimum': %d".formatted(quantity, minimum));

        assertThat(numbers(result(outcome, "hourly")))
                .hasSize(10)
                .startsWith(1000L)
                .endsWith((long) minimum)
                .isSortedAccordingTo(Comparator.reverseOrder());
    }
}
