package pl.tariffworkbench.ui.quote;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.CaseScenario;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.ItemScenario;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.offer.DefaultOptionNames;
import pl.tariffworkbench.io.offer.OfferContents;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Offers;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.files.CaseFileCommands;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

class QuoteScreenViewModelTest {
    private static final OfferOption SMALL = new OfferOption("", List.of(Offers.packages(1)));
    private static final OfferOption LARGE = new OfferOption("", List.of(Offers.packages(2)));

    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private Workbench workbench;
    private QuoteScreenViewModel pages;

    @BeforeEach
    void start() {
        workbench = Workbenches.windowless(folder, user);
        pages = new QuoteScreenViewModel(workbench, new CaseFileCommands(workbench));
        pages.wizard().answers().chooseVersion("gsp-2018");
    }

    @Test
    void anotherSearchReplacesUntouchedOptionsUnasked() {
        pages.options().adopt(List.of(SMALL));
        pages.options().adopt(List.of(LARGE, SMALL));

        assertThat(user.questions()).isEmpty();
        assertThat(options()).containsExactly(LARGE, SMALL);
        assertThat(pages.wizard().price().getValue().totals().net().zloty()).isEqualTo("103200.00");
    }

    @Test
    void theUsersOwnOptionGoesOnlyIfTheySaySo() {
        pages.wizard().answers().quantity(StorageFeeComponent.PACKAGES).text().set("7");
        OfferOption own = options().get(0);

        user.willCancel();
        pages.options().adopt(List.of(SMALL));
        assertThat(options()).containsExactly(own);

        user.willAnswer("options.adopt.add");
        pages.options().adopt(List.of(SMALL));
        assertThat(options()).containsExactly(own, SMALL);

        user.willAnswer("options.adopt.replace");
        pages.options().adopt(List.of(LARGE));
        assertThat(options()).containsExactly(LARGE);
    }

    @Test
    void anAddedOptionIsChangedWithoutTouchingTheFirst() {
        pages.options().adopt(List.of(SMALL));

        pages.options().addCopy();
        pages.wizard().answers().quantity(StorageFeeComponent.PACKAGES).text().set("2");

        assertThat(options()).containsExactly(SMALL, LARGE);
    }

    @Test
    void noTwoBookingsShareAName() {
        pages.options()
                .adopt(List.of(new OfferOption(
                        "",
                        DefaultOptionNames.appended(
                                List.of(), Collections.nCopies(27, Offers.packages(1)), Fixtures.ENGLISH))));
        pages.wizard().answers().remove(0);
        pages.wizard().addBooking();

        assertThat(workbench.openCase().get().items())
                .extracting(Item::id)
                .doesNotHaveDuplicates()
                .endsWith("Booking Z", "Booking AA", "Booking AB");
    }

    @Test
    void nothingIsSentFromANeedThatHasNoAnswerYet() {
        pages.page().set(QuoteTab.NEED);

        pages.showSending();

        assertThat(user.problems()).singleElement().asString().contains("Nothing is ticked");
        assertThat(pages.page().get()).isEqualTo(QuoteTab.NEED);
    }

    @Test
    void printingFromWhatIfOffersItsScenariosAtTheirOwnPrices() {
        WhatIfVariable.Cells rate = new WhatIfVariable.Cells(StorageTariff.RATES, "GIM Kawerna 1p", "packages");
        FigureOverride tenthMore = new FigureOverride(rate, FigureOverride.Mode.PERCENT, BigDecimal.TEN, null);
        List<ItemScenario> scenarios = List.of(
                ItemScenario.UNCHANGED.leadingTo(Offers.packages(2), Offers.packages(1)),
                ItemScenario.UNCHANGED.withOverrides(List.of(tenthMore)),
                ItemScenario.UNCHANGED.withOverrides(List.of(tenthMore.withFrom(LocalDate.of(2018, 11, 1)))));
        workbench
                .openCase()
                .replace(
                        Case.EMPTY.withItems(
                                List.of(Offers.packages(1).withStudy(WhatIfStudy.NONE.withScenarios(scenarios)))),
                        Optional.empty());
        workbench.screen().set(ScreenId.WHAT_IF);

        user.willAnswer("options.scenarios.add");
        pages.showSending();

        OfferContents offer = OfferContents.of(
                workbench.openCase().get(),
                workbench.today(),
                workbench.calculator(),
                Fixtures.ENGLISH,
                Progress.IGNORED);
        assertThat(offer.options())
                .extracting(option -> option.price().net().toString())
                .containsExactly("51600.00", "103200.00", "56760.00", "54180.00");
        assertThat(offer.draftMark())
                .as("supposed rates are not the published ones")
                .contains("Scenario B");
        assertThat(pages.options().scenarios()).isEmpty();
        assertThat(pages.page().get()).isEqualTo(QuoteTab.SEND);
    }

    @Test
    void aScenarioOfTheWholeCaseBecomesAnOptionIfItCanBeBooked() {
        CaseScenario dearer = CaseScenario.UNCHANGED.withRatesPercent(BigDecimal.TEN);
        CaseScenario partsOfPackages = CaseScenario.UNCHANGED.withVolumesPercent(BigDecimal.TEN);
        workbench
                .openCase()
                .replace(
                        Case.EMPTY
                                .withItems(List.of(Offers.packages(1), Offers.packages(4)))
                                .withScenarios(List.of(dearer, partsOfPackages)),
                        Optional.empty());

        pages.options().scenarios().forEach(pages.options()::add);
        pages.options().open(1);

        // 5 packages × 12 months × 4 300 zł × 1.1
        assertThat(pages.wizard().price().getValue().totals().net().zloty()).isEqualTo("283800.00");
        assertThat(workbench.openCase().get().tariffs()).singleElement().matches(TariffVersion::isDraft);
        assertThat(options()).hasSize(2);
        assertThat(user.problems()).singleElement().asString().contains("“Scenario B” cannot be booked");
    }

    @Test
    void aServiceThatHasBegunIsFlagged() {
        pages.wizard().answers().quantity(StorageFeeComponent.PACKAGES).text().set("7");
        assertThat(pages.wizard().begun()).isEmpty();

        pages.wizard().answers().chooseStart(workbench.today());

        assertThat(pages.wizard().begun()).contains(LocalDate.of(2026, 4, 15));
    }

    private List<OfferOption> options() {
        return workbench.openCase().get().options().all();
    }
}
