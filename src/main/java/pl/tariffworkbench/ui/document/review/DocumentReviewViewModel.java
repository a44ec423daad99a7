package pl.tariffworkbench.ui.document.review;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.analysis.document.PublicationDocument;
import pl.tariffworkbench.analysis.editing.TariffCellInput;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.document.LoadedDocument;
import pl.tariffworkbench.io.document.matching.DocumentReviewState;
import pl.tariffworkbench.io.document.matching.PrintedTableMatch;
import pl.tariffworkbench.io.document.matching.PrintedTablePart;
import pl.tariffworkbench.io.document.matching.PrintedTablePartFinder;
import pl.tariffworkbench.io.document.matching.VersionWithImportedTable;
import pl.tariffworkbench.io.document.search.DocumentLocation;
import pl.tariffworkbench.io.document.search.PrintedFigureFinder;
import pl.tariffworkbench.io.document.search.PrintedValidityDates;
import pl.tariffworkbench.io.document.tables.PrintedTableCaptionFinder;
import pl.tariffworkbench.io.document.tables.PrintedTableFinder;
import pl.tariffworkbench.text.parse.FigureWithUnitText;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.ui.document.DocumentPagesViewModel;
import pl.tariffworkbench.ui.grid.CellSelection;
import pl.tariffworkbench.ui.grid.GridViewModel;
import pl.tariffworkbench.ui.services.Dialogs;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.Workbench;

/** Leads the user through a document's tables, and makes the version from those that were accepted. */
final class DocumentReviewViewModel {

    private final Workbench workbench;
    private final LoadedDocument document;
    private final ImportBaseVersions bases;
    private final VersionSaver maker;
    private final ObjectProperty<DocumentReviewState> review;
    private final ObjectProperty<DocumentReviewGridModel.Content> content;
    private final DocumentPagesViewModel pages;
    private final DocumentReviewGridModel table;
    private final GridViewModel grid;
    private final LatestJob matching;

    DocumentReviewViewModel(
            Workbench workbench,
            LoadedDocument document,
            ImportBaseVersions bases,
            DocumentReviewState proposed,
            VersionSaver maker) {
        this.workbench = workbench;
        this.document = document;
        this.bases = bases;
        this.maker = maker;
        review = new SimpleObjectProperty<>(proposed);
        content = new SimpleObjectProperty<>(DocumentReviewGridModel.Content.of(proposed));
        pages = new DocumentPagesViewModel(document, workbench.desktop().jobs());
        table = new DocumentReviewGridModel(content, workbench.texts(), this::takeTyped);
        grid = new GridViewModel(table, workbench.desktop().clipboard());
        matching = new LatestJob(workbench.desktop().jobs());
        grid.selectionChanges().subscribe((before, now) -> markSource());
        enterTable();
    }

    ObservableValue<DocumentReviewState> review() {
        return review;
    }

    ObservableValue<DocumentReviewGridModel.Content> content() {
        return content;
    }

    DocumentPagesViewModel pages() {
        return pages;
    }

    GridViewModel grid() {
        return grid;
    }

    ImportBaseVersions bases() {
        return bases;
    }

    /** What the user should know of the document as a whole. */
    Optional<Message> aboutDocument() {
        PublicationDocument read = document.document();
        if (!read.hasText()) {
            return Optional.of(Message.of("document.review.scan"));
        }
        if (read.format() == PublicationDocument.Format.PDF
                && !read.pagesWithoutText().isEmpty()) {
            return Optional.of(Message.of(
                    "document.pagesWithoutText",
                    read.pagesWithoutText().stream().map(String::valueOf).toList()));
        }
        if (review.get().matches().stream().allMatch(match -> match.columns().isEmpty())) {
            return Optional.of(Message.of("document.review.noneFits"));
        }
        return document.clauses().isAmendment()
                ? Optional.of(Message.of("document.review.amendment"))
                : Optional.empty();
    }

    /** Matches every table afresh. False if the user would rather keep what was accepted. */
    boolean startFrom(TariffVersion parent) {
        if (!mayDiscard("document.review.restart")) {
            return false;
        }
        DocumentReviewState.Base base =
                bases.startFrom(parent, review.get().base().draft().name());
        List<PrintedTablePart> parts = review.get().matches().stream()
                .map(PrintedTableMatch::part)
                .filter(part -> !part.rows().isEmpty())
                .toList();
        matching.start(
                Message.of("document.review.matching"),
                progress -> DocumentReviewState.proposed(base, parts),
                this::enter);
        return true;
    }

