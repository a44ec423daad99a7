package pl.tariffworkbench.domain.distribution;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;

/** The printed tables hang together, which a mistyped figure would break. */
class DistributionTariffTest {

    private final DistributionTariff tariff = DistributionTariff.of(Fixtures.version("wsg-2013"));

    @Test
    void eachConnectionBandStartsAtTheFeeWhereTheLastEnded() {
        List<ConnectionFeeBand> bands = tariff.connectionBands();

        assertThat(bands).hasSize(7);
        for (int i = 1; i < bands.size(); i++) {
            Figure end = requireNonNull(bands.get(i - 1).capacity().upTo());
            assertThat(requireNonNull(bands.get(i).capacity().above()).value()).isEqualTo(end.value());
            assertThat(bands.get(i).lumpSum(end).value())
                    .isEqualTo(bands.get(i - 1).lumpSum(end).value());
        }
    }

    @Test
    void smallGroupsEndAtTheSmallLimit() {
        assertThat(tariff.groups().stream().filter(DistributionGroup::isSmall))
                .hasSize(14)
                .allSatisfy(group -> assertThat(requireNonNull(tariff.band(group, GroupCriterion.CAPACITY)
                                        .upTo())
                                .value())
                        .isEqualTo(tariff.smallLimit(group.gas()).value()));
    }

    @ParameterizedTest
    @CsvSource({
        "7.1a,-12.02",
        "7.1b,-24.03",
        "7.1c,-120.16",
        "7.1d,-12.02",
        "16.1a,-12.02",
        "16.1b,-24.03",
        "16.1c,-12.02"
    })
    void fractionsOfTheWageGiveThePrintedRebates(String breach, String printed) {
        assertThat(Fixtures.settled("'rule': 'service-rebate', 'tariff': 'wsg-2013', 'breach': '" + breach + "'")
                        .net()
                        .zloty())
                .isEqualByComparingTo(printed);
    }

    /** The rows of table 3.10: the present group, the new annual quantity, and the new group. */
    @ParameterizedTest
    @CsvSource({
        "W-2.1,300,W-1.1", "W-3.6,300,W-1.1", "W-3.9,300,W-1.1", "W-4,300,W-1.1", "W-2.2,300,W-1.2",
        "W-1.1,301,W-2.1", "W-3.6,301,W-2.1", "W-3.9,301,W-2.1", "W-4,301,W-2.1", "W-1.2,301,W-2.2",
        "W-1.1,1201,W-3.6", "W-1.2,1201,W-3.6", "W-2.1,1201,W-3.6", "W-2.2,1201,W-3.6", "W-4,8000,W-3.6"
    })
    void readingsAYearGiveThePrintedMoves(String current, int annual, String expected) {
        Outcome.Settled settled = Fixtures.settled("'rule': 'distribution.group', 'tariff': 'wsg-2013', 'gas': 'E',"
                + " 'pressure': 0.002, 'capacity': 6, 'annual': " + annual + ", 'current': '" + current + "'");

        assertThat(settled.results().find("group")).contains(Value.of(expected));
    }
}
