package pl.tariffworkbench.ui.start;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.state.ScreenId;

class StartJourneyTest extends Journey {

    @Test
    void eachSampleOpensWhereItIsBestSeenWithNothingRefused() {
        start(Language.POLISH);
        for (ShippedSampleCase sample : ShippedSampleCase.values()) {
            clickOn("#go-start").clickOn("#sample-" + sample.code());

            assertThat(workbench.screen().get()).isEqualTo(sample.screen());
            assertThat(shown("#case-title")).isEqualTo(workbench.texts().of(sample.title()));
            assertThat(workbench.calculator().settle(workbench.openCase().get()))
                    .isNotEmpty()
                    .allMatch(settlement -> settlement.outcome() instanceof Outcome.Settled)
                    .filteredOn(settlement -> !settlement.isAsExpected())
                    .hasSize(sample == ShippedSampleCase.INVOICES ? 2 : 0);
        }

        clickOn("#go-start").clickOn("#journey-compare");
        assertThat(workbench.screen().get()).isEqualTo(ScreenId.COMPARE);
        clickOn("#go-start").clickOn("#journey-tariffs");
        assertThat(workbench.screen().get()).isEqualTo(ScreenId.TARIFFS);
    }
}
