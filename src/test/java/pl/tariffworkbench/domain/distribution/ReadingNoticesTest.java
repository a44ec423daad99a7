package pl.tariffworkbench.domain.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.testing.Fixtures;

class ReadingNoticesTest {

    @ParameterizedTest
    @CsvSource({"Ls, 25, 93.01, true", "Ls, 24, 93.01, false", "Lw, 26, 114.05, false", "E, 10, 93.01, false"})
    void onlyNitrogenRichGasAtTheLimitDependsOnAReading(String gas, int capacity, BigDecimal fee, boolean noted) {
        Outcome.Settled settled = Fixtures.settled(
                "'rule': 'distribution.illegal-use', 'tariff': 'wsg-2013', 'gas': '%s', 'capacity': %d, 'price': 1, 'appliances': {'cooker': 1}, 'actions': [{'action': 'seals'}]"
                        .formatted(gas, capacity));

        assertThat(settled.lines().get(1).amount().zloty()).isEqualByComparingTo(fee);
        assertThat(mentions(settled, "both the lower and the higher fees")).isEqualTo(noted);
    }

    @ParameterizedTest
    @CsvSource({"ignored-curtailment, true", "third-party, false"})
    void consentWaivesAnIgnoredCurtailmentOnlyByAReading(String kind, boolean noted) {
        Outcome.Settled settled = Fixtures.settled(
                "'rule': 'distribution.overrun', 'tariff': 'wsg-2013', 'group': 'W-5', 'month': '2013-03', 'capacity': 40, 'peak': 50, 'limit': 10, 'hours': 5, 'waiver': 'consent', 'kind': '%s'"
                        .formatted(kind));

        assertThat(settled.lines()).isEmpty();
        assertThat(mentions(settled, "does not mention consent")).isEqualTo(noted);
    }

    private static boolean mentions(Outcome.Settled settled, String words) {
        return settled.notices().stream()
                .anyMatch(notice -> Fixtures.english(notice.message()).contains(words));
    }
}
