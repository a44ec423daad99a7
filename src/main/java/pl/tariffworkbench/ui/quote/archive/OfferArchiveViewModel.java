package pl.tariffworkbench.ui.quote.archive;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.offer.OfferNumberPattern;
import pl.tariffworkbench.analysis.offer.OfferRevisionTracker;
import pl.tariffworkbench.analysis.offer.OfferStatus;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.OfferHistory;
import pl.tariffworkbench.domain.cases.SentOfferRevision;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.offer.ArchivedOfferCase;
import pl.tariffworkbench.io.offer.OfferArchiveSettings;
import pl.tariffworkbench.io.offer.OfferFolder;
import pl.tariffworkbench.io.offer.OfferFolderListing;
import pl.tariffworkbench.io.offer.OfferRevisionChanges;
import pl.tariffworkbench.text.SearchTextNormalizer;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.entry.EntryFormat;
import pl.tariffworkbench.ui.entry.TypedEntry;
import pl.tariffworkbench.ui.files.CaseFileCommands;
import pl.tariffworkbench.ui.quote.shared.OfferArchive;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/** Lists and searches the offers in their folder, opens them, and records the customers' answers. */
public final class OfferArchiveViewModel {

    /** One file of the folder. */
    record Row(ArchivedOfferCase offer, OfferStatus status) {
        Case document() {
            return offer.document();
        }

        int revision() {
            return offer.history().revision();
        }

        String customerAndTitle() {
            return Stream.of(document().customer(), document().title())
                    .filter(part -> !part.isBlank())
                    .collect(Collectors.joining(" · "));
        }

        /** The net price of the recommended option, as it was sent. Null for a draft. */
        @Nullable
        BigDecimal net() {
            return sent().map(sent -> sent.recommended().net()).orElse(null);
        }

        /** Empty for a draft. */
        Optional<SentOfferRevision> sent() {
            return offer.history().asSent();
        }
    }

    /** Drafts come first, and then sent offers from the newest. */
    private static final Comparator<Row> LATEST_FIRST = Comparator.comparing(
                    (Row row) -> row.sent().map(SentOfferRevision::date).orElse(LocalDate.MAX))
            .thenComparing(row -> row.offer.number())
            .thenComparing(Row::revision)
            .reversed();

    private final Workbench workbench;
    private final OpenCase openCase;
    private final CaseFileCommands files;
    private final OfferArchive archive;
    private final TypedEntry<OfferNumberPattern> pattern;
    private final StringProperty search = new SimpleStringProperty("");
    private final ObjectProperty<Optional<OfferStatus>> status = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableValue<List<Row>> rows;

    public OfferArchiveViewModel(
            Workbench workbench, CaseFileCommands files, OfferArchive archive, ObservableValue<Boolean> inView) {
        this.workbench = workbench;
        this.openCase = workbench.openCase();
        this.files = files;
        this.archive = archive;
        rows = Bindings.createObjectBinding(
                this::matching,
                archive.listing(),
                search,
                status,
                workbench.preferences().texts());

        pattern = new TypedEntry<>(
                workbench.preferences().texts(),
                EntryFormat.of((typed, texts) -> parsePattern(typed), (known, texts) -> known.text()),
                typed -> archive.change(new OfferArchiveSettings(
                        archive.settings().getValue().folder(), typed.orElse(OfferNumberPattern.USUAL))));
        pattern.show(Optional.of(archive.settings().getValue().pattern()));
        archive.reloadWhenever(inView);
    }

    /** Words that must all be in an offer's customer, number, title or status. */
    StringProperty search() {
        return search;
    }

    /** The status to filter by; empty for all. */
    ObjectProperty<Optional<OfferStatus>> status() {
        return status;
    }

    ObservableValue<List<Row>> rows() {
        return rows;
    }

    ObservableValue<List<Message>> problems() {
        return archive.listing().map(OfferFolderListing::problems);
    }

    TypedEntry<OfferNumberPattern> pattern() {
        return pattern;
    }

    ObservableValue<String> nextNumber() {
        return archive.listing()
                .flatMap(listing ->
                        archive.settings().map(settings -> listing.nextNumber(settings.pattern(), workbench.today())));
    }

