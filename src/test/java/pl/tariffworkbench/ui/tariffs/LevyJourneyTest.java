package pl.tariffworkbench.ui.tariffs;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.text.Language;

class LevyJourneyTest extends Journey {

    @ParameterizedTest
    @EnumSource(Language.class)
    void aLevyPerMwhIsAddedToAStorageVersionAndSeenOnAQuote(Language language) {
        start(language);
        clickOn("#go-tariffs");
        user.willAnswer("GSP 2027");
        clickOn("#copy-gsp-2018").clickOn("#page-formulas");
        user.willAnswer("Security levy");
        clickOn("#first-charge");

        write("L * V", 0).type(KeyCode.ENTER);
        assertThat(shown("#formula-formula")).isEqualTo("L * Vc");
        assertThat(lookup(".formula-mark.error").queryAll()).hasSize(1);

        clickOn("#add-as-figure");
        fill("#new-title", "Levy rate");
        fill("#new-value", "0,25");
        interact(() -> lookup("#new-unit").<Unit>queryComboBox().setValue(Unit.PLN_PER_MWH));
        clickOn("#structure-confirm");
        assertThat(lookup(".formula-mark").queryAll()).isEmpty();
        // Ten packages of 1 000 MWh, for four months.
        assertThat(shown("#example-summary")).contains(money("10000.00"));
        assertNothingClipped();

        clickOn("#save-version").clickOn("#go-quote").clickOn("GSP 2027");
        clickOn("#step-quantities");
        fill("#packages", "8");
        clickOn("#next");
        assertThat(allShown("#lines")).contains("Security levy", money("2000.00"));
        assertThat(user.problems()).isEmpty();
    }

    private String money(String amount) {
        return Fixtures.plain(workbench.texts().money(new Money(new BigDecimal(amount))));
    }
}
