package pl.tariffworkbench.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.testing.Tables;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.state.ScreenId;

class ImportJourneyTest extends Journey {

    @Test
    void importsAPortfolioOnceItsAmbiguityIsSettled() {
        start(Language.POLISH);
        user.willPick(Tables.write(folder, Tables.bookings().replace("20000", "\"20,000\"")));

        press(KeyCode.SHORTCUT).type(KeyCode.I).release(KeyCode.SHORTCUT);
        waitForImport("#import-bad");
        assertThat(shown("#import-bad")).isEqualTo("1");
        clickOn(text("import.tab.problems", 1));
        assertThat(allShown("#import-problems")).contains("Wiersz 3, kolumna „volume”");

        interact(() ->
                lookup("#import-decimal").queryComboBox().getSelectionModel().selectLast());
        waitForJobs();
        assertThat(shown("#import-net")).isEqualTo("764 754,79 zł");
        clickOn("#import-open");

        assertThat(workbench.openCase().get().items()).hasSize(4);
        assertThat(workbench.screen().get()).isEqualTo(ScreenId.CASE);
    }

    @Test
    void escapeClosesTheWindowFromItsTable() {
        start(Language.ENGLISH);
        user.willPick(Tables.BOOKINGS);
        press(KeyCode.SHORTCUT).type(KeyCode.I).release(KeyCode.SHORTCUT);
        waitForImport("#import-rows");

        clickOn("Huta").push(KeyCode.ESCAPE);

        assertThat(listWindows()).containsExactly(stage());
    }

    @Test
    void addsAnItemFromHourlyReadings() {
        start(Language.ENGLISH);
        user.willPick(Tables.SAMPLES.resolve("hour-2a-cp1250.csv"));

        press(KeyCode.SHORTCUT, KeyCode.SHIFT).type(KeyCode.I).release(KeyCode.SHIFT, KeyCode.SHORTCUT);
        waitForImport("#series-count");
        assertThat(shown("#series-count")).isEqualTo("25 hours");
        assertThat(shown("#series-total")).isEqualTo("10 300.0 m³");
        assertThat(lookup("#series-chart .chart-content .chart-bar").queryAll()).hasSize(25);
        assertThat(lookup("#series-chart .data24").query().getBoundsInParent().getMinX())
                .as("the bars fill the chart")
                .isGreaterThan(lookup("#series-chart").query().getLayoutBounds().getWidth() / 2);
        clickOn(text("series.tab.days"));
        assertThat(allShown("#series-days")).contains("26 Oct 2013", "7 of 25");
        clickOn("#series-fill");

        assertThat(workbench.openCase().selectedItem().orElseThrow().inputs().find("quantities"))
                .contains(Fixtures.json("{'2013-10': 10300}"));
    }

    @Test
    void asksWhichPointIsMeantAndWhetherItsNumbersAreAnIndex() {
        start(Language.POLISH);
        user.willPick(Tables.write(folder, """
                Data;Punkt;Gaz [m3]
                2013-01-01;Hala;710
                2013-01-01;Biuro;50100
                2013-01-02;Hala;650
                2013-01-02;Biuro;50210
                2013-01-03;Hala;690
                2013-01-03;Biuro;50300
                """));

        press(KeyCode.SHORTCUT, KeyCode.SHIFT).type(KeyCode.I).release(KeyCode.SHIFT, KeyCode.SHORTCUT);
        waitForImport("#series-keep-1");
        assertThat(shown("#series-total")).isEqualTo("–");
        choose("#series-keep-1", 1);
        assertThat(lookup("#series-fill").queryButton().isDisabled()).isTrue();
        choose("#series-kind", 1);
        assertThat(shown("#series-total")).isEqualTo("200 m³");
        assertThat(shown("#series-reading")).contains("policzono różnice");
        clickOn("#series-fill");

        assertThat(workbench.openCase().selectedItem().orElseThrow().inputs().find("quantities"))
                .contains(Fixtures.json("{'2013-01': 200}"));
    }

    private void choose(String list, int position) {
        interact(() -> lookup(list).queryComboBox().getSelectionModel().select(position));
        waitForJobs();
    }

    private void waitForImport(String query) {
        waitUntil(() -> lookup(query).tryQuery().isPresent());
        waitForJobs();
    }
}
