package pl.tariffworkbench.io.offer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.offer.OfferNumberPattern;
import pl.tariffworkbench.analysis.offer.OfferRevisionTracker;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.OfferLetterDetails;
import pl.tariffworkbench.domain.cases.SentOfferRevision;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Offers;

class OfferFolderTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 12, 30);

    @TempDir
    Path shared;

    @Test
    void colleaguesWhoSendAtOnceGetDifferentNumbers() throws Exception {
        ExecutorService colleagues = Executors.newFixedThreadPool(6);
        Callable<String> sending = () -> send(Offers.twoOptions(), TODAY).number();
        List<String> numbers = new ArrayList<>();
        try {
            for (Future<String> number : colleagues.invokeAll(Collections.nCopies(18, sending))) {
                numbers.add(number.get());
            }
        } finally {
            colleagues.shutdown();
        }

        assertThat(numbers).doesNotHaveDuplicates().contains("OF/2026/001", "OF/2026/018");
    }

    @Test
    void aNumberIsSpentEvenIfItsFileIsDeletedAndTheCountStartsAgainEachYear() throws Exception {
        Files.delete(send(Offers.twoOptions(), TODAY).file());

        assertThatThrownBy(() -> send(numbered("of-2026-001"), TODAY)).hasMessageContaining("archive.number.taken");
        assertThat(send(Offers.twoOptions(), TODAY).number()).isEqualTo("OF/2026/002");
        assertThat(send(Offers.twoOptions(), TODAY.plusDays(2)).number()).isEqualTo("OF/2027/001");
    }

    @Test
    void theNumbersOfOlderQuotesCountAndADamagedFileIsReported() throws Exception {
        CaseFile.write(numbered("OF/2026/041"), shared.resolve("old.json"));
        Files.writeString(shared.resolve("damaged.twcase"), "{");

        assertThat(send(Offers.twoOptions(), TODAY).number()).isEqualTo("OF/2026/042");
        assertThat(new OfferFolder(shared, false).read(Progress.IGNORED).problems())
                .hasSize(1);
    }

    @Test
    void anyTypedNumberStaysWithinTheFolder() throws FileProblem {
        assertThat(send(numbered("../A:7*"), TODAY).file()).hasParent(shared);
    }

    @Test
    void twoRevisionsOfTheSameOneFollowEachOther() throws FileProblem {
        Case first = send(Offers.twoOptions(), TODAY).document();
        Case mine = OfferRevisionTracker.follow(first, first.withTitle("Mine"));
        send(OfferRevisionTracker.follow(first, first.withTitle("Theirs")), TODAY);

        ArchivedOfferCase last = send(mine, TODAY);

        assertThat(last.history().sent())
                .extracting(SentOfferRevision::revision)
                .containsExactly(1, 2, 3);
        assertThat(CaseFile.read(last.file())).isEqualTo(last.document().withRecommendedOpen());
    }

    @Test
    void aSharedFolderThatIsMissingIsNotMadeAnew() {
        OfferFolder unplugged = new OfferFolder(shared.resolve("gone"), false);

        assertThatThrownBy(() -> unplugged.send(
                        Offers.twoOptions(),
                        Optional.empty(),
                        OfferNumberPattern.USUAL,
                        TODAY,
                        Fixtures.CALCULATOR,
                        Progress.IGNORED))
                .hasMessageContaining("archive.unreachable");
        assertThat(shared).isEmptyDirectory();
    }

    private static Case numbered(String number) {
        return Offers.twoOptions().withQuote(OfferLetterDetails.NONE.withNumber(number));
    }

    private ArchivedOfferCase send(Case draft, LocalDate day) throws FileProblem {
        return new OfferFolder(shared, false)
                .send(draft, Optional.empty(), OfferNumberPattern.USUAL, day, Fixtures.CALCULATOR, Progress.IGNORED);
    }
}
