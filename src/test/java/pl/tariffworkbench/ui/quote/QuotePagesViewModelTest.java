package pl.tariffworkbench.ui.quote;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.Wiring;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

class QuotePagesViewModelTest {

    private static final Item BOOKING = Fixtures.item("""
            'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'MZW1p', 'term': 'monthly',
            'from': '2018-11-01', 'to': '2018-11-30', 'packages': 2""");

    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private Workbench workbench;
    private QuotePagesViewModel pages;

    @BeforeEach
    void start() {
        workbench = Workbenches.withWaitingJobs(folder, user, waiting);
        pages = new QuotePagesViewModel(workbench);
    }

    @Test
    void anUntouchedQuoteIsReplacedUnaskedInEitherLanguage() {
        workbench.preferences().change(settings -> settings.withLanguage(Language.POLISH));

        pages.adopt(List.of(BOOKING));
        pages.adopt(List.of(BOOKING, BOOKING));

        assertThat(user.questions()).isEmpty();
        assertThat(items()).extracting(Item::id).containsExactly("Usługa A", "Usługa B");
        assertThat(pages.wizard().booking().draft().getValue()).isPresent();
    }

    @Test
    void theUsersOwnBookingsGoOnlyIfTheySaySo() {
        List<Item> own = typeOwnBooking();

        user.willCancel();
        pages.adopt(List.of(BOOKING));
        assertThat(items()).isEqualTo(own);

        user.willAnswer("need.adopt.add");
        pages.adopt(List.of(BOOKING));
        assertThat(items()).containsExactly(own.get(0), BOOKING.withId("Booking B"));

        user.willAnswer("need.adopt.replace");
        pages.adopt(List.of(BOOKING));
        assertThat(items()).containsExactly(BOOKING.withId("Booking A"));
    }

    @Test
    void noTwoBookingsShareAName() {
        pages.adopt(Collections.nCopies(27, BOOKING));
        pages.wizard().remove(0);
        pages.wizard().addBooking();

        assertThat(items())
                .extracting(Item::id)
                .doesNotHaveDuplicates()
                .endsWith("Booking Z", "Booking AA", "Booking AB");
    }

    @Test
    void thePdfFromTheNeedPageIsOfTheMixInView() {
        Outcome.Settled cheapest = Fixtures.settled("""
                'rule': 'storage.cheapest', 'tariff': 'gsp-2018', 'firmness': 'firm', 'needs': [
                {'from': '2018-04-15', 'to': '2019-04-14', 'volume': 10000, 'injection': 3, 'withdrawal': 14}]""");
        pages.showNeed();
        finishJobs();

        pages.showPdf();

        assertThat(pages.page().getValue()).isEqualTo(QuotePage.PDF);
        assertThat(Fixtures.CALCULATOR.totals(workbench.openCase().get()).net()).isEqualTo(cheapest.net());
    }

    @Test
    void thereIsNoPdfFromTheNeedPageUnlessItsMixBecomesTheQuote() {
        List<Item> own = typeOwnBooking();
        pages.showNeed();

        pages.showPdf();
        finishJobs();
        user.willCancel();
        pages.showPdf();

        assertThat(user.problems()).singleElement().asString().contains("wait for the search to end");
        assertThat(pages.page().getValue()).isEqualTo(QuotePage.NEED);
        assertThat(items()).isEqualTo(own);
    }

    @Test
    void thePdfFromAnotherScreenIsOfTheCase() {
        List<Item> before = items();
        pages.showNeed();
        finishJobs();
        workbench.screen().set(ScreenId.CASE);

        pages.showPdf();

        assertThat(pages.page().getValue()).isEqualTo(QuotePage.PDF);
        assertThat(items()).isEqualTo(before);
    }

    @Test
    void aKeptNeedHasItsOwnVersionUntilTheQuoteIsPutUnderAnother() {
        pages.need().chooseVersion("gsp-2023");
        pages.remember();
        start();
        assertThat(versionOfMix()).isEqualTo("gsp-2023");

        pages.need().chooseVersion("gsp-2018");
        assertThat(versionOfMix()).isEqualTo("gsp-2023");
    }

    @Test
    void aNewCaseStartsFromTheFirstQuestion() {
        pages.wizard().step().set(QuoteStep.REVIEW);
        pages.showPdf();

        Wiring.caseFiles(workbench).startNew();

        assertThat(pages.page().getValue()).isEqualTo(QuotePage.WIZARD);
        assertThat(pages.wizard().step().get()).isEqualTo(QuoteStep.CUSTOMER);
    }

    private String versionOfMix() {
        pages.showNeed();
        finishJobs();
        pages.quoteWhatIsInView();
        return requireNonNull(items().get(0).tariff());
    }

    private List<Item> typeOwnBooking() {
        pages.wizard().booking().quantity(Component.PACKAGES).text().set("7");
        return items();
    }

    private List<Item> items() {
        return workbench.openCase().get().items();
    }

    private void finishJobs() {
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
    }
}
