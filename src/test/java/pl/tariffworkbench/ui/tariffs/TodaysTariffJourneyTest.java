package pl.tariffworkbench.ui.tariffs;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.testing.Offers;
import pl.tariffworkbench.testing.TodaysTariffs;
import pl.tariffworkbench.text.Language;

/** From an empty user folder to an amount under the user's own published tariff. */
class TodaysTariffJourneyTest extends Journey {

    /** The Poznań rates of W-3.6 are those of a real bill. The others are made up. */
    private static final String DISTRIBUTION_RATES = """
            Dla obszaru taryfowego poznańskiego
            Grupa taryfowa\tStawka opłaty stałej [zł/m-c]\tStawka opłaty zmiennej [gr/kWh]
            W-2.1\t11,00\t4,600
            W-3.6\t%s\t%s
            Dla obszaru taryfowego gdańskiego
            Grupa taryfowa\tStawka opłaty stałej [zł/m-c]\tStawka opłaty zmiennej [gr/kWh]
            W-2.1\t12,00\t4,700
            W-3.6\t45,00\t4,500
            """;

    private static final String STORAGE_RATES = """
            Grupa taryfowa\tStawka za pakiet [zł/pakiet/m-c]
            GIM Kawerna 1p\t1 250
            GIM Sanok 1p\t700
            """;

    /** A click, a shortcut, or one field or dialog filled in. */
    private int actions;

    @Test
    void nextYearsStorageRatesArePastedPublishedAndQuoted() throws Exception {
        start(Language.ENGLISH);
        click("#go-tariffs");
        answerWith("GSP 2027", "#copy-gsp-2023");
        paste(STORAGE_RATES);
        click("#publish-version");
        enter("#version-title-field", "Storage tariff no. 1/2027");
        enter("#version-from-field", "1.01.2027");
        click("#confirm-all");
        click("#publish");

        click("#go-quote");
        enter("#customer", "Ciepłownia Północ");
        click("#step-quantities");
        enter("#packages", "20");
        press(KeyCode.P);
        waitForJobs();
        Path pdf = folder.resolve("offer.pdf");
        user.willPick(pdf);
        click("#send-save");
        actions++;
        waitForJobs();

        // 20 packages × 1 250 zł × 12 months.
        assertThat(Offers.textOf(pdf))
                .contains("Ciepłownia Północ", "Storage tariff no. 1/2027", "15 Apr 2027", "300 000.00")
                .doesNotContain("DRAFT", "carried over", "assumed", "2023", "2018");
        assertThat(actions).isLessThan(20);
        assertThat(user.problems()).isEmpty();
    }

    @Test
    void twoDistributionVersionsAreChosenByDateForARealBill() {
        start(Language.POLISH);
        click("#go-tariffs");
        click("#new-version");
        answerWith(
                "PSG 2024", "#template-" + TodaysTariffs.distributionTemplate().id());
        paste(DISTRIBUTION_RATES.formatted("40,75", "4,411"));
        click("#publish-version");
        enter("#version-title-field", "Taryfa nr 12");
        enter("#version-from-field", "1.01.2024");
        enter("#version-to-field", "31.12.2024");
        click("#publish");

        answerWith("PSG 2025", "#copy-version");
        paste(DISTRIBUTION_RATES.formatted("50,83", "5,502"));
        click("#publish-version");
        enter("#version-title-field", "Taryfa nr 13");
        click("#publish");
        assertThat(actions).as("two versions").isLessThan(20);

        click("#go-what-if");
        click("#rule");
        write("oplata za dystrybucje", 0).type(KeyCode.ENTER);
        actions++;
        enter("#field-from", "31.12.2024");
        enter("#field-to", "25.02.2025");
        enter("#field-conversionFactor", "11,450");
        type(KeyCode.TAB).write("805", 0);
        actions++;
        waitForJobs();
        assertThat(actions).as("two versions and the bill").isLessThanOrEqualTo(25);

        assertThat(shown("#figure-0")).isEqualTo("607,04 zł");
        assertThat(allShown("#field-tariff")).contains(text("version.operator.byDate", "PSG"));
        assertThat(workbench.openCase().get().items()).hasSize(1);
        Item bill = workbench.openCase().get().items().get(0);
        assertThat(bill.tariff()).isNull();
        assertThat(Fixtures.settled(bill, workbench.calculator()).lines())
                .extracting(line -> line.amount().zloty())
                .containsExactly(new BigDecimal("7.06"), new BigDecimal("498.32"), new BigDecimal("101.66"));
        assertThat(user.problems()).isEmpty();
    }

    private void click(String query) {
        clickOn(query);
        actions++;
    }

    private void enter(String query, String typed) {
        fill(query, typed);
        actions++;
    }

    private void press(KeyCode withControl) {
        push(KeyCode.CONTROL, withControl);
        actions++;
    }

    /** Clicks a button that asks for a name, and gives the name. */
    private void answerWith(String name, String query) {
        user.willAnswer(name);
        click(query);
        actions++;
        WaitForAsyncUtils.waitForFxEvents();
    }

    private void paste(String table) {
        user.copy(table);
        press(KeyCode.V);
        click("#accept-changes");
    }
}
