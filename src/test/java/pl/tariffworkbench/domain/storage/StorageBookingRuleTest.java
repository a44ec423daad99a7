package pl.tariffworkbench.domain.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.tariffworkbench.testing.Fixtures.english;
import static pl.tariffworkbench.testing.Fixtures.notices;
import static pl.tariffworkbench.testing.Fixtures.refused;
import static pl.tariffworkbench.testing.Fixtures.settled;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Value;

class StorageBookingRuleTest {

    private static final String NOVEMBER =
            "'rule': 'storage.booking', 'term': 'monthly', 'from': '2018-11-01', 'to': '2018-11-30', ";
    private static final String PACKAGES = NOVEMBER + "'tariff': 'gsp-2018', 'group': 'GIM Kawerna 1p', 'packages': 10";

    @Test
    void aPlainBookingHasNoNotices() {
        assertThat(settled(PACKAGES).notices()).isEmpty();
    }

    @Test
    void aGroupIsFoundHoweverItIsSpelt() {
        assertThat(settled(NOVEMBER + "'tariff': 'GSP-2018', 'group': ' mzw 1P', 'packages': 1")
                        .net()
                        .zloty())
                .isEqualTo("4579.50");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'pakages': 1                                                  | pakages                | Did you mean “packages”?
            'volume': 1000                                                | volume                 | does not go with
            'changes': [{'from': '2018-11-11', 'tariff': 'gsp-2023'}]     | changes                | 1 000 MWh in GSP 1/2018 but 200 MWh
            'changes': [{'from': '2018-11-11', 'tariff': 'sgt-2016'}]     | changes[1].tariff      | Choose one of: gsp-2018, gsp-2023
            'changes': [{'from': '2018-11-11'}, {'from': '2018-11-11'}]   | changes[2].from        | Merge the two
            'changes': [{'from': '2018-11-11', 'faktor': 2}]              | changes[1].faktor      | Did you mean “factor”?
            """)
    void aMistakeIsRefusedByName(String more, String field, String advice) {
        Refusal refusal = refused(PACKAGES + ", " + more);

        assertThat(refusal.field()).isEqualTo(field);
        assertThat(english(refusal.message())).contains(advice);
    }

    @Test
    void withNoVersionNamedTheOneInForceApplies() {
        String unnamed =
                "'rule': 'storage.booking', 'group': 'MZW1p', 'term': 'monthly', 'packages': 1, 'from': '2019-03-01', ";

        assertThat(notices(settled(unnamed + "'to': '2019-03-31'")))
                .singleElement()
                .asString()
                .contains("GSP 1/2018 applies");
        assertThat(english(refused(unnamed + "'to': '2019-04-30'").message())).contains("in force on 1 Apr 2019");
    }

    @Test
    void assumedFiguresAndUnknownRangesAreNoticed() {
        Outcome.Settled settled = settled(
                NOVEMBER + "'tariff': 'gsp-2023', 'group': 'MZW1pe', 'volume': 600, 'injection': 50, 'withdrawal': 50");

        assertThat(String.join("\n", notices(settled)))
                .contains(
                        "“Short-term coefficients”: Taken from tariff no. 1/2018", "were not checked", "are not known");
        assertThat(settled.results().byName()).isEmpty();
    }

    @Test
    void anUnknownFigureIsAskedFor() {
        assertThat(english(refused("'rule': 'service-rebate', 'tariff': 'gsp-2023', 'breach': '7.2.1a'")
                        .message()))
                .contains("Average wage", "enter the figure");
    }

    @ParameterizedTest
    @CsvSource({"a, 85.43", "b, 284.77", "c, 427.15", "d, 142.38", "e, 85.43", "f, 17.09"})
    void serviceRebatesAreThePrintedAmounts(String letter, BigDecimal printed) {
        assertThat(settled("'rule': 'service-rebate', 'tariff': 'gsp-2018', 'breach': '7.2.1" + letter + "'")
                        .net()
                        .zloty())
                .isEqualTo(printed.negate());
    }

    @Test
    void aFlexibleBookingHasTheGuaranteeOnlyAtFullWithdrawal() {
        String flexible = NOVEMBER
                + "'tariff': 'gsp-2018', 'group': 'GIM Sanok 2pe', 'volume': 2000, 'injection': 0.62, 'withdrawal': ";

        assertThat(settled(flexible + "1.182").results().find("withdrawalDays")).contains(Value.of(140));
        assertThat(settled(flexible + "1.181").results().find("withdrawalDays")).isEmpty();
    }

    @Test
    void onlyCutsInOppositeDirectionsMayOverlap() {
        // 64 500 × 72 h ÷ 720 h × (27% + 40%) = 4321.50
        assertThat(settled(curtailed(cut("injection", "operator"), cut("withdrawal", "operator")))
                        .net()
                        .zloty())
                .isEqualTo("60178.50");
        assertThat(refused(curtailed(cut("injection", "operator"), cut("both", "operator")))
                        .field())
                .isEqualTo("curtailments[2].start");
    }

    @ParameterizedTest
    @CsvSource({"external, 7.1.4", "interruption, 7.1.5", "calorific, 7.1.6", "ignored, 7.1.7", "shutdown, 7.1.8"})
    void theResultSaysWhyNothingIsDueOrThatAClaimIsNeeded(String cause, String clause) {
        assertThat(settled(curtailed(cut("both", cause))).notices())
                .extracting(Notice::clause)
                .containsExactly(clause);
    }

    private static String curtailed(String... cuts) {
        return PACKAGES + ", 'curtailments': [" + String.join(", ", cuts) + "]";
    }

    private static String cut(String direction, String cause) {
        return "{'start': '2018-11-05T06:00', 'hours': 72, 'percent': 100, 'direction': '%s', 'cause': '%s'}"
                .formatted(direction, cause);
    }
}
