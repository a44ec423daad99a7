package pl.tariffworkbench.ui.casetable;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.analysis.summary.SummarisedItem;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.grid.GridCellEdit;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

class CaseViewModelTest {

    private static final int INVOICED = 1;
    private static final int DIFFERENCE = 2;
    private static final int VERDICT = 3;

    private final ScriptedUser user = new ScriptedUser();

    @TempDir
    Path folder;

    private Workbench workbench;
    private CaseViewModel model;

    @BeforeEach
    void open() {
        workbench = Workbenches.windowless(folder, user);
        workbench.openCase().replace(SampleCase.CASE, Optional.empty());
        workbench.screen().set(ScreenId.CASE);
        model = CaseViewModel.of(workbench);
    }

    @Test
    void sortsAndFiltersWithoutTouchingTheCase() {
        model.table().changeQuery(query -> query.sortedBy(ItemFilterAndSort.Column.NAME, false));
        assertThat(shown()).containsExactly("Bad", "FV 9", "FV 10", "FV 11");

        model.table()
                .changeQuery(query ->
                        query.sortedBy(ItemFilterAndSort.Column.NET, true).searching("kawerna fv"));
        assertThat(shown()).containsExactly("FV 10", "FV 11", "FV 9");

        model.showRefused();
        assertThat(shown()).containsExactly("Bad");
        assertThat(workbench.openCase().modified().get()).isFalse();
    }

    @Test
    void commandsReachTheSelectedItemsWhateverTheOrder() {
        model.table().changeQuery(query -> query.sortedBy(ItemFilterAndSort.Column.NET, false));
        select("FV 9", "FV 11");
        model.items().duplicate();
        assertThat(names()).containsExactly("FV 10", "FV 9", "5", "Bad", "FV 11", "6");

        select("Bad", "FV 9");
        model.items().delete();
        assertThat(names()).containsExactly("FV 10", "5", "FV 11", "6");
        assertThat(workbench.openCase().selectedItem().orElseThrow().id()).isEqualTo("5");

        workbench.openCase().history().undo();
        workbench.openCase().history().undo();
        assertThat(workbench.openCase().get()).isEqualTo(SampleCase.CASE);
    }

    @Test
    void anotherCaseIsShownWhole() {
        model.showRefused();
        model.invoice().onlyDiffering().set(true);
        workbench.openCase().replace(Case.EMPTY.withItems(List.of(SampleCase.booking("New", "1"))), Optional.empty());

        assertThat(shown()).containsExactly("New");
        assertThat(model.invoice().rowCount()).isOne();
    }

    @Test
    void severalSelectedItemsAreSummed() {
        select("FV 9", "FV 11");

        assertThat(Fixtures.english(model.items().count())).isEqualTo("2 of 4 selected, 19 350.00 zł net");
    }

    @Test
    void overrunThatDidNotHappenCostsNothingInItsMonth() {
        Item overrun = Fixtures.item("'rule': 'transit.overrun', 'tariff': 'sgt-2016', 'point': 'PWP', "
                + "'month': '2016-03', 'capacity': 1000, 'peak': 900");
        workbench.openCase().replace(Case.EMPTY.withItems(List.of(overrun)), Optional.empty());
        ItemSummaryTexts itemTexts = model.table().get().itemTexts();
        SummarisedItem entry = model.table().get().shown().get(0);

        assertThat(Fixtures.plain(itemTexts.net(entry))).isEqualTo("0.00 zł");
        assertThat(itemTexts.period(entry)).isEqualTo("March 2016");
        assertThat(itemTexts.details(entry)).contains("PWP").doesNotContain("March");
    }

    @Test
    void nameMustBeUnique() {
        select("Bad");
        user.willAnswer("FV 9");
        model.items().rename();
        assertThat(user.problems()).singleElement().asString().contains("already called");

        user.willAnswer("FV 12");
        model.items().rename();
        assertThat(names()).contains("FV 12").doesNotContain("Bad");
    }