    ObservableValue<OfferFolder> folder() {
        return archive.settings().map(settings -> archive.folder());
    }

    /** How long an offer that awaits its answer is still valid. */
    Optional<Message> timeLeft(Row row) {
        return row.sent()
                .filter(sent -> row.status == OfferStatus.SENT)
                .map(sent -> ChronoUnit.DAYS.between(workbench.today(), sent.validUntil()))
                .map(days -> days == 0 ? Message.of("archive.lastDay") : Message.of("archive.daysLeft", days));
    }

    /** What changed in a revision that was sent, and the seller's own note on it. */
    String remarksOn(Row row) {
        Calculator calculator = workbench.calculatorFor(row.document());
        Texts texts = workbench.texts();
        List<String> remarks = new ArrayList<>();
        row.sent()
                .ifPresent(sent -> row.offer.history().previous().ifPresent(earlier -> {
                    remarks.add(texts.get("offer.changes", earlier.revision(), earlier.date()) + ":");
                    remarks.addAll(new OfferRevisionChanges(calculator, texts).between(earlier, sent));
                }));
        remarks.add(row.document().quote().internalNote());
        return String.join(" ", remarks).strip();
    }

    void reload() {
        archive.reload();
    }

    void chooseFolder() {
        workbench
                .desktop()
                .files()
                .chooseFolder(Message.of("archive.folder.choose"))
                .ifPresent(folder -> useFolder(Optional.of(folder.toAbsolutePath())));
    }

    /** Changes the folder of offers; empty for the default one. */
    void useFolder(Optional<Path> folder) {
        archive.change(
                new OfferArchiveSettings(folder, archive.settings().getValue().pattern()));
    }

    void startNew() {
        files.startNew();
    }

    void open(Row row) {
        files.open(row.offer.file());
    }

    /** Begins a new offer with the same options, for another customer. */
    void copy(Row row) {
        if (files.mayDiscard()) {
            openCase.replace(OfferRevisionTracker.copyOf(row.document()), Optional.empty());
            openCase.markUnsaved();
        }
    }

    /** Saves the open case in the folder, so that it is in the list before it is sent. */
    void keepOpenCase() {
        OfferFolder folder = archive.folder();
        boolean isThere = openCase.file()
                .getValue()
                .filter(file -> folder.path().equals(file.toAbsolutePath().getParent()))
                .isPresent();
        if (isThere) {
            files.save();
        } else {
            workbench.dialogs().attempt(() -> files.saveTo(folder.newDraftFile(openCase.get(), workbench.texts())));
        }
        archive.reload();
    }

    void recordAnswer(Row row, OfferHistory.Answer answer) {
        Path file = row.offer.file();
        UnaryOperator<Case> answered = document -> document.withOffer(
                document.offer().withHistory(document.offer().history().withAnswer(answer)));
        if (openCase.file().getValue().map(Path::toAbsolutePath).equals(Optional.of(file))
                && openCase.get().offer().history().isSent()) {
            openCase.edit(answered);
            files.save();
        } else {
            // Read the file again, since a colleague may have added a note after the folder was listed.
            workbench.dialogs().attempt(() -> CaseFile.write(answered.apply(CaseFile.read(file)), file));
        }
        archive.reload();
    }

    private List<Row> matching() {
        OfferFolderListing listing = archive.listing().getValue();
        List<String> words = SearchTextNormalizer.of(search.get());
        return listing.offers().stream()
                .map(offer -> new Row(offer, listing.statusOf(offer, workbench.today())))
                .filter(row -> status.get().map(row.status::equals).orElse(true))
                .filter(row -> SearchTextNormalizer.hasAll(searchText(row), words))
                .sorted(LATEST_FIRST)
                .toList();
    }

    private String searchText(Row row) {
        String statusText = workbench.texts().of(row.status.label());
        return String.join(
                " ",
                row.offer.number(),
                row.document().customer(),
                row.document().title(),
                statusText);
    }

    private static Parsed<OfferNumberPattern> parsePattern(String typed) {
        return Parsed.of(new OfferNumberPattern(typed.strip())).checked(OfferNumberPattern::problem);
    }
}
