package pl.tariffworkbench.analysis.cheapest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.testing.Fixtures;

class UncheckedRangesTest {

    @ParameterizedTest
    @CsvSource({"gsp-2018, false", "gsp-2023, true"})
    void aPriceThatRestsOnUnknownRangesSaysSo(String version, boolean warned) {
        Outcome.Settled settled = Fixtures.settled("'rule': 'storage.cheapest', 'tariff': '" + version
                + "', 'firmness': 'firm', 'needs': [{'from': '2018-07-01', 'to': '2018-07-31', 'volume': 2000}]");

        assertThat(Fixtures.notices(settled).stream()
                        .anyMatch(notice -> notice.contains("may not sell these proportions")))
                .isEqualTo(warned);
    }
}