    /** False if typing that cannot be taken keeps the user where they are. */
    boolean show(int index) {
        boolean committed = grid.commit();
        if (committed && index != review.get().current()) {
            enter(review.get().showing(index));
        }
        return committed;
    }

    void chooseTable(Optional<String> tableId) {
        DocumentReviewState now = review.get();
        PrintedTablePart part = now.match().part();
        enter(now.changing(tableId.map(id -> now.matcher().into(part, id)).orElse(PrintedTableMatch.none(part))));
    }

    void chooseNewArea() {
        dialogs()
                .askText(
                        Message.of("version.area.question"),
                        review.get().match().part().area().orElse(""))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .map(name ->
                        new TariffAreas(review.get().versionBefore()).find(name).orElse(name))
                .ifPresent(name -> chooseTable(Optional.of(TariffAreas.tableOf(name))));
    }

    void chooseColumn(int printed, Optional<String> columnId) {
        if (grid.commit()) {
            update(review.get().changing(review.get().match().withColumn(printed, columnId)));
        }
    }

    /** Goes to the next flagged figure, wrapping round after the last. */
    void nextFlagged() {
        table.nextFlaggedAfter(grid.selection()).ifPresent(grid::select);
    }

    /** The selected cells keep what the version had, whatever is printed. */
    void leaveAsItWas() {
        correct(table.addresses(grid.selection()).stream()
                .collect(Collectors.toMap(address -> address, address -> correction(address, Optional.empty()))));
    }

    /** Puts the figure that is printed at a point into the current cell. */
    void pick(PageRegion point) {
        Optional<PrintedCell> printed = PrintedFigureFinder.at(document.document(), point);
        Optional<TariffCellInput> input = printed.flatMap(cell -> FigureWithUnitText.of(cell.text()))
                .flatMap(figure -> new NumberParser(".,").parse(figure.number()).found())
                .map(number -> new TariffCellInput.Given(Value.of(number)));
        if (input.isPresent() && grid.commit()) {
            PageRegion place = printed.orElseThrow().place();
            currentAddress()
                    .ifPresent(address ->
                            correct(Map.of(address, new PrintedTableMatch.Correction(input, place, clauseAt(place)))));
        }
    }

    /** Reads the table within a box that the user has drawn. */
    void addTableIn(PageRegion box) {
        List<PrintedTablePart> parts = PrintedTableFinder.within(
                        document.document().page(box.page()), box.box())
                .map(found -> PrintedTableCaptionFinder.withCaptions(
                        List.of(found), document.document().body()))
                .map(found -> PrintedTablePartFinder.of(found, document.clauses()))
                .orElse(List.of());
        if (parts.isEmpty()) {
            dialogs().showProblem(Message.of("document.review.emptyBox"));
        } else if (grid.commit()) {
            DocumentReviewState added = review.get();
            for (PrintedTablePart part : parts) {
                added = added.adding(part);
            }
            enter(added.showing(review.get().matches().size()));
        }
    }

    void addTypedTable() {
        if (grid.commit()) {
            enter(review.get().adding(PrintedTablePart.EMPTY));
        }
    }

    void accept() {
        if (!grid.commit() || content.get().filled().figures().isEmpty()) {
            return;
        }
        long flagged = content.get().filled().flagged();
        if (flagged == 0
                || agrees(
                        Message.of("document.review.flagged.question", flagged),
                        "document.review.flagged.detail",
                        "document.review.accept")) {
            enter(review.get().marking(DocumentReviewState.Status.ACCEPTED).next());
        }
    }

    void skip() {
        grid.cancel();
        enter(review.get().marking(DocumentReviewState.Status.SKIPPED).next());
    }

    /** False if the version was not made, and the review goes on. */
    boolean create() {
        int open = grid.commit() ? review.get().toReview().size() : -1;
        if (open < 0
                || (open > 0
                        && !agrees(
                                Message.of("document.review.open.question", open),
                                "document.review.open.detail",
                                "document.review.create"))) {
            return false;
        }
        Optional<TariffVersion> dated = withDatesAgreed(review.get().version());
        if (dated.isEmpty()) {
            return false;
        }
        TariffVersion draft = dated.get();
        Optional<TariffVersion> made = maker.nameAndOpen(document.document()
                .title()
                .map(BilingualText::verbatim)
                .map(draft::withTitle)
                .orElse(draft));
        made.ifPresent(version -> workbench.versions().documents().attach(version, document, () -> {}));
        return made.isPresent();
    }

