package pl.tariffworkbench.io.offer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.offer.OfferNumberPattern;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.OfferHistory;
import pl.tariffworkbench.domain.cases.SentOfferRevision;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.ProductFileType;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.Texts;

/**
 * The folder that keeps offers as ordinary case files, one for each revision. Several people may share it.
 *
 * <p>A number is given out by creating an empty file for it under {@code numbers}, which only one of them can do. That
 * file stays when the offer's is deleted.
 *
 * @param isOwn whether it is the default folder, which is created when first needed. A shared one that is missing is
 *     more likely unreachable, and creating it again would restart the numbers.
 */
public record OfferFolder(Path path, boolean isOwn) {
    private static final String NUMBERS = "numbers";
    private static final Pattern RESERVATION = Pattern.compile("(.+) r(\\d{1,9})");
    private static final String EXTENSION = "." + ProductFileType.CASE.extension();
    private static final int LONGEST_NAME = 60;

    public OfferFolder {
        path = path.toAbsolutePath().normalize();
    }

    /** May be slow, as a shared folder is often on a network drive. */
    public OfferFolderListing read(Progress progress) throws FileProblem {
        if (isOwn && Files.notExists(path)) {
            return OfferFolderListing.EMPTY;
        }
        List<ArchivedOfferCase> offers = new ArrayList<>();
        List<Message> problems = new ArrayList<>();
        List<Path> files =
                filesIn(path).stream().filter(ProductFileType::isNamedAsJson).toList();
        for (Path file : files) {
            progress.reached(offers.size(), files.size());
            try {
                offers.add(new ArchivedOfferCase(file, CaseFile.read(file)));
            } catch (FileProblem problem) {
                problems.add(problem.reason());
            }
        }
        return new OfferFolderListing(offers, reserved(files), problems);
    }

    /**
     * Gives a draft its number and its dates, and stores it with its prices as a sent revision. The draft must carry
     * any of the user's own versions that price it.
     *
     * @param source the draft's file. If that is in this folder, the sent revision takes its place.
     */
    public ArchivedOfferCase send(
            Case draft,
            Optional<Path> source,
            OfferNumberPattern pattern,
            LocalDate today,
            Calculator calculator,
            Progress progress)
            throws FileProblem {
        OfferFolderListing listing = read(progress);
        // The language plays no part in the figures.
        OfferContents contents = OfferContents.of(draft, today, calculator, new Texts(Language.ENGLISH), progress);
        if (contents.refused() > 0) {
            throw new FileProblem(Message.of("send.unpriced", contents.refused()));
        }
        SentOfferRevision figures = contents.asSent();
        Case numbered = listing.numbered(draft, source, pattern, today);
        while (!reserve(numbered)) {
            // Someone else has just reserved this number, so try the next.
            Set<OfferFolderListing.Reservation> reserved = new HashSet<>(listing.reserved());
            reserved.add(OfferFolderListing.Reservation.of(numbered));
            listing = new OfferFolderListing(listing.offers(), reserved, listing.problems());
            numbered = listing.numbered(draft, source, pattern, today);
        }

        OfferHistory history = numbered.offer().history();
        SentOfferRevision revision = new SentOfferRevision(
                history.revision(), figures.date(), figures.validUntil(), figures.indexation(), figures.options());
        Case sent = numbered.withQuote(
                        numbered.quote().withDate(revision.date()).withValidUntil(revision.validUntil()))
                .withOffer(numbered.offer().withHistory(history.sending(revision)));
        Path file = path.resolve(nameOf(sent) + EXTENSION);
        try {
            CaseFile.write(sent, file);
        } catch (FileProblem problem) {
            deleteQuietly(path.resolve(NUMBERS).resolve(nameOf(sent)));
            throw problem;
        }

        Optional<Path> drafted = source.map(found -> found.toAbsolutePath().normalize());
        listing.offers().stream()
                .filter(offer -> drafted.equals(Optional.of(offer.file()))
                        && !offer.history().isSent()
                        && !offer.file().equals(file))
                .forEach(offer -> deleteQuietly(offer.file()));
        return new ArchivedOfferCase(file, sent);
    }

    /** A file in this folder that does not exist yet, for a draft. */
    public Path newDraftFile(Case draft, Texts texts) throws FileProblem {
        prepare();
        return newDraftFileIn(path, draft, texts);
    }

    /** The same in any folder. */
    public static Path newDraftFileIn(Path folder, Case draft, Texts texts) {
        String customer = draft.customer().replaceAll("[^\\p{L}\\d]+", " ").strip();
        String subject = draft.quote().number().isBlank() ? customer : nameOf(draft);
        String name = texts.get("archive.draftFile", subject.substring(0, Math.min(subject.length(), LONGEST_NAME)))
                .strip();
        return IntStream.iterate(1, copy -> copy + 1)
                .mapToObj(copy -> folder.resolve(name + (copy == 1 ? "" : " " + copy) + EXTENSION))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    private static String nameOf(Case document) {
        OfferFolderListing.Reservation reservation = OfferFolderListing.Reservation.of(document);
        return reservation.number() + " r" + reservation.revision();
    }

    /** Creates the file that reserves a number and revision. False if it exists already. */
    private boolean reserve(Case numbered) throws FileProblem {
        prepare();
        try {
            Files.createFile(path.resolve(NUMBERS).resolve(nameOf(numbered)));
            return true;
        } catch (FileAlreadyExistsException taken) {
            return false;
        } catch (IOException e) {
            throw new FileProblem(Message.of("file.denied"), e).in(path);
        }
    }

    /**
     * The reserved revisions. An offer's file counts too, even a damaged one, in case it was copied here without its
     * reservation.
     */
    private Set<OfferFolderListing.Reservation> reserved(List<Path> offerFiles) throws FileProblem {
        Path numbers = path.resolve(NUMBERS);
        List<Path> reservations = Files.exists(numbers) ? filesIn(numbers) : List.of();
        return Stream.concat(reservations.stream(), offerFiles.stream())
                .map(file ->
                        RESERVATION.matcher(String.valueOf(file.getFileName()).replace(EXTENSION, "")))
                .filter(Matcher::matches)
                .map(name -> new OfferFolderListing.Reservation(name.group(1), Integer.parseInt(name.group(2))))
                .collect(Collectors.toUnmodifiableSet());
    }

    private void prepare() throws FileProblem {
        if (!isOwn && !Files.isDirectory(path)) {
            throw new FileProblem(Message.of("archive.unreachable", path.toString()));
        }
        try {
            Files.createDirectories(path.resolve(NUMBERS));
        } catch (IOException e) {
            throw new FileProblem(Message.of("file.denied"), e).in(path);
        }
    }

    private List<Path> filesIn(Path folder) throws FileProblem {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            throw new FileProblem(Message.of("archive.unreachable", path.toString()), e);
        }
    }

    private static void deleteQuietly(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException leftBehind) {
            // A stale draft in the list, or a number that is never used, loses nothing.
        }
    }
}
