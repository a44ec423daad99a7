package pl.tariffworkbench.ui.tariffs;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.text.Language;

class EditorJourneyTest extends Journey {

    @Test
    void theGridAnswersToASpreadsheetsKeys() {
        start(Language.ENGLISH);
        clickOn("#go-tariffs");
        user.willAnswer("Transit");
        clickOn("#copy-sgt-2016");

        clickOn("#cell-0-0").write("2", 0).type(KeyCode.TAB).write("9", 0).type(KeyCode.ESCAPE);
        type(KeyCode.F2).write("5", 0).type(KeyCode.TAB).write("ex", 0).type(KeyCode.TAB);
        assertThat(allShown("#cell-0-0")).contains("2.0000");
        assertThat(allShown("#cell-0-1")).contains("0.15525");
        assertThat(allShown("#cell-0-2")).contains("exit");

        push(KeyCode.CONTROL, KeyCode.D);
        assertThat(allShown("#cell-1-0")).contains("2.0000");
        write("3", 0).clickOn("#tab-changes");
        assertThat(allShown("#cell-1-0")).contains("3.0000");

        clickOn("#cell-1-0").write("4", 0).push(KeyCode.CONTROL, KeyCode.DIGIT1).push(KeyCode.CONTROL, KeyCode.DIGIT4);
        assertThat(allShown("#cell-1-0")).contains("4.0000");
        assertThat(lookup("#tariff-grid").<Node>query().isFocusWithin()).isTrue();

        clickOn("#cell-2-0").type(KeyCode.DELETE);
        assertThat(allShown("#tariff-grid")).contains(text("check.missing"));
        push(KeyCode.CONTROL, KeyCode.TAB);
        assertThat(lookup("#tariff-grid").<Node>query().isFocusWithin()).isFalse();

        // Past the button that opens the document and the tabs, to the first finding.
        type(KeyCode.TAB, KeyCode.TAB, KeyCode.ENTER);
        assertThat(lookup("#tariff-grid").<Node>query().isFocusWithin()).isTrue();
        type(KeyCode.CONTEXT_MENU);
        clickOn(text("editor.restore"));
        assertThat(allShown("#cell-2-0")).contains("1.5517");

        user.willAnswer("shell.unsaved.save");
        clickOn("#to-library");
        assertThat(lookup("#open-my-transit").<Node>query().isFocused()).isTrue();
    }
}
