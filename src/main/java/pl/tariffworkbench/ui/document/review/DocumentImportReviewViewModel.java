package pl.tariffworkbench.ui.document.review;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.document.LoadedDocument;
import pl.tariffworkbench.io.document.matching.DocumentImportReviewState;
import pl.tariffworkbench.io.document.matching.PrintedTableJoinerAndSplitter;
import pl.tariffworkbench.io.document.matching.PrintedTableMatch;
import pl.tariffworkbench.io.document.matching.SingleAreaPrintedSubtable;
import pl.tariffworkbench.io.document.matching.VersionWithImportedTable;
import pl.tariffworkbench.io.document.search.DocumentLocation;
import pl.tariffworkbench.io.document.search.PrintedValidityDates;
import pl.tariffworkbench.io.document.tables.PageTableDetector;
import pl.tariffworkbench.io.document.tables.PrintedTableCaptionFinder;
import pl.tariffworkbench.ui.document.DocumentPagesViewModel;
import pl.tariffworkbench.ui.grid.GridViewModel;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.Workbench;

/** Leads the user through a document's tables, and makes the version from those that were accepted. */
final class DocumentImportReviewViewModel {

    private final Workbench workbench;
    private final LoadedDocument document;
    private final ImportBaseVersions bases;
    private final ImportedVersionSaver saver;
    private final ObjectProperty<DocumentImportReviewState> review;
    private final DocumentPagesViewModel pages;
    private final DocumentImportFiguresViewModel figures;
    private final GridViewModel grid;
    private final LatestJob matching;

    DocumentImportReviewViewModel(
            Workbench workbench,
            LoadedDocument document,
            ImportBaseVersions bases,
            DocumentImportReviewState proposed,
            ImportedVersionSaver saver) {
        this.workbench = workbench;
        this.document = document;
        this.bases = bases;
        this.saver = saver;
        review = new SimpleObjectProperty<>(proposed);
        pages = new DocumentPagesViewModel(document, workbench.jobs());
        figures = new DocumentImportFiguresViewModel(workbench, pages, proposed, this::correct);
        grid = figures.grid();
        matching = new LatestJob(workbench.jobs());
    }

    ObservableValue<DocumentImportReviewState> review() {
        return review;
    }

    DocumentImportFiguresViewModel figures() {
        return figures;
    }

    DocumentPagesViewModel pages() {
        return pages;
    }

    ImportBaseVersions bases() {
        return bases;
    }

    /** A note on the document as a whole, such as that it is a scan or an amendment. */
    Optional<Message> aboutDocument() {
        ParsedDocument read = document.content();
        if (!read.hasText()) {
            return Optional.of(Message.of("document.review.scan"));
        }
        List<String> withoutText =
                read.pagesWithoutText().stream().map(String::valueOf).toList();
        if (read.format() == ParsedDocument.Format.PDF && !withoutText.isEmpty()) {
            return Optional.of(Message.of("document.pagesWithoutText", withoutText));
        }
        if (review.get().matches().stream().allMatch(match -> match.columns().isEmpty())) {
            return Optional.of(Message.of("document.review.noneFits"));
        }
        return document.clauses().isAmendment()
                ? Optional.of(Message.of("document.review.amendment"))
                : Optional.empty();
    }

    /**
     * Matches every table again, to another base version. Returns false if the user declines to lose the work so far.
     */
    boolean startFrom(TariffVersion parent) {
        if (!mayDiscard("document.review.restart")) {
            return false;
        }
        DocumentImportReviewState.Base base =
                bases.startFrom(parent, review.get().base().draft().name());
        List<SingleAreaPrintedSubtable> parts = review.get().matches().stream()
                .map(PrintedTableMatch::part)
                .filter(part -> !part.rows().isEmpty())
                .toList();
        matching.start(
                Message.of("document.review.matching"),
                progress -> DocumentImportReviewState.proposed(base, parts),
                this::enter);
        return true;
    }

    /** Selects a table. Returns false, and stays, if the cell being edited holds invalid text. */
    boolean show(int index) {
        boolean committed = grid.commit();
        if (committed && index != review.get().current()) {
            enter(review.get().showing(index));
        }
        return committed;
    }

    void chooseTable(Optional<String> tableId) {
        DocumentImportReviewState now = review.get();
        SingleAreaPrintedSubtable part = now.match().part();
        enter(now.changing(tableId.map(id -> now.matcher().into(part, id)).orElse(PrintedTableMatch.none(part))));
    }

    void chooseNewArea() {
        String suggestion = review.get().match().part().area().orElse("");
        String name = workbench
                .dialogs()
                .askText(Message.of("version.area.question"), suggestion)
                .orElse("")
                .strip();
        if (!name.isEmpty()) {
            String area =
                    new TariffAreas(review.get().versionBefore()).find(name).orElse(name);
            chooseTable(Optional.of(TariffAreas.tableOf(area)));
        }
    }

