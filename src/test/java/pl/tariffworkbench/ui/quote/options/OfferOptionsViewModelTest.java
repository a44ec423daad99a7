package pl.tariffworkbench.ui.quote.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.cases.EuroRate;
import pl.tariffworkbench.domain.cases.OfferLetterDetails;
import pl.tariffworkbench.testing.Offers;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.state.Workbench;

class OfferOptionsViewModelTest {
    @TempDir
    Path folder;

    private Workbench workbench;
    private OfferOptionsViewModel model;

    @BeforeEach
    void start() {
        workbench = Workbenches.windowless(folder, new ScriptedUser());
        workbench.openCase().replace(Offers.twoOptions(), Optional.empty());
        model = new OfferOptionsViewModel(workbench);
    }

    @Test
    void aEuroRateIsTodaysUntilItIsGivenADate() {
        model.euroRate().text().set("4.3");
        assertThat(quote().euro()).isEqualTo(new EuroRate(new BigDecimal("4.3"), workbench.today()));

        model.euroDate().text().set("2018-03-01");
        model.euroDate().text().set("");
        model.euroRate().text().set("4.25");
        assertThat(quote().euro()).isEqualTo(new EuroRate(new BigDecimal("4.25"), LocalDate.of(2018, 3, 1)));

        model.euroRate().text().set("");
        assertThat(quote().euro()).isNull();
    }

    @Test
    void anOptionsNameFollowsItWhenAnEarlierOneIsRemoved() {
        model.name(1).text().set("Larger");

        model.remove(0);

        assertThat(model.name(0).text().get()).isEqualTo("Larger");
        assertThat(model.name(1).text().get()).isEmpty();
    }

    private OfferLetterDetails quote() {
        return workbench.openCase().get().quote();
    }
}
