package pl.tariffworkbench.domain.network;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.tariffworkbench.domain.network.NetworkItems.settled;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.testing.Fixtures;

class ChargesTest {

    @Test
    void daysWithNoChargeSayWhy() {
        Outcome.Settled outcome = settled("deviation", """
                'price': 0.12, 'calorific': 11, 'days': [
                  {'date': '2013-05-07', 'nominated': 100, 'taken': 110},
                  {'date': '2013-05-06', 'nominated': 100, 'taken': 90},
                  {'date': '2013-05-09', 'nominated': 100, 'taken': 0, 'operatorFault': true},
                  {'date': '2013-05-09', 'nominated': 0, 'taken': 0}]""");

        assertThat(outcome.lines()).isEmpty();
        assertThat(Fixtures.notices(outcome))
                .contains(
                        "No charge, as the gas taken was within the tolerance: 6 May 2013 – 7 May 2013; 9 May 2013.",
                        "No charge, as the operator caused the deviation: 9 May 2013.")
                .anyMatch(notice -> notice.startsWith("Given in more than one row: 9 May 2013."));
    }

    @Test
    void aCalorificValueInTheOtherUnitIsPointedOut() {
        Outcome.Settled deviation = settled(
                "deviation",
                "'price': 0.12, 'calorific': 39.5, 'days': [{'date': '2013-05-07', 'nominated': 0, 'taken': 1}]");

        assertThat(Fixtures.notices(deviation)).anyMatch(notice -> notice.contains("divide it by 3.6"));
        assertThat(Fixtures.notices(quality("entry", "'calorific': 11.1")))
                .anyMatch(notice -> notice.contains("multiply it by 3.6"));
        assertThat(Fixtures.notices(quality("entry", "'calorific': 33"))).noneMatch(notice -> notice.contains("3.6"));
    }

    @Test
    void theIllegibleMultiplierAtExitIsFlaggedOnlyWhereItIsUsed() {
        assertThat(Fixtures.notices(quality("exit", "'calorific': 34")))
                .anyMatch(notice -> notice.contains("illegible"));
        assertThat(Fixtures.notices(quality("exit", "'calorific': 34.01")))
                .noneMatch(notice -> notice.contains("illegible"));
        assertThat(Fixtures.notices(quality("entry", "'calorific': 34")))
                .noneMatch(notice -> notice.contains("illegible"));
    }

    @Property(seed = "7", tries = 60)
    void aRebateAtExitMirrorsTheChargeAtEntry(
            @ForAll @IntRange(max = 80) int sulphur,
            @ForAll @IntRange(min = -20, max = 20) int dewPoint,
            @ForAll @IntRange(min = 30, max = 42) int calorific,
            @ForAll boolean notified) {
        String measured = "'sulphur': %d, 'dewPoint': %d, 'calorific': %d, 'notified': %b"
                .formatted(sulphur, dewPoint, calorific, notified);

        assertThat(quality("entry", measured).net().zloty())
                .isNotNegative()
                .isEqualByComparingTo(quality("exit", measured).net().negate().zloty());
    }

    @Property(seed = "8", tries = 60)
    void takingTooMuchCostsTheSameAsTakingTooLittle(@ForAll @IntRange(max = 10_000) int miss) {
        assertThat(deviation(10_000 + miss)).isNotNegative().isEqualByComparingTo(deviation(10_000 - miss));
    }

    private static BigDecimal deviation(int taken) {
        String day = "{'date': '2013-05-07', 'nominated': 10000, 'taken': " + taken + "}";
        return settled("deviation", "'price': 0.1187, 'calorific': 11.1, 'days': [" + day + "]")
                .net()
                .zloty();
    }

    private static Outcome.Settled quality(String side, String measured) {
        return settled(
                "quality",
                "'side': '%s', 'price': 0.1187, 'days': [{'date': '2013-06-03', 'quantity': 90001, %s}]"
                        .formatted(side, measured));
    }
}