    /** Shows the dates that the document gives, if any, and asks whether to take them. Empty if the user cancels. */
    private Optional<TariffVersion> withDatesAgreed(TariffVersion draft) {
        Optional<PrintedValidityDates> printed = PrintedValidityDates.of(document.document(), document.clauses());
        if (printed.isEmpty()) {
            return Optional.of(draft);
        }
        Validity validity = printed.get().toValidity();
        Message days = printed.get().from().isPresent()
                ? validity.describe()
                : Message.of("document.review.dates.until", printed.get().to().orElseThrow());
        Message take = Message.of("document.review.dates.take");
        pages.show(DocumentLocation.of(List.of(printed.get().place())));
        return dialogs()
                .ask(
                        Message.of("document.review.dates.question"),
                        Message.of(
                                "document.review.dates.detail",
                                printed.get().place().page(),
                                days),
                        List.of(take, Message.of("document.review.dates.leave")))
                .map(answer -> answer.equals(take) ? draft.withValidity(validity) : draft);
    }

    boolean mayClose() {
        return mayDiscard("document.review.discard");
    }

    void close() {
        matching.close();
        pages.close();
    }

    private boolean mayDiscard(String answerKey) {
        boolean hasWork = !review.get().accepted().isEmpty()
                || review.get().matches().stream()
                        .anyMatch(match -> !match.corrections().isEmpty());
        return !hasWork
                || agrees(Message.of("document.review.discard.question"), "document.review.discard.detail", answerKey);
    }

    private boolean agrees(Message question, String detailKey, String answerKey) {
        return dialogs()
                .ask(question, Message.of(detailKey), List.of(Message.of(answerKey)))
                .isPresent();
    }

    private void takeTyped(Map<TariffCellAddress, TariffCellInput> typed) {
        correct(typed.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> correction(entry.getKey(), Optional.of(entry.getValue())))));
    }

    /** A typed figure stands where the one that was read did or, with none, on the page in view. */
    private PrintedTableMatch.Correction correction(TariffCellAddress address, Optional<TariffCellInput> input) {
        Optional<PageRegion> read = Optional.ofNullable(
                        content.get().filled().figures().get(address))
                .map(VersionWithImportedTable.Figure::place);
        return new PrintedTableMatch.Correction(
                input,
                read.orElse(PageRegion.somewhereOn(pages.page().number())),
                read.map(this::clauseAt).orElse(""));
    }

    private String clauseAt(PageRegion place) {
        return place.isWholePage()
                ? ""
                : document.clauses()
                        .at(place)
                        .map(clause -> clause.number().toString())
                        .orElse("");
    }

    private void correct(Map<TariffCellAddress, PrintedTableMatch.Correction> corrections) {
        update(review.get().changing(review.get().match().withCorrections(corrections)));
    }

    private void update(DocumentReviewState changed) {
        content.set(DocumentReviewGridModel.Content.of(changed));
        review.set(changed);
        markSource();
    }

    private void enter(DocumentReviewState changed) {
        grid.cancel();
        update(changed);
        enterTable();
    }

    private void enterTable() {
        List<PageRegion> places = review.get().match().part().places();
        pages.outlines().set(places);
        if (!places.isEmpty()) {
            pages.show(DocumentLocation.of(places));
        }
        grid.select(table.firstToCheck());
        markSource();
    }

    private void markSource() {
        currentAddress()
                .map(content.get().filled().figures()::get)
                .map(VersionWithImportedTable.Figure::place)
                .map(place -> new DocumentLocation(
                        place.page(), place.isWholePage() ? List.of() : List.of(place), Optional.empty()))
                .ifPresentOrElse(pages::show, () -> pages.turnTo(pages.page().number()));
    }

    private Optional<TariffCellAddress> currentAddress() {
        return table
                .addresses(CellSelection.cell(
                        grid.selection().row(), grid.selection().column()))
                .stream()
                .findFirst();
    }

    private Dialogs dialogs() {
        return workbench.desktop().dialogs();
    }
}
