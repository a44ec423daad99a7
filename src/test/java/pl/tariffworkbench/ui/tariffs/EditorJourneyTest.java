package pl.tariffworkbench.ui.tariffs;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.text.Language;

class EditorJourneyTest extends Journey {

    @Test
    void anAnalystEntersNextYearsRatesAndFindsThemAfterARestart() {
        start(Language.POLISH);
        clickOn("#go-tariffs");
        user.willAnswer("GSP 2027");
        clickOn("#copy-gsp-2023");

        clickOn("#cell-1-1");
        user.copy("1,5\t2,6\t1,9\r\n3\t5,2\t3,8\r\n");
        push(KeyCode.CONTROL, KeyCode.V);
        assertThat(allShown("#cell-1-1")).contains("1,46 →", "1,50");

        clickOn("#cell-0-0");
        push(KeyCode.CONTROL, KeyCode.SPACE);
        user.willAnswer("5");
        clickOn("#raise");
        assertThat(allShown("#cell-0-0")).contains("928");

        clickOn("#cell-3-0").write("9170", 0).type(KeyCode.ENTER);
        assertThat(allShown("#findings")).contains("GIM Kawerna 2p", "9 170");
        push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(shown("#findings-caption")).isEqualTo(text("editor.findings.none"));

        // Still being typed when Save is pressed.
        clickOn("#cell-6-0").write("700,5", 0);
        push(KeyCode.CONTROL, KeyCode.S);
        assertThat(shown("#version-state")).isEqualTo(text("editor.source.own"));

        start(Language.ENGLISH);
        clickOn("#go-tariffs").clickOn("#open-my-gsp-2027");
        assertThat(allShown("#tariff-grid")).contains("928", "917", "700.5", "2.60", "3.80");
        Item booking = Fixtures.item("'rule': 'storage.booking', 'tariff': 'my-gsp-2027', 'group': 'GIM Kawerna 1p',"
                + " 'term': 'monthly', 'from': '2027-11-01', 'to': '2027-11-30', 'packages': 10");
        assertThat(workbench.calculator().settle(booking).outcome().net()).isEqualByComparingTo("13920");
        assertThat(user.problems()).isEmpty();
    }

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

        clickOn("#cell-2-0").type(KeyCode.DELETE);
        assertThat(allShown("#tariff-grid")).contains(text("check.missing"));
        push(KeyCode.CONTROL, KeyCode.TAB);
        assertThat(lookup("#tariff-grid").<Node>query().isFocusWithin()).isFalse();
    }
}
