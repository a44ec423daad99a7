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
import pl.tariffworkbench.domain.storage.StandardOrSpecialStorage;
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
    private WizardAnswersViewModel answers;

    @BeforeEach
    void start() {
        workbench = Workbenches.windowless(folder, new ScriptedUser());
        model = new QuoteWizardViewModel(workbench);
        answers = model.answers();
        answers.chooseVersion("gsp-2018");
    }

    @Test
    void aNewQuoteIsUnderTheNewestVersionAndSaysIfItsRatesMayBeOld() {
        QuoteWizardViewModel fresh = new QuoteWizardViewModel(workbench);

        assertThat(fresh.answers().version().id()).isEqualTo("gsp-2023");
        assertThat(Fixtures.english(fresh.tariffCaution().orElseThrow())).contains("may not be today's rates");
        assertThat(Fixtures.english(model.tariffCaution().orElseThrow())).contains("expired on 31 Mar 2019");
        assertThat(OutdatedRatesWarning.about(answers.version(), LocalDate.of(2019, 3, 31)))
                .isEmpty();
    }

    @Test
    void theProposalIsForTheNextStorageYearAndJoinsTheCaseOnlyWhenTaken() {
        assertThat(booking().period().unit()).isEqualTo(BookingPeriodUnit.STORAGE_YEARS);
        assertThat(booking().period().start())
                .isAfter(workbench.today())
                .isBefore(workbench.today().plusYears(1).plusDays(1));
        assertThat(workbench.openCase().modified().get()).isFalse();

        answers.add();

        Outcome.Settled settled = (Outcome.Settled) price().settlements().get(0).outcome();

        assertThat(settled.net().zloty()).isPositive();
    }

    @Test
    void whateverIsOfferedCanBePriced() {
        answers.add();
        Random random = new Random(12);
        for (int answer = 0; answer < 600; answer++) {
            switch (random.nextInt(6)) {
                case 0 -> pick(answers.versions(), answers::chooseVersion, random);
                case 1 -> pick(answers.cardsFor(WizardChoiceCardBuilder::facilities), answers::chooseFacility, random);
                case 2 -> pick(answers.cardsFor(WizardChoiceCardBuilder::firmness), answers::chooseFirmness, random);
                case 3 -> pick(answers.cardsFor(WizardChoiceCardBuilder::terms), answers::chooseUnit, random);
                case 4 ->
                    answers.chooseCount(1
                            + random.nextInt(new WizardChoiceCardBuilder(booking())
                                    .longest(booking().period().unit())));
                default -> pick(answers.cardsFor(WizardChoiceCardBuilder::products), answers::chooseProduct, random);
            }
            assertThat(price().hasRefusals())
                    .as(model.describe(workbench.openCase().get().items().get(0)))
                    .isFalse();
        }
    }

    @Test
    void anUnavailableChoiceSaysWhy() {
        answers.chooseFacility("GIM Sanok");
        answers.chooseFirmness(StorageFirmness.INTERRUPTIBLE);

        assertThat(answers.cardsFor(WizardChoiceCardBuilder::terms).getValue().stream()
                        .filter(offer -> !offer.available())
                        .map(offer -> Fixtures.english(offer.explanation())))
                .containsExactly("Offered only at GIM Kawerna.", "Offered only on firm terms.");
    }

    @Test
    void anAnswerComesBackWhenItIsPossibleAgain() {
        answers.chooseProduct(
                new WizardAnswers.Product(CapacityBundling.PACKAGE, StandardOrSpecialStorage.NINETY_FORTY));
        answers.chooseFacility("GIM Sanok");
        assertThat(booking().group().id()).isEqualTo("GIM Sanok 1p");

        answers.chooseFacility("GIM Kawerna");

        assertThat(booking().group().id()).isEqualTo("GIM Kawerna 90/40 1p");
    }

    @Test
    void capacitiesFollowTheVolumeUntilTheyAreTyped() {
        answers.chooseProduct(new WizardAnswers.Product(CapacityBundling.FLEXIBLE, StandardOrSpecialStorage.STANDARD));
        answers.quantity(StorageFeeComponent.INJECTION).text().set("5");

        answers.quantity(StorageFeeComponent.VOLUME).text().set("20 000");

        assertThat(answers.quantity(StorageFeeComponent.INJECTION).text().get()).isEqualTo("5");
        assertThat(answers.quantity(StorageFeeComponent.WITHDRAWAL).text().get())
                .isEqualTo("37.120");
    }

    @Test
    void aHalfTypedQuantityKeepsTheLastPriceInView() {
        answers.add();
        Totals before = price().totals();

        answers.quantity(StorageFeeComponent.PACKAGES).text().set("");
        answers.quantity(StorageFeeComponent.PACKAGES).text().set("0");
        assertThat(model.lastValidTotals()).contains(before);

        answers.quantity(StorageFeeComponent.PACKAGES).text().set("1");
        assertThat(model.lastValidTotals()).isEmpty();
    }

    @Test
    void indexationCompoundsYearlyAndIsFoundAgainOnOpening() {
        answers.chooseUnit(BookingPeriodUnit.TWELVE_MONTHS);
        model.customerPage().indexation().text().set("10");
        answers.chooseCount(3);
        Case indexed = workbench.openCase().get();

        // 4300 zł × 10 packages × 12 months × (1 + 1.1 + 1.21)
        assertThat(price().totals().net().zloty()).isEqualTo("1707960.00");

        workbench.openCase().replace(Case.EMPTY, Optional.empty());
        assertThat(model.customerPage().indexation().text().get()).isEmpty();
        workbench.openCase().replace(indexed, Optional.empty());
        assertThat(model.customerPage().indexation().text().get()).isEqualTo("10");
    }

    @Test
    void aSearchInTheCaseIsPricedOnceWhileTheTitleIsTyped() throws FileProblem {
        workbench
                .openCase()
                .replace(CaseFile.read(Path.of("src/test/resources/formats/case-1-quote.json")), Optional.empty());
        Settlement first = price().settlements().get(0);

        model.customerPage().caseDetails().title().set("Winter");

        assertThat(price().totals().net().zloty()).isEqualTo("401654.59");
        assertThat(price().settlements().get(0)).isSameAs(first);
    }

    @Test
    void bookingsInARowShareTheirVolume() {
        answers.chooseUnit(BookingPeriodUnit.MONTHS);
        answers.chooseStart(LocalDate.of(2018, 5, 1));
        model.addBooking();
        answers.chooseStart(LocalDate.of(2018, 6, 1));

        // 2 months × 4300 zł × 2.1 for each 1000 MWh
        assertThat(price().perMwh()).contains(new BigDecimal("18.06"));
        answers.remove(0);
        assertThat(booking().period().start()).isEqualTo("2018-06-01");
    }

    @Test
    void editingAnOpenedBookingKeepsWhatTheWizardDoesNotAsk() {
        Item opened = Fixtures.item(
                "'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'MZW2p', 'term': 'monthly', 'from': '2018-07-01', 'to': '2018-07-31', 'packages': 10, 'changes': [{'from': '2018-07-16', 'factor': 1.2}], 'expect': {'net': 1}");
        workbench.openCase().replace(Case.EMPTY.withItems(List.of(opened)), Optional.empty());
        assertThat(workbench.openCase().modified().get()).isFalse();

        answers.quantity(StorageFeeComponent.PACKAGES).text().set("3");
        assertThat(workbench.openCase().get().items())
                .containsExactly(opened.withInputs(opened.inputs().with("packages", Value.of(3))));

        workbench.openCase().history().undo();
        assertThat(answers.quantity(StorageFeeComponent.PACKAGES).text().get()).isEqualTo("10");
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

    private NearestAllowedBooking booking() {
        return answers.booking().getValue().orElseThrow();
    }

    private QuotePrice price() {
        return model.price().getValue();
    }
}
