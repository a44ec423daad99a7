package pl.tariffworkbench.ui.quote;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.offer.OutdatedRatesWarning;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.StandardOrSpecialService;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageFirmness;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.entry.ChoiceCardContent;
import pl.tariffworkbench.ui.state.Workbench;

class QuoteWizardViewModelTest {

    @TempDir
    Path folder;

    private Workbench workbench;
    private QuoteWizardViewModel model;
    private WizardAnswersViewModel booking;

    @BeforeEach
    void start() {
        workbench = Workbenches.windowless(folder, new ScriptedUser());
        model = new QuoteWizardViewModel(workbench);
        booking = model.booking();
        booking.chooseVersion("gsp-2018");
    }

    @Test
    void aNewQuoteIsUnderTheNewestVersionAndSaysIfItsRatesMayBeOld() {
        QuoteWizardViewModel fresh = new QuoteWizardViewModel(workbench);

        assertThat(fresh.version().id()).isEqualTo("gsp-2023");
        assertThat(Fixtures.english(fresh.tariffCaution().orElseThrow())).contains("may not be today's rates");
        assertThat(Fixtures.english(model.tariffCaution().orElseThrow())).contains("expired on 31 Mar 2019");
        assertThat(OutdatedRatesWarning.about(model.version(), LocalDate.of(2019, 3, 31)))
                .isEmpty();
    }

    @Test
    void theProposalIsForTheNextStorageYearAndJoinsTheCaseOnlyWhenTaken() {
        assertThat(draft().period().unit()).isEqualTo(BookingPeriodUnit.STORAGE_YEARS);
        assertThat(draft().period().start())
                .isAfter(workbench.today())
                .isBefore(workbench.today().plusYears(1).plusDays(1));
        assertThat(workbench.openCase().modified().get()).isFalse();

        booking.add();

        Outcome.Settled settled = (Outcome.Settled) price().settlements().get(0).outcome();

        assertThat(settled.net().zloty()).isPositive();
    }

    @Test
    void whateverIsOfferedCanBePriced() {
        booking.add();
        Random random = new Random(12);
        for (int answer = 0; answer < 600; answer++) {
            switch (random.nextInt(6)) {
                case 0 -> pick(booking.versions(), booking::chooseVersion, random);
                case 1 ->
                    pick(booking.optionsFor(WizardChoiceCardContents::facilities), booking::chooseFacility, random);
                case 2 -> pick(booking.optionsFor(WizardChoiceCardContents::firmness), booking::chooseFirmness, random);
                case 3 -> pick(booking.optionsFor(WizardChoiceCardContents::terms), booking::chooseUnit, random);
                case 4 ->
                    booking.chooseCount(1
                            + random.nextInt(new WizardChoiceCardContents(draft())
                                    .longest(draft().period().unit())));
                default -> pick(booking.optionsFor(WizardChoiceCardContents::products), booking::chooseProduct, random);
            }
            assertThat(price().hasRefusals())
                    .as(model.describe(workbench.openCase().get().items().get(0)))
                    .isFalse();
        }
    }

    @Test
    void anUnavailableChoiceSaysWhy() {
        booking.chooseFacility("GIM Sanok");
        booking.chooseFirmness(StorageFirmness.INTERRUPTIBLE);

        assertThat(booking.optionsFor(WizardChoiceCardContents::terms).getValue().stream()
                        .filter(offer -> !offer.available())
                        .map(offer -> Fixtures.english(offer.explanation())))
                .containsExactly("Offered only at GIM Kawerna.", "Offered only on firm terms.");
    }

    @Test
    void anAnswerComesBackWhenItIsPossibleAgain() {
        booking.chooseProduct(
                new WizardAnswers.Product(CapacityBundling.PACKAGE, StandardOrSpecialService.NINETY_FORTY));
        booking.chooseFacility("GIM Sanok");
        assertThat(draft().group().id()).isEqualTo("GIM Sanok 1p");

        booking.chooseFacility("GIM Kawerna");

        assertThat(draft().group().id()).isEqualTo("GIM Kawerna 90/40 1p");
    }

