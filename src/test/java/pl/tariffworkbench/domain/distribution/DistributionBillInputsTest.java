package pl.tariffworkbench.domain.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.testing.Fixtures;

class DistributionBillInputsTest {

    private static final LocalDate NEW_YEAR = LocalDate.of(2013, 1, 1);
    private static final String HOUSEHOLD = "'group': 'W-3.6'";

    @Provide
    Arbitrary<String> customers() {
        return Arbitraries.of(
                HOUSEHOLD,
                "'group': 'L-1.2', 'meters': 3",
                "'group': 'W-6', 'capacity': 333",
                "'group': 'L-7B', 'capacity': 901, 'term': 'daily'",
                "'group': 'LNG-1', 'capacity': 77");
    }

    @Provide
    Arbitrary<DayRange> periods() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, 330),
                        Arbitraries.integers().between(32, 120))
                .as((start, length) -> DayRange.ofDays(NEW_YEAR.plusDays(start), length));
    }

    @Property(seed = "31", tries = 100)
    void aRebateNeverExceedsItsFee(
            @ForAll("customers") String customer,
            @ForAll("periods") DayRange period,
            @ForAll @IntRange(min = 1, max = 767) int hours,
            @ForAll @IntRange(min = 1, max = 100) int percent,
            @ForAll @IntRange(max = 31) int changeAfter) {
        String cut = "'curtailments': [{'start': '%sT06:00', 'hours': %d, 'percent': %d, 'cause': 'operator'}]"
                .formatted(period.from(), hours, percent);
        List<Line> lines = bill(customer, period, cut, change(period.from().plusDays(changeAfter), "1.3"))
                .lines();

        assertThat(lines)
                .filteredOn(line -> line.componentCode().equals("rebate"))
                .isNotEmpty()
                .allSatisfy(rebate -> {
                    Line fee = lines.stream()
                            .filter(line -> line.componentCode().equals("fixed")
                                    && Objects.equals(line.period(), rebate.period()))
                            .findFirst()
                            .orElseThrow();
                    assertThat(rebate.amount().negate().zloty())
                            .isBetween(BigDecimal.ZERO, fee.amount().zloty());
                });
    }

    @Property(seed = "32", tries = 100)
    void cuttingAtAMonthsEndKeepsTheTotal(@ForAll("customers") String customer, @ForAll("periods") DayRange period) {
        LocalDate end = period.firstMonth().atEndOfMonth();
        BigDecimal first =
                bill(customer, new DayRange(period.from(), end)).net().zloty();
        BigDecimal rest =
                bill(customer, new DayRange(end.plusDays(1), period.to())).net().zloty();

        assertThat(first.add(rest)).isEqualTo(bill(customer, period).net().zloty());
    }

    @Property(seed = "33", tries = 100)
    void aFactorOfOneMovesTheTotalByRoundingOnly(
            @ForAll("customers") String customer,
            @ForAll("periods") DayRange period,
            @ForAll @IntRange(max = 31) int after) {
        Outcome.Settled plain = bill(customer, period);
        Outcome.Settled changed = bill(customer, period, change(period.from().plusDays(after), "1"));

        assertThat(exactTotal(changed)).isEqualTo(exactTotal(plain));
        assertThat(changed.net().zloty()).isCloseTo(plain.net().zloty(), within(new BigDecimal("0.03")));
    }

    @ParameterizedTest
    @CsvSource({"W-6,customer,4.3.12", "W-6,ignored,6.2", "LNG-1,customer,13.3.9", "LNG-1,ignored,15.2"})
    void saysWhyNoRebateIsDue(String group, String cause, String clause) {
        Outcome.Settled bill = bill(
                "'group': '" + group + "', 'capacity': 100",
                DayRange.ofMonths(NEW_YEAR, 1),
                "'curtailments': [{'start': '2013-01-05T06:00', 'hours': 9, 'percent': 50, 'cause': '" + cause + "'}]");

        assertThat(bill.lines()).hasSize(3);
        assertThat(bill.notices()).extracting(Notice::clause).contains(clause);
    }

    @Test
    void onlyAnEarlyEndRestsOnAReading() {
        Notice earlyEnd = Notice.reading("4.3.9", Message.of("distribution.reading.earlyEnd"));

        assertThat(bill(HOUSEHOLD, DayRange.ofDays(NEW_YEAR, 10)).notices()).contains(earlyEnd);
        assertThat(bill(HOUSEHOLD, DayRange.ofDays(NEW_YEAR.plusDays(21), 10)).notices())
                .doesNotContain(earlyEnd);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'2013-01': 1}|There is none for February 2013",
                "{'2013-01': 1, '2013-02': 1, '2014-02': 1}|February 2014 is outside the period"
            })
    void quantitiesMustMatchTheMonths(String quantities, String problem) {
        Refusal refusal = Fixtures.refused("'rule': 'distribution.supply', " + HOUSEHOLD
                + ", 'from': '2013-01-01', 'to': '2013-02-28', 'tariff': 'wsg-2013', 'quantities': " + quantities);

        assertThat(Fixtures.english(refusal.message())).contains(problem);
    }

    private static String change(LocalDate from, String factor) {
        return "'changes': [{'from': '%s', 'factor': %s}]".formatted(from, factor);
    }

    private static Rational exactTotal(Outcome.Settled bill) {
        return bill.lines().stream().map(line -> line.working().value()).reduce(Rational.ZERO, Rational::plus);
    }

    private static Outcome.Settled bill(String customer, DayRange period, String... more) {
        String quantities = period.byMonth().stream()
                .map(month -> "'%s': %d"
                        .formatted(month.firstMonth(), 137 * month.from().getMonthValue()))
                .collect(Collectors.joining(", "));
        String fields =
                "'rule': 'distribution.supply', 'tariff': 'wsg-2013', %s, 'from': '%s', 'to': '%s', 'quantities': {%s}"
                        .formatted(customer, period.from(), period.to(), quantities);
        return Fixtures.settled(
                Stream.concat(Stream.of(fields), Stream.of(more)).collect(Collectors.joining(", ")));
    }
}