    @Test
    void addedItemOpensInTheCalculatorAndChangesThereArePricedOnReturn() {
        model.items().add(AllRules.registry().find("transit.overrun").orElseThrow());

        assertThat(workbench.screen().get()).isEqualTo(ScreenId.WHAT_IF);
        assertThat(workbench.openCase().selectedItem().orElseThrow().rule()).isEqualTo("transit.overrun");
        workbench.openCase().editItems("", items -> items.remove(0));
        assertThat(shown()).hasSize(5);
        workbench.screen().set(ScreenId.CASE);
        assertThat(shown()).hasSize(4);
    }

    @Test
    void anItemsOwnVatIsShownAndTheTaxIsGivenByRate() {
        Item booking = Fixtures.item("'rule': 'storage.booking', 'group': 'GIM Kawerna 1p', 'term': 'monthly',"
                + " 'from': '2018-11-01', 'to': '2018-11-30', 'packages': 10");
        workbench
                .openCase()
                .replace(
                        Case.EMPTY.withItems(
                                List.of(booking, booking.withId("2").withVat(new BigDecimal("8")))),
                        Optional.empty());

        assertThat(model.table().get().shown())
                .extracting(model.table().get().itemTexts()::ownVat)
                .containsExactly("", "VAT 8%");
        assertThat(Fixtures.plain(model.totals().vatByRate().getValue())).contains("14 835.00 zł", "5 160.00 zł");
    }

    @Test
    void aSelectedItemTakesItsOwnVatUntilTheAnswerIsBlank() {
        select("FV 9");
        user.willAnswer("8%");
        model.items().setVat();
        user.willAnswer("800");
        model.items().setVat();
        assertThat(user.problems()).hasSize(1);
        assertThat(workbench.openCase().selectedItem().orElseThrow().vat()).isEqualTo("8");

        user.willAnswer(" ");
        model.items().setVat();
        assertThat(workbench.openCase().get()).isEqualTo(SampleCase.CASE);
    }

    @Test
    void vatFollowsItsRateAndRefusesNonsense() {
        model.details().rate().text().set("8");
        model.details().rate().text().set("800");

        assertThat(model.details().rate().problem().getValue()).isPresent();
        assertThat(model.table().get().sums().totals().vat().zloty()).isEqualByComparingTo("6708");
    }

    @Test
    void pastedColumnIsHeldAgainstEachItem() {
        user.copy("64 500.00 zł\r\n6500\r\n1\r\n12,899.99\r\n");
        model.invoice().paste();

        assertThat(column(DIFFERENCE)).containsExactly("0.00", "+50.00", "", "−0.01");
        assertThat(column(VERDICT))
                .containsExactly("Agrees", "Invoiced too high", "Cannot be checked", "Invoiced too low");
        assertThat(model.table().get().sums().invoices().overcharge()).isEqualByComparingTo("49.99");
    }

