package pl.tariffworkbench.io.offer;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.offer.OfferNumberPattern;
import pl.tariffworkbench.analysis.offer.OfferStatus;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.OfferHistory;
import pl.tariffworkbench.domain.cases.SentOfferRevision;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.FileProblem;

/**
 * What the folder of offers held when it was read.
 *
 * @param reserved every revision that was ever given out, whether or not its file is still there
 * @param problems about the files that could not be read
 */
public record OfferFolderListing(List<ArchivedOfferCase> offers, Set<Reservation> reserved, List<Message> problems) {
    public static final OfferFolderListing EMPTY = new OfferFolderListing(List.of(), Set.of(), List.of());

    /** A revision that has been given out. The number is an {@link OfferNumberPattern#key}. */
    public record Reservation(String number, int revision) {
        static Reservation of(Case document) {
            return new Reservation(
                    OfferNumberPattern.key(document.quote().number().strip()),
                    document.offer().history().revision());
        }
    }

    public OfferStatus statusOf(ArchivedOfferCase offer, LocalDate today) {
        boolean laterWasSent = sentUnder(offer.number())
                .anyMatch(other -> other.history().revision() > offer.history().revision());
        return OfferStatus.of(offer.history(), laterWasSent, today);
    }

    public String nextNumber(OfferNumberPattern pattern, LocalDate day) {
        Stream<String> taken = Stream.concat(
                offers.stream().map(ArchivedOfferCase::number),
                reserved.stream().map(Reservation::number));
        return pattern.next(day, taken.toList());
    }

    /**
     * A draft with the number and the revision that it would get if it were sent now. Refused if its own number is that of
     * another offer.
     *
     * @param source the draft's own file
     */
    public Case numbered(Case draft, Optional<Path> source, OfferNumberPattern pattern, LocalDate today)
            throws FileProblem {
        String number = draft.quote().number().strip();
        OfferHistory history = draft.offer().history();
        if (history.isSent()) {
            return draft;
        }
        if (number.isEmpty()) {
            return draft.withQuote(
                    draft.quote().withNumber(nextNumber(pattern, draft.quote().dateOr(today))));
        }
        if (number.length() > OfferNumberPattern.LONGEST_NUMBER) {
            throw new FileProblem(Message.of("archive.number.tooLong", OfferNumberPattern.LONGEST_NUMBER));
        }
        if (isAnothersNumber(number, history, source)) {
            throw new FileProblem(Message.of("archive.number.taken", number));
        }

        // A colleague may have sent a revision since this draft was begun. The draft then follows that revision.
        List<SentOfferRevision> sent = sentUnder(number)
                .map(ArchivedOfferCase::history)
                .filter(other -> other.revision() >= history.revision())
                .max(Comparator.comparingInt(OfferHistory::revision))
                .orElse(history)
                .sent();
        int latest = IntStream.concat(revisionsReserved(number), sent.stream().mapToInt(SentOfferRevision::revision))
                .max()
                .orElse(0);
        return draft.withOffer(draft.offer().withHistory(new OfferHistory(latest + 1, sent, OfferHistory.Answer.NONE)));
    }

    private boolean isAnothersNumber(String number, OfferHistory history, Optional<Path> source) {
        if (!history.sent().isEmpty()) {
            return sentUnder(number)
                    .anyMatch(other -> !isSameSending(
                            other.history().sent().get(0), history.sent().get(0)));
        }
        Optional<Path> own = source.map(file -> file.toAbsolutePath().normalize());
        return revisionsReserved(number).findAny().isPresent()
                || offers.stream().anyMatch(other -> other.hasNumber(number) && !own.equals(Optional.of(other.file())));
    }

    private static boolean isSameSending(SentOfferRevision first, SentOfferRevision second) {
        return first.date().equals(second.date())
                && first.recommended().net().compareTo(second.recommended().net()) == 0;
    }

    private IntStream revisionsReserved(String number) {
        return reserved.stream()
                .filter(taken -> taken.number().equals(OfferNumberPattern.key(number)))
                .mapToInt(Reservation::revision);
    }

    private Stream<ArchivedOfferCase> sentUnder(String number) {
        return offers.stream().filter(offer -> offer.history().isSent() && offer.hasNumber(number));
    }
}