    void chooseColumn(int printed, Optional<String> columnId) {
        if (grid.commit()) {
            update(review.get().changing(review.get().match().withColumn(printed, columnId)));
        }
    }

    /** Reads the table within a box that the user has drawn. */
    void addTableIn(PageRegion box) {
        ParsedDocument read = document.content();
        List<PrintedTable> found = PageTableDetector.within(read.page(box.page()), box.box()).stream()
                .toList();
        List<SingleAreaPrintedSubtable> parts = PrintedTableJoinerAndSplitter.of(
                PrintedTableCaptionFinder.withCaptions(found, read.body()), document.clauses());
        if (parts.isEmpty()) {
            workbench.dialogs().showProblem(Message.of("document.review.emptyBox"));
        } else if (grid.commit()) {
            DocumentImportReviewState added = review.get();
            for (SingleAreaPrintedSubtable part : parts) {
                added = added.adding(part);
            }
            enter(added.showing(review.get().matches().size()));
        }
    }

    void addTypedTable() {
        if (grid.commit()) {
            enter(review.get().adding(SingleAreaPrintedSubtable.EMPTY));
        }
    }

    void accept() {
        if (!grid.commit()) {
            return;
        }
        VersionWithImportedTable filled = figures.content().getValue().filled();
        if (filled.figures().isEmpty()) {
            return;
        }
        Message question = Message.of("document.review.flagged.question", filled.flagged());
        if (filled.flagged() == 0 || agrees(question, "document.review.flagged.detail", "document.review.accept")) {
            enter(review.get()
                    .marking(DocumentImportReviewState.Status.ACCEPTED)
                    .next());
        }
    }

    void skip() {
        grid.cancel();
        enter(review.get().marking(DocumentImportReviewState.Status.SKIPPED).next());
    }

    /** False if the version was not made, and the review goes on. */
    boolean create() {
        if (!grid.commit() || !mayLeaveUnreviewed()) {
            return false;
        }
        Optional<TariffVersion> made = withDatesAgreed(review.get().version())
                .map(this::withPrintedTitle)
                .flatMap(saver::nameAndOpen);
        made.ifPresent(version -> workbench.versions().documents().attach(version, document, () -> {}));
        return made.isPresent();
    }

    private boolean mayLeaveUnreviewed() {
        int open = review.get().toReview().size();
        Message question = Message.of("document.review.open.question", open);
        return open == 0 || agrees(question, "document.review.open.detail", "document.review.create");
    }

    private TariffVersion withPrintedTitle(TariffVersion draft) {
        Optional<BilingualText> title = document.content().title().map(BilingualText::verbatim);
        return title.map(draft::withTitle).orElse(draft);
    }

    /** Shows the dates that the document gives, if any, and asks whether to take them. Empty if the user cancels. */
    private Optional<TariffVersion> withDatesAgreed(TariffVersion draft) {
        Optional<PrintedValidityDates> printed = PrintedValidityDates.of(document.content(), document.clauses());
        if (printed.isEmpty()) {
            return Optional.of(draft);
        }
        PrintedValidityDates dates = printed.get();
        Message detail =
                Message.of("document.review.dates.detail", dates.place().page(), dates.describe());
        Message take = Message.of("document.review.dates.take");
        List<Message> answers = List.of(take, Message.of("document.review.dates.leave"));
        pages.show(DocumentLocation.of(List.of(dates.place())));
        return workbench
                .dialogs()
                .ask(Message.of("document.review.dates.question"), detail, answers)
                .map(answer -> answer.equals(take) ? draft.withValidity(dates.toValidity()) : draft);
    }

    boolean mayClose() {
        return mayDiscard("document.review.discard");
    }

    void close() {
        matching.close();
        pages.close();
    }

    private boolean mayDiscard(String answerKey) {
        Message question = Message.of("document.review.discard.question");
        return !review.get().hasWork() || agrees(question, "document.review.discard.detail", answerKey);
    }

    private boolean agrees(Message question, String detailKey, String answerKey) {
        return workbench.dialogs().confirm(question, Message.of(detailKey), Message.of(answerKey));
    }

    private void correct(Map<TariffCellAddress, PrintedTableMatch.Correction> corrections) {
        update(review.get().changing(review.get().match().withCorrections(corrections)));
    }

    private void update(DocumentImportReviewState changed) {
        figures.show(changed);
        review.set(changed);
    }

    private void enter(DocumentImportReviewState changed) {
        grid.cancel();
        update(changed);
        figures.goTo(changed.match().part());
    }
}