    @Test
    void capacitiesFollowTheVolumeUntilTheyAreTyped() {
        booking.chooseProduct(new WizardAnswers.Product(CapacityBundling.FLEXIBLE, StandardOrSpecialService.STANDARD));
        booking.quantity(StorageFeeComponent.INJECTION).text().set("5");

        booking.quantity(StorageFeeComponent.VOLUME).text().set("20 000");

        assertThat(booking.quantity(StorageFeeComponent.INJECTION).text().get()).isEqualTo("5");
        assertThat(booking.quantity(StorageFeeComponent.WITHDRAWAL).text().get())
                .isEqualTo("37.120");
    }

    @Test
    void aHalfTypedQuantityKeepsTheLastPriceInView() {
        booking.add();
        Totals before = price().totals();

        booking.quantity(StorageFeeComponent.PACKAGES).text().set("");
        booking.quantity(StorageFeeComponent.PACKAGES).text().set("0");
        assertThat(model.lastGood()).contains(before);

        booking.quantity(StorageFeeComponent.PACKAGES).text().set("1");
        assertThat(model.lastGood()).isEmpty();
    }

    @Test
    void indexationCompoundsYearlyAndIsFoundAgainOnOpening() {
        booking.chooseUnit(BookingPeriodUnit.TWELVE_MONTHS);
        model.terms().indexation().text().set("10");
        booking.chooseCount(3);
        Case indexed = workbench.openCase().get();

        // 4300 zł × 10 packages × 12 months × (1 + 1.1 + 1.21)
        assertThat(price().totals().net().zloty()).isEqualTo("1707960.00");

        workbench.openCase().replace(Case.EMPTY, Optional.empty());
        assertThat(model.terms().indexation().text().get()).isEmpty();
        workbench.openCase().replace(indexed, Optional.empty());
        assertThat(model.terms().indexation().text().get()).isEqualTo("10");
    }

    @Test
    void aSearchInTheCaseIsPricedOnceWhileTheTitleIsTyped() throws FileProblem {
        workbench
                .openCase()
                .replace(CaseFile.read(Path.of("src/test/resources/formats/case-1-quote.json")), Optional.empty());
        Settlement first = price().settlements().get(0);

        model.terms().ofCase().title().set("Winter");

        assertThat(price().totals().net().zloty()).isEqualTo("401654.59");
        assertThat(price().settlements().get(0)).isSameAs(first);
    }

    @Test
    void bookingsInARowShareTheirVolume() {
        booking.chooseUnit(BookingPeriodUnit.MONTHS);
        booking.chooseStart(LocalDate.of(2018, 5, 1));
        model.addBooking();
        booking.chooseStart(LocalDate.of(2018, 6, 1));

        // 2 months × 4300 zł × 2.1 for each 1000 MWh
        assertThat(price().perMwh()).contains(new BigDecimal("18.06"));
        model.remove(0);
        assertThat(draft().period().start()).isEqualTo("2018-06-01");
    }

    @Test
    void editingAnOpenedBookingKeepsWhatTheWizardDoesNotAsk() {
        Item opened = Fixtures.item(
                "'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'MZW2p', 'term': 'monthly', 'from': '2018-07-01', 'to': '2018-07-31', 'packages': 10, 'changes': [{'from': '2018-07-16', 'factor': 1.2}], 'expect': {'net': 1}");
        workbench.openCase().replace(Case.EMPTY.withItems(List.of(opened)), Optional.empty());
        assertThat(workbench.openCase().modified().get()).isFalse();

        booking.quantity(StorageFeeComponent.PACKAGES).text().set("3");
        assertThat(workbench.openCase().get().items())
                .containsExactly(opened.withInputs(opened.inputs().with("packages", Value.of(3))));

        workbench.openCase().history().undo();
        assertThat(booking.quantity(StorageFeeComponent.PACKAGES).text().get()).isEqualTo("10");
    }

    private static <T> void pick(
            ObservableValue<List<ChoiceCardContent<T>>> offers, Consumer<T> choose, Random random) {
        List<ChoiceCardContent<T>> available =
                offers.getValue().stream().filter(ChoiceCardContent::available).toList();
        int chosen = random.nextInt(available.size());
        choose.accept(available.get(chosen).value());
        assertThat(offers.getValue().stream().filter(ChoiceCardContent::chosen).map(ChoiceCardContent::value))
                .containsExactly(available.get(chosen).value());
    }

    private NearestAllowedBooking draft() {
        return booking.draft().getValue().orElseThrow();
    }

    private QuotePrice price() {
        return model.price().getValue();
    }
}
