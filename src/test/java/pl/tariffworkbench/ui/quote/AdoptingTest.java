package pl.tariffworkbench.ui.quote;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.state.Workbench;

class AdoptingTest {
    private static final Item BOOKING = Fixtures.item("""
            'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'MZW1p', 'term': 'monthly',
            'from': '2018-11-01', 'to': '2018-11-30', 'packages': 2""");

    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private Workbench workbench;
    private QuoteViewModel model;

    @BeforeEach
    void start() {
        workbench = Workbenches.windowless(folder, user);
        model = new QuoteViewModel(workbench);
    }

    @Test
    void anUntouchedQuoteIsReplacedUnasked() {
        model.adopt(List.of(BOOKING));
        model.adopt(List.of(BOOKING, BOOKING));

        assertThat(user.questions()).isEmpty();
        assertThat(workbench.openCase().get().items()).extracting(Item::id).containsExactly("1", "2");
        assertThat(model.booking().draft().getValue()).isPresent();
    }

    @Test
    void theUsersOwnBookingsGoOnlyIfTheySaySo() {
        model.booking().quantity(Component.PACKAGES).text().set("7");
        List<Item> own = workbench.openCase().get().items();

        user.willCancel();
        model.adopt(List.of(BOOKING));
        assertThat(workbench.openCase().get().items()).isEqualTo(own);

        user.willAnswer("need.adopt.add");
        model.adopt(List.of(BOOKING));
        assertThat(workbench.openCase().get().items()).containsExactly(own.get(0), BOOKING.withId("2"));

        user.willAnswer("need.adopt.replace");
        model.adopt(List.of(BOOKING));
        assertThat(workbench.openCase().get().items()).containsExactly(BOOKING.withId("1"));
    }

    @Test
    void aSearchInTheCaseIsPricedOnceWhileTheTitleIsTyped() throws FileProblem {
        workbench
                .openCase()
                .replace(CaseFile.read(Path.of("src/test/resources/formats/case-1-quote.json")), Optional.empty());
        Settlement first = model.price().getValue().settlements().get(0);

        model.terms().ofCase().title().set("Winter");

        assertThat(model.price().getValue().totals().net()).isEqualTo("401654.59");
        assertThat(model.price().getValue().settlements().get(0)).isSameAs(first);
    }
}
