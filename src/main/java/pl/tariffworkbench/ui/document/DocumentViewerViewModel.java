package pl.tariffworkbench.ui.document;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.tariff.VersionClauseNumberLookup;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.document.LoadedDocument;
import pl.tariffworkbench.io.document.search.CitedClauseLocator;
import pl.tariffworkbench.io.document.search.ClauseForRegulationFinder;
import pl.tariffworkbench.io.document.search.DocumentLocation;
import pl.tariffworkbench.io.document.search.PrintedFigureFinder;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.services.Dialogs;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.VersionDocuments;
import pl.tariffworkbench.ui.state.Workbench;

/** Opens a version's document at a clause or a figure. If none is attached, it offers to attach one. */
final class DocumentViewerViewModel implements DocumentLinks {

    /** A document in the viewer, and the version that it is attached to. */
    record Shown(TariffVersion version, DocumentPagesViewModel pages) {}

    /** Finds a place in the document of the version that was asked for, or of one that it amends. */
    @FunctionalInterface
    private interface Finder {
        DocumentLocation in(LoadedDocument document, TariffVersion owner);
    }

    private record Found(TariffVersion version, LoadedDocument document, DocumentLocation location) {

        Found withNote(Message note) {
            return new Found(version, document, location.withNote(note));
        }
    }

    private final Workbench workbench;
    private final Dialogs dialogs;
    private final VersionDocuments documents;
    private final Runnable showWindow;
    private final LatestJob opening;
    private final ObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());

    DocumentViewerViewModel(Workbench workbench, Runnable showWindow) {
        this.workbench = workbench;
        this.showWindow = showWindow;
        dialogs = workbench.dialogs();
        documents = workbench.versions().documents();
        opening = new LatestJob(workbench.jobs());
    }

    /** Empty until a document is opened, and once it is removed. */
    ObservableValue<Optional<Shown>> shown() {
        return shown;
    }

    @Override
    public boolean canOpen(TariffVersion version) {
        return true;
    }

    @Override
    public void openDocument(TariffVersion version) {
        open(version, "", (document, owner) -> DocumentLocation.START);
    }

    @Override
    public void openClause(TariffVersion version, String clause) {
        if (documents.of(version).isEmpty()
                && VersionClauseNumberLookup.clausesIn(clause).allMatch(CitedClauseLocator::citesAnotherAct)
                && !ClauseForRegulationFinder.knows(clause)) {
            dialogs.showInformation(Message.of("document.viewer"), Message.of("document.note.otherAct", clause));
            return;
        }
        open(version, workbench.texts().clause(clause), (document, owner) -> {
            DocumentLocation location = new CitedClauseLocator(document.clauses()).locate(clause);
            boolean doubtful = location.isExact() && !document.clauses().isAmendment() && isCarriedOver(clause, owner);
            return doubtful ? location.withNote(Message.of("document.note.carriedNumber")) : location;
        });
    }

    /**
     * Whether the clause's number is carried over and unconfirmed. In this publication it may belong to another clause.
     */
    private static boolean isCarriedOver(String citation, TariffVersion version) {
        Set<Value> numbers =
                VersionClauseNumberLookup.clausesIn(citation).map(Value::of).collect(Collectors.toSet());
        return version.table(VersionClauseNumberLookup.TABLE).stream()
                .flatMap(table -> table.cellsOf(VersionClauseNumberLookup.COLUMN).stream())
                .anyMatch(cell -> cell.provenance().needsConfirming() && numbers.contains(cell.value()));
    }

    @Override
    public void openCell(TariffVersion version, TariffCellAddress address) {
        Texts texts = workbench.texts();
        Optional<TariffCell> cell = version.cell(address);
        String clause = texts.clause(version.cite(cell.map(TariffCell::clause).orElse("")));
        Optional<String> page =
                cell.filter(found -> found.page() > 0).map(found -> texts.get("document.onPage", found.page()));
        String place = Stream.concat(Stream.of(clause), page.stream())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));

        open(version, place, (document, owner) -> {
            // An earlier version's own record of the figure has its page, unless the figure has changed since.
            boolean isSame = VersionChange.same(owner.cell(address), cell);
            return new PrintedFigureFinder(document, isSame ? owner : version, address, texts).locate();
        });
    }

    void replace() {
        shown.get().map(Shown::version).ifPresent(version -> documents.choose(version, () -> openDocument(version)));
    }

    void remove() {
        shown.get().map(Shown::version).ifPresent(version -> {
            if (!documents.hasOwnCopy(version)) {
                dialogs.showProblem(Message.of("document.remove.ofTeam"));
                return;
            }
            Message question = Message.of("document.remove.question", version.name());
            boolean agreed =
                    dialogs.confirm(question, Message.of("document.remove.detail"), Message.of("document.remove"));
            if (agreed && dialogs.attempt(() -> documents.detach(version.id()))) {
                replaceShown(Optional.empty());
            }
        });
    }

    private void open(TariffVersion version, String place, Finder finder) {
        Optional<VersionDocuments.Attached> attached = documents.of(version);
        if (attached.isEmpty()) {
            offerToAttach(version, place, () -> open(version, place, finder));
            return;
        }
        List<TariffVersion> lineage = workbench.calculator().library().lineageOf(version);
        opening.start(
                VersionDocuments.reading(attached.get().file()),
                progress -> find(lineage, attached.get(), finder, progress),
                this::show);
    }

    private void offerToAttach(TariffVersion version, String place, Runnable whenAttached) {
        Message publication = VersionDocuments.publicationOf(version);
        Message where = place.isEmpty() ? publication : Message.of("document.attach.place", publication, place);
        Message question = Message.of("document.attach.question", version.name());
        if (dialogs.confirm(question, Message.of("document.attach.detail", where), Message.of("document.attach"))) {
            documents.choose(version, whenAttached);
        }
    }

    /** Searches the version's document and, if that is an amendment that lacks the place, the parent version's. */
    private Found find(
            List<TariffVersion> lineage, VersionDocuments.Attached attached, Finder finder, Progress progress)
            throws FileProblem {
        TariffVersion version = lineage.get(0);
        LoadedDocument document = documents.read(attached, progress);
        DocumentLocation location = finder.in(document, version);
        if (location.isExact() || !document.clauses().isAmendment()) {
            return new Found(version, document, location);
        }
        Optional<VersionDocuments.Attached> ofParent =
                lineage.stream().skip(1).findFirst().flatMap(documents::of);
        if (ofParent.isEmpty()) {
            return new Found(version, document, location.withNote(Message.of("document.note.notInAmendment")));
        }
        Found earlier = find(lineage.subList(1, lineage.size()), ofParent.get(), finder, progress);
        Message fromParent =
                Message.of("document.note.fromParent", earlier.version().name());
        return earlier.location().isExact() ? earlier.withNote(fromParent) : earlier;
    }

    private void show(Found found) {
        Optional<Shown> same = shown.get()
                .filter(open -> open.pages().document().equals(found.document())
                        && open.version().equals(found.version()));
        Shown now = same.orElseGet(
                () -> new Shown(found.version(), new DocumentPagesViewModel(found.document(), workbench.jobs())));
        now.pages().query().set("");
        now.pages().show(found.location());
        if (same.isEmpty()) {
            replaceShown(Optional.of(now));
        }
        showWindow.run();
    }

    private void replaceShown(Optional<Shown> next) {
        shown.get().ifPresent(old -> old.pages().close());
        shown.set(next);
    }
}
