package pl.tariffworkbench.domain.transit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.testing.Fixtures;

class TransitBookingRuleTest {

    private static final String RULE = "'rule': 'transit.capacity', 'tariff': 'sgt-2016', 'point': 'Mallnow', ";
    private static final String JUNE =
            RULE + "'product': 'month', 'from': '2016-06-01', 'to': '2016-06-30', 'capacity': 400000";
    private static final String INTERRUPTIBLE_JUNE = JUNE + ", 'firmness': 'interruptible'";

    @ParameterizedTest
    @CsvSource({
        "long,    2016-12-31, forward,  firm,          4.2.1, 4.2.3",
        "long,    2016-12-31, forward,  interruptible, 4.3.3, 4.3.7",
        "month,   2016-01-31, forward,  firm,          4.4.3, 4.4.6",
        "day,     2016-01-02, forward,  interruptible, 4.5.5, 4.5.10",
        "quarter, 2016-03-31, backhaul, firm,          5.2.1, 5.2.3",
        "long,    2016-12-31, virtual,  interruptible, 5.3.6, 5.3.7"
    })
    void citesTheSectionOfItsService(
            String product, String to, String flow, String firmness, String fee, String rebate) {
        Outcome.Settled settled = Fixtures.settled(RULE
                + "'product': '%s', 'from': '2016-01-01', 'to': '%s', 'flow': '%s', 'firmness': '%s', 'capacity': 10"
                        .formatted(product, to, flow, firmness)
                + curtailed(cut("2016-01-01T06:00", 5, "operator", "50")));

        assertThat(settled.lines()).extracting(Line::clause).startsWith(fee, rebate);
    }

    @ParameterizedTest
    @CsvSource({
        "quarter, 2016-02-01, 2016-06-30, kWh/h, from, 4.4.1",
        "quarter, 2016-01-01, 2016-02-29, kWh/h, to,   4.4.1",
        "month,   2016-01-02, 2016-01-31, kWh/h, from, 4.4.1",
        "month,   2016-01-01, 2016-12-31, kWh/h, to,   2.21",
        "long,    2016-01-01, 2016-12-30, kWh/h, to,   2.20",
        "month,   2016-01-01, 2016-01-31, MWh/d, unit, 4.4.3"
    })
    void aRefusalNamesTheFieldAndTheClause(
            String product, String from, String to, String unit, String field, String clause) {
        Refusal refusal = Fixtures.refused(RULE
                + "'product': '%s', 'from': '%s', 'to': '%s', 'unit': '%s', 'capacity': 10"
                        .formatted(product, from, to, unit));

        assertThat(refusal.field()).isEqualTo(field);
        assertThat(refusal.clause()).isEqualTo(clause);
    }

    @Test
    void saysWhereTheFloorMakesAFullStopDearerThanADeepCut() {
        Outcome.Settled stopped =
                Fixtures.settled(INTERRUPTIBLE_JUNE + curtailed(cut("2016-06-01T06:00", 720, "interruption", "100")));
        Outcome.Settled deeplyCut =
                Fixtures.settled(INTERRUPTIBLE_JUNE + curtailed(cut("2016-06-01T06:00", 720, "interruption", "99")));

        assertThat(stopped.net()).isGreaterThan(deeplyCut.net());
        assertThat(Fixtures.notices(stopped)).anyMatch(notice -> notice.contains("floor of 0.05"));
        assertThat(Fixtures.notices(deeplyCut)).noneMatch(notice -> notice.contains("floor"));
    }

    /** 620 ÷ 720 is 0.86111…, which D rounds down, while the rebate's share is not rounded. */
    @Test
    void theRoundingOfDCannotMakeAMonthCostLessThanNothing() {
        Outcome.Settled settled = Fixtures.settled(INTERRUPTIBLE_JUNE
                + curtailed(
                        cut("2016-06-01T06:00", 100, "interruption", "100"),
                        cut("2016-06-05T10:00", 620, "interruption", "99.9999")));

        assertThat(settled.net().zloty()).isZero();
        assertThat(Fixtures.notices(settled)).anyMatch(notice -> notice.contains("limited to the fee"));
    }

    /** An hour costs 0.1552 × 1.3 × 4000 = 807.04 zł. The first ten days lose 180 of their 240 hours, so D is 0.75. */
    @Test
    void aStopIsForgivenAtTheRatesOfItsOwnDays() {
        Outcome.Settled settled = Fixtures.settled(INTERRUPTIBLE_JUNE
                + ", 'changes': [{'from': '2016-06-11', 'factor': 2}]"
                + curtailed(cut("2016-06-01T06:00", 180, "interruption", "100")));

        assertThat(settled.lines())
                .extracting(line -> line.amount().zloty())
                .containsExactly(new BigDecimal("48422.40"), new BigDecimal("774758.40"));
    }

    @Test
    void saysWhyACurtailmentEarnsNothing() {
        Outcome.Settled settled = Fixtures.settled(JUNE
                + curtailed(cut("2016-06-01T06:00", 5, "customer", "50"), cut("2016-06-02T06:00", 5, "operator", "0")));

        assertThat(settled.lines()).hasSize(1);
        assertThat(settled.notices())
                .filteredOn(notice -> notice.type() == Notice.Type.INFORMATION)
                .extracting(Notice::clause)
                .containsExactly("4.1.6", "4.4.6");
    }

    @Test
    void showsTheReadingsThatTheAmountDependsOn() {
        assertThat(readings(JUNE + ", 'flow': 'virtual'")).containsExactly("5.3.3");
        assertThat(readings(RULE + "'product': 'within-day', 'start': '2016-06-01T12:00', 'capacity': 10"))
                .containsExactly("4.4.4, 4.5.6");
        assertThat(
                        readings(
                                RULE
                                        + "'product': 'long', 'from': '2016-01-01', 'to': '2016-12-31', 'unit': 'MWh/y', 'capacity': 10"))
                .containsExactly("2.7");
        assertThat(readings(INTERRUPTIBLE_JUNE + curtailed(cut("2016-06-01T06:00", 5, "external", "100"))))
                .containsExactly("4.1.6", "4.5.5");
    }

    @Test
    void aStartGivenForAMonthIsNotedAndIgnored() {
        Outcome.Settled settled = Fixtures.settled(JUNE + ", 'start': '2016-06-10T12:00'");

        assertThat(settled.net()).isEqualTo(Fixtures.settled(JUNE).net());
        assertThat(Fixtures.notices(settled)).anyMatch(notice -> notice.contains("has no effect"));
    }

    private static List<String> readings(String item) {
        return Fixtures.settled(item).notices().stream()
                .filter(notice ->
                        notice.type() == Notice.Type.READING && !notice.clause().isEmpty())
                .map(Notice::clause)
                .toList();
    }

    private static String curtailed(String... cuts) {
        return ", 'curtailments': [" + String.join(", ", cuts) + "]";
    }

    private static String cut(String start, int hours, String cause, String percent) {
        return "{'start': '%s', 'hours': %d, 'cause': '%s', 'percent': %s}".formatted(start, hours, cause, percent);
    }
}
