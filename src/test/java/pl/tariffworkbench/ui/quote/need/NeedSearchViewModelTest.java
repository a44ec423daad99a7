package pl.tariffworkbench.ui.quote.need;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.analysis.cheapest.CapacityProfile;
import pl.tariffworkbench.analysis.cheapest.StorageDeliveryNeed;
import pl.tariffworkbench.analysis.cheapest.StorageRequest;
import pl.tariffworkbench.analysis.offer.SavedStorageNeedReader;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.storage.StorageFirmness;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.grid.GridCellEdit;
import pl.tariffworkbench.ui.state.Workbench;

class NeedSearchViewModelTest {
    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private final BooleanProperty inView = new SimpleBooleanProperty(true);
    private final List<OfferOption> offered = new ArrayList<>();
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private Workbench workbench;
    private NeedSearchViewModel model;
    private DeliveryNeedEntries supply;

    @BeforeEach
    void start() {
        workbench = Workbenches.withWaitingJobs(folder, user, waiting);
        model = new NeedSearchViewModel(workbench, () -> Fixtures.version("gsp-2018"), inView, offered::addAll);
        supply = model.form().supply();
    }

    @ParameterizedTest
    @CsvSource({
        "50 GWh,60 MW,50000,60",
        "50000,60,50000,60",
        "0.05twh,60 000 kWh/h,50000,60",
        "500 000 kWh,1 GWh/d,500,41.667"
    })
    void amountsAreTakenInTheCustomersUnits(String volume, String withdrawal, String inMwh, String inMwhAnHour) {
        supply.volume().text().set(volume);
        supply.withdrawal().text().set(withdrawal);

        assertThat(saved().volume()).isEqualByComparingTo(inMwh);
        assertThat(saved().withdrawal()).isEqualByComparingTo(inMwhAnHour);
    }

    @ParameterizedTest
    @ValueSource(strings = {"5 mln m3", "60 MWh/h", "-5 GWh", "lots", "1,500 GWh"})
    void anAmountThatCouldBeMisreadIsMarkedAndLeavesNoPrice(String typed) {
        supply.volume().text().set(typed);

        assertThat(supply.volume().problem().getValue()).isPresent();
        assertThat(model.problem().getValue()).contains(Message.of("need.correctFirst"));
    }

    @Test
    void aCorrectedFieldIsNoLongerBlamedWhileTheSearchRuns() {
        supply.volume().text().set("50 G");
        supply.volume().text().set("50 GWh");

        assertThat(model.problem().getValue()).contains(Message.of("need.searching"));
    }

    @Test
    void aVolumeAloneIsForTheWinterOfTheNextStorageYear() {
        supply.volume().text().set("21 840");

        // December to February has 2184 hours in a leap year.
        assertThat(saved())
                .isEqualTo(new StorageDeliveryNeed(
                        new BigDecimal("21840"),
                        new BigDecimal("10.000"),
                        DayRange.ofMonths(LocalDate.of(2027, 12, 1), 3),
                        LocalDate.of(2027, 4, 15)));
    }

    @Test
    void fillingInWinterIsSetAgainstTheSpreadAtWhichSummerPays() {
        supply.volume().text().set("10 GWh");
        List<NeedSearchResults.Row> rows = results().rows();
        BigDecimal summer = rows.stream()
                .filter(row -> row.option().kind().fillsInSummer())
                .map(row -> row.net().zloty())
                .reduce(BigDecimal::min)
                .orElseThrow();

        model.chosen().set(Optional.of(rows.get(0).option()));

        BigDecimal spread =
                summer.subtract(rows.get(0).net().zloty()).movePointLeft(4).setScale(2, RoundingMode.CEILING);
        assertThat(Fixtures.english(model.cautions().get(0))).contains("cheaper by at least " + spread + " zł/MWh");
    }

    @Test
    void monthsAreTakenByName() {
        supply.volume().text().set("1 GWh");
        supply.to().text().set("marzec");
        supply.fillFrom().text().set("August");
        supply.from().text().set("January 2028");

        assertThat(saved().delivery()).isEqualTo(DayRange.ofMonths(LocalDate.of(2028, 1, 1), 3));
        assertThat(saved().fillFrom()).isEqualTo("2027-08-01");
    }

    @Test
    void theNeedStaysWithItsOffer() throws FileProblem {
        assertThat(workbench.openCase().modified().get()).isFalse();
        supply.volume().text().set("50 GWh");
        supply.to().text().set("never");
        Case stored = CaseFile.fromJson(CaseFile.toJson(workbench.openCase().get()));

        workbench.openCase().replace(Case.EMPTY, Optional.empty());
        assertThat(supply.entries()).allMatch(entry -> entry.text().get().isEmpty());

        workbench.openCase().replace(stored, Optional.empty());
        assertThat(Fixtures.plain(supply.volume().text().get())).isEqualTo("50 000 MWh");
    }

