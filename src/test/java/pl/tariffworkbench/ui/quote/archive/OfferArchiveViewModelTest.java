package pl.tariffworkbench.ui.quote.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.offer.OfferNumberPattern;
import pl.tariffworkbench.analysis.offer.OfferStatus;
import pl.tariffworkbench.domain.cases.OfferHistory;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.offer.OfferArchiveSettings;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Offers;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.files.CaseFileCommands;
import pl.tariffworkbench.ui.quote.shared.OfferArchive;
import pl.tariffworkbench.ui.state.Workbench;

class OfferArchiveViewModelTest {
    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private Workbench workbench;
    private OfferArchiveViewModel model;

    @BeforeEach
    void start() throws FileProblem {
        workbench = Workbenches.windowless(folder, user);
        OfferArchive archive = new OfferArchive(workbench);
        send(archive, "Huta", workbench.today().minusDays(15));
        send(archive, "Ciepłownia", workbench.today().minusDays(14));
        model = new OfferArchiveViewModel(
                workbench, new CaseFileCommands(workbench), archive, new SimpleBooleanProperty(true));
    }

    @Test
    void offersAreFoundByCustomerNumberAndStatus() {
        assertThat(found("cieplownia")).containsExactly(OfferStatus.SENT);
        assertThat(model.timeLeft(first())).contains(Message.of("archive.lastDay"));
        assertThat(found("2026/001")).containsExactly(OfferStatus.EXPIRED);
        assertThat(found("expired")).hasSize(1);

        model.recordAnswer(first(), OfferHistory.Answer.ACCEPTED);
        model.status().set(Optional.of(OfferStatus.ACCEPTED));

        assertThat(found("")).containsExactly(OfferStatus.ACCEPTED);
    }

    @Test
    void aCopyIsANewDraftWithNoCustomerOrNumber() {
        model.copy(first());
        model.keepOpenCase();

        assertThat(first().status()).isEqualTo(OfferStatus.DRAFT);
        assertThat(first().offer().number() + first().document().customer()).isEmpty();
        assertThat(first().document().options().count()).isEqualTo(2);
    }

    @Test
    void theFolderAndThePatternAreRemembered() {
        model.pattern().text().set("{YY}-{MM}-{NN}");
        model.pattern().text().set("{YY}-{MM}");
        user.willPick(folder.resolve("unplugged"));
        model.chooseFolder();

        assertThat(model.pattern().problem().getValue()).isPresent();
        assertThat(model.nextNumber().getValue()).isEqualTo("26-06-01");
        assertThat(model.problems().getValue()).extracting(Message::key).containsExactly("archive.unreachable");
        assertThat(new OfferArchive(workbench).settings().getValue())
                .isEqualTo(new OfferArchiveSettings(
                        Optional.of(folder.resolve("unplugged")), new OfferNumberPattern("{YY}-{MM}-{NN}")));
    }

    private static void send(OfferArchive archive, String customer, LocalDate day) throws FileProblem {
        archive.folder()
                .send(
                        Offers.twoOptions().withCustomer(customer),
                        Optional.empty(),
                        OfferNumberPattern.USUAL,
                        day,
                        Fixtures.CALCULATOR,
                        Progress.IGNORED);
    }

    private List<OfferStatus> found(String typed) {
        model.search().set(typed);
        return model.rows().getValue().stream()
                .map(OfferArchiveViewModel.Row::status)
                .toList();
    }

    private OfferArchiveViewModel.Row first() {
        return model.rows().getValue().get(0);
    }
}
