package pl.tariffworkbench.ui.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.text.Language;

class PartySharesJourneyTest extends Journey {

    @Test
    void sharesAreCopiedAsPlainNumbersUnderTheirUnits() {
        Item split = Fixtures.item(
                "'rule': 'network.split', 'tariff': 'cmc-2013', 'quantity': 3000, 'weights': {'A': 1, 'B': 2}");
        start(Language.ENGLISH);
        interact(() -> workbench.openCase().replace(Case.EMPTY.withItems(List.of(split)), Optional.empty()));
        clickOn("#go-what-if");
        waitForJobs();

        clickOn("#shares");
        push(KeyCode.SHORTCUT, KeyCode.C);

        assertThat(user.paste().orElseThrow().lines())
                .containsExactly("Party\tWeight\tAllocated m³", "A\t1\t1000", "B\t2\t2000", "Total\t3\t3000");
    }
}
