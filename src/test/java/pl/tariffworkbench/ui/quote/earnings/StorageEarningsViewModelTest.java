package pl.tariffworkbench.ui.quote.earnings;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.offer.OfferOptionEarnings;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Offers;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Tables;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.state.Workbench;

class StorageEarningsViewModelTest {
    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private Workbench workbench;
    private StorageEarningsViewModel model;

    @BeforeEach
    void start() {
        workbench = Workbenches.windowless(folder, user);
        workbench.openCase().replace(Offers.twoOptions(), Optional.empty());
        model = new StorageEarningsViewModel(workbench, new SimpleBooleanProperty(true));
    }

    @Test
    void twoSeasonsPricesValueEachOptionAndTheSpreadBreaksEven() {
        model.entries().summer().text().set("100");
        model.entries().winter().text().set("160");
        model.entries().injectionCost().text().set("2");

        // 10 000 MWh × (160 − 100 − 2), against a fee of 516 000 zł.
        assertThat(earnings(0).value().amount().zloty()).isEqualTo("580000.00");
        assertThat(earnings(1).margin().zloty()).isEqualTo("128000.00");
        assertThat(earnings(0).breakEvenSpread()).contains(new BigDecimal("53.60"));

        model.entries().winter().text().set("153.60");
        assertThat(earnings(0).margin().zloty()).isZero();
    }

    @Test
    void aMonthsOwnPriceTakesThePlaceOfItsSeasonsAndIsSaved() throws FileProblem {
        model.entries().summer().text().set("100");
        model.entries().winter().text().set("100");
        assertThat(model.cautions()).hasSize(3);
        assertThat(Fixtures.english(model.cautions().get(2)))
                .contains("Option A comes out 516 000.00 zł better than the recommended one");

        user.copy("Month\tPrice\nJanuary 2019\t110,50\n");
        model.grid().paste();

        assertThat(earnings(0).value().amount().zloty()).isEqualTo("105000.00");
        assertThat(CaseFile.fromJson(CaseFile.toJson(workbench.openCase().get()))
                        .offer()
                        .market())
                .isEqualTo(workbench.openCase().get().offer().market());
    }

    @Test
    void pricesThatDoNotCoverTheOfferAreNotTakenSilently() {
        user.willPick(Tables.write(folder, "2017-05;100\n2017-12;150\n"));
        model.importPrices();
        assertThat(Fixtures.english(model.cautions().get(0))).contains("The last price is from 1 Dec 2017");

        user.willPick(Tables.write(folder, "2018-12;150\n"));
        model.importPrices();
        assertThat(Fixtures.english(model.cautions().get(0))).contains("No price holds on its first day");
    }

    private OfferOptionEarnings earnings(int option) {
        return model.valued().getValue().get(option).earnings().orElseThrow();
    }
}
