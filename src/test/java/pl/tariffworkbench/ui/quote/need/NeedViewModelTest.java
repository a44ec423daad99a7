package pl.tariffworkbench.ui.quote.need;

import static org.assertj.core.api.Assertions.assertThat;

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
import pl.tariffworkbench.analysis.cheapest.Alternatives;
import pl.tariffworkbench.analysis.cheapest.CapacityProfile;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.grid.CellText;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.Workbench;

class NeedViewModelTest {
    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private final BooleanProperty inView = new SimpleBooleanProperty(true);
    private final List<Item> quoted = new ArrayList<>();
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private Workbench workbench;
    private NeedViewModel model;

    @BeforeEach
    void start() {
        workbench = Workbenches.withWaitingJobs(folder, user, waiting);
        model = new NeedViewModel(workbench, Fixtures.version("gsp-2018"), inView, quoted::addAll);
        model.form().chooseFacility(Optional.of("PMG Wierzchowice"));
    }

    @Test
    void anyOptionBecomesBookingsOfTheSamePrice() {
        Alternatives found = found();
        assertThat(found.best().mix().net()).isEqualTo("401654.59");

        for (Alternatives.Option option : found.options()) {
            quoted.clear();
            model.use(option);
            assertThat(Fixtures.CALCULATOR.totals(Case.EMPTY.withItems(quoted)).net())
                    .isEqualTo(option.mix().net());
        }
    }

    @Test
    void anOptionOfAnEarlierNeedCannotBeTaken() {
        Alternatives.Option stale = found().best();

        model.form().level().entry(Component.VOLUME).text().set("20 000");
        model.use(stale);
        workbench.desktop().jobs().running().forEach(Jobs.Job::cancel);
        finishJobs();
        model.use(stale);

        assertThat(quoted).isEmpty();
        assertThat(model.state().getValue()).isEqualTo(LatestJob.State.STOPPED);
        model.search();
        assertThat(found().request().need().peak(Component.VOLUME)).isEqualByComparingTo("20000");
    }

    @Test
    void aFlawedFieldIsMarkedAndLeavesNoPrice() {
        found();

        model.form().level().entry(Component.INJECTION).text().set("-3");
        model.form().level().to().set(Parsed.of(LocalDate.of(2018, 1, 1)));
        workbench.preferences().change(settings -> settings.withLanguage(Language.POLISH));

        assertThat(model.form().level().entry(Component.INJECTION).problem().getValue())
                .isPresent();
        assertThat(model.form().level().problemWithEnd().getValue()).isPresent();
        assertThat(model.found().getValue()).isEmpty();
    }

    @Test
    void aProfileIsPastedWithItsMonths() {
        paste("2018-11\t1 000\t\t0.1\nDec-18\t2000\t0.5\t\n");

        CapacityProfile need = found().request().need();

        assertThat(need.span()).isEqualTo(DayRange.ofMonths(LocalDate.of(2018, 11, 1), 2));
        assertThat(need.on(LocalDate.of(2018, 12, 31)).injection()).isEqualByComparingTo("0.5");
        assertThat(need.on(LocalDate.of(2018, 12, 31)).withdrawal()).isZero();
    }

    @Test
    void aPastedTextThatIsNoNumberOrARepeatedMonthIsKeptAndMarked() {
        paste("2018-11\tlots\n2018-11\t1000\n");

        assertThat(model.form().monthly().cell(0, 1).text()).isEqualTo("lots");
        assertThat(model.form().monthly().cell(0, 1).problem()).isNotEmpty();
        assertThat(model.form().monthly().cell(1, 0).problem()).contains("already in row 1");
        assertThat(model.problem().getValue()).contains(Message.of("need.correctFirst"));
    }

    @Test
    void aNewFirstMonthMovesTheOthers() {
        model.form().monthly().setTexts(List.of(new CellText(0, 0, "10.2018")));
        model.form().monthly().addMonth();

        assertThat(model.form().monthly().cell(12, 0).text()).isEqualTo("10.2019");
    }

    @Test
    void nothingIsSearchedOutOfView() {
        found();
        inView.set(false);

        model.chooseVersion("gsp-2023");
        assertThat(waiting).isEmpty();

        inView.set(true);
        assertThat(Fixtures.english(found().notices().get(0).message())).startsWith("Left out of the search: MZW1p.");
    }

    private void paste(String cells) {
        model.form().byMonth().set(true);
        model.form().monthly().clearAmounts();
        user.copy(cells);
        model.form().grid().paste();
    }

    private Alternatives found() {
        finishJobs();
        return model.found().getValue().orElseThrow();
    }

    private void finishJobs() {
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
    }
}