    @Test
    void amountsAreMatchedByNameAndStrangersAreNamed() {
        user.copy("Invoice\tNet\nfv 11\t12900\nFV 77\t5\nFV 9\t1\n");
        model.invoice().paste();

        assertThat(column(INVOICED)).containsExactly("", "1.00", "", "12 900.00");
        assertThat(Fixtures.english(model.invoice().pasteProblem().getValue().orElseThrow()))
                .contains("1 pasted line", "FV 77");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1\nabc\n", "1\n6.450\n", "FV 9\t1\nFV 9\t2\n", "FV 9\t1\t2\n", "1\n2\n3\n4\n5\n"})
    void badPasteChangesNothingAndSaysWhy(String copied) {
        user.copy(copied);
        model.invoice().paste();

        assertThat(workbench.openCase().modified().get()).isFalse();
        assertThat(model.invoice()
                        .pasteProblem()
                        .getValue()
                        .or(model.invoice().grid().complaint()::getValue))
                .isPresent();
    }

    @Test
    void correctedRowStaysAmongTheDifferences() {
        user.copy("1\n6450\n\n2\n");
        model.invoice().paste();
        model.invoice().onlyDiffering().set(true);

        model.invoice().setTexts(List.of(new GridCellEdit(0, INVOICED, "64500")));

        assertThat(column(VERDICT)).containsExactly("Agrees", "Invoiced too low");
    }

    @Test
    void largeCaseIsPricedInAJobThatCanBeStopped() {
        Queue<Runnable> waiting = openLargeCase();

        workbench.desktop().jobs().running().get(0).cancel();
        waiting.remove().run();
        assertThat(model.table().state().getValue()).isEqualTo(LatestJob.State.STOPPED);

        model.table().refresh();
        model.table().changeQuery(query -> query.searching("n39"));
        waiting.remove().run();
        assertThat(model.table().state().getValue()).isEqualTo(LatestJob.State.IDLE);
        assertThat(shown()).containsExactly("n39");
    }

    @Test
    void largeCaseIsReadyForItsFirstSearch() {
        List<Item> items = IntStream.rangeClosed(1, 1001)
                .mapToObj(number -> SampleCase.booking("n" + number, "1"))
                .toList();
        workbench.openCase().replace(Case.EMPTY.withItems(items), Optional.empty());
        CaseTableData table = model.table().get();

        assertThat(table.shown()).hasSize(1001);
        assertThat(table.itemTexts().unsearched(table.shown())).isEmpty();
    }

    @Test
    void pricingGoesOnWhileTheUserIsOnAnotherScreen() {
        Queue<Runnable> waiting = openLargeCase();

        workbench.screen().set(ScreenId.WHAT_IF);
        workbench.openCase().selected().set(7);
        waiting.remove().run();
        assertThat(workbench.openCase().selected().get()).isEqualTo(7);
        workbench.screen().set(ScreenId.CASE);

        assertThat(waiting).isEmpty();
        assertThat(model.table().state().getValue()).isEqualTo(LatestJob.State.IDLE);
        assertThat(shown()).hasSize(40);
    }

    @Test
    void anEditOnAnotherScreenStopsThePricingUntilTheUserComesBack() {
        Queue<Runnable> waiting = openLargeCase();

        workbench.screen().set(ScreenId.WHAT_IF);
        workbench.openCase().editItems("", items -> items.remove(0));
        waiting.remove().run();
        assertThat(shown()).isEmpty();
        assertThat(waiting).isEmpty();

        workbench.screen().set(ScreenId.CASE);
        waiting.remove().run();
        assertThat(shown()).hasSize(39);
    }

    @Test
    void deletingTwiceBeforeTheTableCatchesUpDeletesOnce() {
        select("FV 10");

        model.items().delete();
        model.items().delete();

        assertThat(names()).containsExactly("FV 9", "Bad", "FV 11");
    }

    /** Its pricing waits in the queue. */
    private Queue<Runnable> openLargeCase() {
        Queue<Runnable> waiting = new ArrayDeque<>();
        workbench = Workbenches.withWaitingJobs(folder, user, waiting);
        List<Item> items = IntStream.range(0, 40)
                .mapToObj(number -> SampleCase.booking("n" + number, "1"))
                .toList();
        workbench.openCase().replace(Case.EMPTY.withItems(items), Optional.empty());
        workbench.screen().set(ScreenId.CASE);
        model = CaseViewModel.of(workbench);
        return waiting;
    }

    private void select(String... ids) {
        model.items()
                .select(model.table().get().shown().stream()
                        .filter(entry -> List.of(ids).contains(entry.item().id()))
                        .toList());
    }

    private List<String> shown() {
        return model.table().get().shown().stream()
                .map(entry -> entry.item().id())
                .toList();
    }

    private List<String> names() {
        return workbench.openCase().get().items().stream().map(Item::id).toList();
    }

    private List<String> column(int column) {
        return IntStream.range(0, model.invoice().rowCount())
                .mapToObj(
                        row -> Fixtures.plain(model.invoice().cell(row, column).text()))
                .toList();
    }
}
