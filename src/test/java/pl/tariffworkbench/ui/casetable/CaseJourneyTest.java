package pl.tariffworkbench.ui.casetable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.summary.SummarisedItem;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.state.ScreenId;

class CaseJourneyTest extends Journey {

    @BeforeEach
    void openTheCase() {
        start(Language.ENGLISH);
        interact(() -> workbench.openCase().replace(SampleCase.CASE, Optional.empty()));
        clickOn("#go-case");
    }

    @Test
    void analystTidiesTheCase() {
        assertThat(shown("#case-net")).isEqualTo("83 850.00 zł");
        assertThat(allShown("#items")).contains("Refused", "1.5 is not whole");

        clickOn("#show-refused").clickOn("Bad").push(KeyCode.DELETE);
        assertThat(workbench.openCase().get().items()).hasSize(3);
        clickOn("#undo-item");
        assertThat(shown("#item-count")).startsWith("1 of 4");

        clickOn("#add-item").write("true-up", 0).push(KeyCode.ENTER);
        assertThat(workbench.screen().get()).isEqualTo(ScreenId.WHAT_IF);
        clickOn("#go-case");
        assertThat(shown("#case-net")).isEqualTo("83 730.00 zł");

        clickOn("#column-net").clickOn("#column-net");
        assertThat(lookup("#items").<SummarisedItem>queryTableView().getItems())
                .extracting(entry -> entry.item().id())
                .containsExactly("FV 10", "FV 11", "FV 9", "Bad", "5");

        clickOn("FV 9").clickOn("#edit-in-wizard");
        assertThat(workbench.screen().get()).isEqualTo(ScreenId.QUOTE);
        assertThat(workbench.openCase().selected().get()).isOne();

        clickOn("#go-case").clickOn("#page-totals").clickOn("#by-group").clickOn("#copy-totals");
        assertThat(Fixtures.plain(user.paste().orElseThrow())).contains("GIM Kawerna 1p\t3\t83 850.00");

        clickOn("#page-items").clickOn("FV 9").push(KeyCode.SHORTCUT, KeyCode.A).push(KeyCode.DELETE);
        assertThat(allShown("#items")).contains("The case has no items");
    }

    @Test
    void analystSelectsRowsAsInASpreadsheet() {
        assertThat(stage().getScene().getFocusOwner().getId()).isEqualTo("items");
        push(KeyCode.SHIFT, KeyCode.END);
        assertThat(shown("#item-count")).isEqualTo("4 of 4 selected, 83 850.00 zł net");

        press(KeyCode.SHORTCUT).clickOn("FV 9").release(KeyCode.SHORTCUT);
        assertThat(shown("#item-count")).isEqualTo("3 of 4 selected, 77 400.00 zł net");

        press(KeyCode.SHIFT).clickOn("Bad").release(KeyCode.SHIFT).push(KeyCode.DELETE);
        assertThat(workbench.openCase().get().items()).extracting(Item::id).containsExactly("FV 10", "FV 11");

        push(KeyCode.SHORTCUT, KeyCode.PAGE_UP).write("64500\n", 0);
        assertThat(shown("#invoice-verdict")).isEqualTo("1 checked, with no difference.");
    }

    @Test
    void analystChecksAnInvoice() {
        clickOn("#page-invoice").clickOn("#cell-0-1").write("64500\n", 0).write("6540\n", 0);

        assertThat(shown("#invoice-verdict")).isEqualTo("1 of 2 checked differs.");
        assertThat(shown("#invoice-difference")).isEqualTo("+90.00 zł");

        clickOn("#language-pl").clickOn("#only-differing");
        assertThat(allShown("#invoices"))
                .contains("FV 9", "+90,00", "Faktura zawyżona")
                .doesNotContain("FV 10");
        assertThat(allShown("#working")).contains("6 450,00 zł", "6.1.1");
    }
}
