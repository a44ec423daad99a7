package pl.tariffworkbench.analysis.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.testing.Fixtures;

/** What a scenario and a sweep show before the user has set anything in them. */
class FirstLookTest {

    @Test
    void aRiseOfNothingStillFindsItsFigure() {
        Item item = Fixtures.item(
                Studies.FLEXIBLE_YEAR
                        + ", 'whatIf': {'scenarios': [{'tariff': 'gsp-2023', 'figures': [{'table': 'coefficients', 'column': 'withdrawal', 'percent': 0}]}]}");

        Outcome.Settled scenario = (Outcome.Settled) PricedVariant.allOf(item, Fixtures.CALCULATOR, Progress.IGNORED)
                .get(1)
                .outcome();

        assertThat(scenario.notices())
                .extracting(notice -> notice.message().key())
                .contains("study.override.supposed")
                .doesNotContain("study.override.noFigure");
    }

    @Test
    void theFirstSweepOfAFlexibleBookingIsMostlyAllowed() {
        Sweep sweep = Studies.sweep(Studies.FLEXIBLE_YEAR, "");

        assertThat(sweep.curves().get(0).outcomes())
                .filteredOn(answer -> answer.refusal().isEmpty())
                .hasSizeGreaterThan(sweep.positions().size() / 2);
    }
}
