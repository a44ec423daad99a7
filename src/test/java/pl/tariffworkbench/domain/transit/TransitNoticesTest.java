package pl.tariffworkbench.domain.transit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.testing.Fixtures;

/** What the smaller rules say beside their amounts. */
class TransitNoticesTest {

    private static final String OVERRUN =
            "'rule': 'transit.overrun', 'tariff': 'sgt-2016', 'month': '2016-10', 'capacity': 100, 'peak': 120, ";
    private static final String QUALITY = "'rule': 'transit.quality', 'tariff': 'sgt-2016', 'days': ";
    private static final String ENTRY_GAS = "'rule': 'transit.entry-gas', 'tariff': 'sgt-2016'";

    @Test
    void anOverrunAtTheForwardEntryIsPricedWithAWarning() {
        Outcome.Settled settled = Fixtures.settled(OVERRUN + "'point': 'Kondratki'");

        assertThat(settled.net().zloty()).isPositive();
        assertThat(Fixtures.notices(settled)).anyMatch(notice -> notice.startsWith("Kondratki is the entry"));
    }

    @ParameterizedTest
    @CsvSource({
        "forward,  consent,       4.2.2",
        "forward,  not-notified,  4.1.5a",
        "forward,  force-majeure, 4.1.5b",
        "backhaul, force-majeure, 5.1.7b"
    })
    void aWaiverCitesItsClause(String flow, String waiver, String clause) {
        Outcome.Settled settled =
                Fixtures.settled(OVERRUN + "'point': 'PWP', 'flow': '%s', 'waiver': '%s'".formatted(flow, waiver));

        assertThat(settled.lines()).isEmpty();
        assertThat(settled.notices()).extracting(Notice::clause).containsExactly(clause);
    }

    @Test
    void aLimitAboveTheCapacityIsNoCurtailment() {
        assertThat(Fixtures.refused(OVERRUN + "'point': 'PWP', 'limit': 101").field())
                .isEqualTo("limit");
    }

    @Test
    void theLimitOfHydrogenSulphideIsShownAsAssumedEvenWhereItIsMet() {
        Outcome.Settled settled = Fixtures.settled(
                QUALITY + "[{'date': '2016-05-02', 'quantity': 1000, 'price': 0.07, 'hydrogenSulphide': 7}]");

        assertThat(settled.notices())
                .extracting(Notice::type)
                .containsExactly(Notice.Type.ASSUMPTION, Notice.Type.INFORMATION);
    }

    @Test
    void pointsOutARepeatedDayAndADayWithNoMeasurement() {
        String day = "{'date': '2016-05-02', 'quantity': 1000, 'price': 0.07}";

        assertThat(Fixtures.notices(Fixtures.settled(QUALITY + "[" + day + ", " + day + "]")))
                .anyMatch(notice -> notice.contains("more than once"))
                .anyMatch(notice -> notice.contains("No parameter"));
    }

    @Test
    void entryGasSaysWhichLimitEachValueMetOrBroke() {
        Outcome.Settled settled = Fixtures.settled(ENTRY_GAS + ", 'methane': 91.8, 'netCalorific': 34");

        assertThat(settled.findings().stream()
                        .flatMap(finding -> finding.reasons().stream())
                        .map(Fixtures::english))
                .containsExactly(
                        "Measured 91.8%; it must be at least 92.0%.",
                        "Measured 34 MJ/m³; it must be from 33.076 MJ/m³ to 34.750 MJ/m³.");
    }

    @Test
    void entryGasNeedsAParameter() {
        assertThat(Fixtures.refused(ENTRY_GAS).clause()).isEqualTo("8.1");
    }
}
