package pl.tariffworkbench.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.testing.ClippedText;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.state.ScreenId;

class HelpJourneyTest extends Journey {

    @Test
    void f1OpensHelpForTheScreenInViewInTheUsersLanguage() {
        start(Language.POLISH);
        clickOn("#go-case").type(KeyCode.F1);

        assertThat(shown("#help-title")).isEqualTo("Sprawa");
        assertThat(allShown("#help-page")).contains("Sprawdź fakturę");
        interact(() -> assertThat(ClippedText.in(lookup("#help-page").query().getScene()))
                .isEmpty());

        interact(() -> workbench.preferences().change(settings -> settings.withLanguage(Language.ENGLISH)));
        assertThat(allShown("#help-page")).contains("Check an invoice");

        interact(() -> workbench.screen().set(ScreenId.LEARN));
        interact(lookup("#help").queryButton()::fire);
        assertThat(shown("#help-title")).isEqualTo("Learn");

        type(KeyCode.ESCAPE);
        assertThat(lookup("#help-page").tryQuery()).isEmpty();
    }
}