    @Test
    void lookingAtTheOtherShapeLosesNothing() {
        supply.volume().text().set("50 GWh");
        Case typed = workbench.openCase().get();

        model.form().chooseShape(true);

        assertThat(workbench.openCase().get()).isEqualTo(typed);
    }

    @Test
    void tickedMixesBecomeOptionsOfTheSamePriceAndStaleOnesDoNot() {
        model.form().chooseFacility(Optional.of("PMG Wierzchowice"));
        paste("15.04.2018 - 14.04.2019\t10 GWh\t3\t14\n");
        NeedSearchResults results = results();
        assertThat(results.rows().get(0).net().zloty()).isEqualTo("401654.59");

        model.offerTicked();
        assertThat(offered)
                .extracting(option -> Fixtures.CALCULATOR
                        .totals(Case.EMPTY.withItems(option.items()))
                        .net())
                .containsExactlyElementsOf(results.found().shortlist().stream()
                        .map(option -> option.mix().net())
                        .toList());

        model.form().chooseFacility(Optional.empty());
        assertThat(model.offerTicked()).isFalse();
    }

    @Test
    void aPastedProfileThatCannotBeFilledSaysSo() {
        paste("Month\tVolume\tInjection\tWithdrawal\n2018-11\t1 000\t\t0.1\nDec-18\t2000\t0.1\t\n");

        CapacityProfile need = results().found().request().need();

        assertThat(need.span()).isEqualTo(DayRange.ofMonths(LocalDate.of(2018, 11, 1), 2));
        assertThat(need.on(LocalDate.of(2018, 12, 31)).withdrawal()).isZero();
        assertThat(model.cautions())
                .extracting(Message::key)
                .contains("cheapest.warning.cannotFill", "offer.caution.begun");
    }

    @Test
    void aPasteWithAFaultChangesNothing() {
        paste("2018-11\t1000\n2018-12\tlots\n");
        assertThat(model.form()
                        .grid()
                        .complaint()
                        .getValue()
                        .map(Fixtures::english)
                        .orElseThrow())
                .startsWith("Row 2");

        paste("2018-11\t1000\n2018-11\t1000\n");
        assertThat(model.form()
                        .grid()
                        .complaint()
                        .getValue()
                        .map(Fixtures::english)
                        .orElseThrow())
                .contains("given twice");
        assertThat(model.form().profile().rows()).isEmpty();
    }

    @Test
    void aPeriodThatEndsBeforeItBeginsIsRefused() {
        Optional<Message> problem =
                model.form().profile().setTexts(List.of(new GridCellEdit(0, 0, "2018-12 - 2018-11")));

        Message backwards = Message.of("core.period.backwards", LocalDate.of(2018, 11, 30), LocalDate.of(2018, 12, 1));
        assertThat(problem).contains(Message.of("need.inRow", 1, backwards));
    }

    @Test
    void aNewFirstMonthMovesTheOthers() {
        paste("2018-11\t1000\n2018-12\t2000\n");

        model.form().profile().setTexts(List.of(new GridCellEdit(0, 0, "10.2019")));

        assertThat(model.form().profile().cell(1, 0).text()).isEqualTo("November 2019");
    }

    @Test
    void nothingIsSearchedOutOfView() {
        inView.set(false);

        supply.volume().text().set("1 GWh");

        assertThat(waiting).isEmpty();
    }

    @Test
    void theNeedOfAnEarlierReleaseComesBackOnlyOnRequest() throws Exception {
        Files.copy(
                Path.of("src/test/resources/formats/need-1.json"),
                workbench.desktop().folder().prepare("need.json"));
        start();
        assertThat(model.form().profile().rows()).isEmpty();

        model.form().restoreLegacyNeed();

        StorageRequest need = SavedStorageNeedReader.of(workbench.openCase().get(), Fixtures.LIBRARY)
                .orElseThrow();
        assertThat(need.facility()).contains("PMG Wierzchowice");
        assertThat(need.firmness()).isEqualTo(StorageFirmness.INTERRUPTIBLE);
        assertThat(need.need().on(LocalDate.of(2018, 12, 31)).withdrawal()).isEqualByComparingTo("1.25");
    }

    private StorageDeliveryNeed saved() {
        return SavedStorageNeedReader.of(workbench.openCase().get(), Fixtures.LIBRARY)
                .flatMap(StorageRequest::supply)
                .orElseThrow();
    }

    private void paste(String cells) {
        model.form().chooseShape(true);
        user.copy(cells);
        model.form().grid().paste();
    }

    private NeedSearchResults results() {
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
        return model.results().getValue().orElseThrow();
    }
}
