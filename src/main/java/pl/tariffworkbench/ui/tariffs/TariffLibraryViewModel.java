package pl.tariffworkbench.ui.tariffs;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.VersionsEmbeddedInCase;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.report.SettlementTotalsAndCounts;
import pl.tariffworkbench.io.tariff.ShippedTariffs;
import pl.tariffworkbench.io.tariff.TariffReader;
import pl.tariffworkbench.io.tariff.TariffWriter;
import pl.tariffworkbench.ui.services.Dialogs;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.state.AvailableTariffVersions;
import pl.tariffworkbench.ui.state.Recoverable;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;
import pl.tariffworkbench.ui.tariffs.TariffLibraryEntry.Source;

/** The list of versions, and the one that is open in the editor. Nothing here loses unsaved edits without asking. */
final class TariffLibraryViewModel {

    private final Workbench workbench;
    private final AvailableTariffVersions versions;
    private final Dialogs dialogs;
    private final ObjectProperty<Optional<TariffEditorViewModel>> editor = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableValue<Optional<TariffVersion>> unsaved = editor.flatMap(open ->
            open.map(TariffEditorViewModel::unsaved).orElseGet(() -> new SimpleObjectProperty<>(Optional.empty())));
    private final ObservableValue<List<TariffLibraryEntry>> entries;
    private String lastOpened = "";

    TariffLibraryViewModel(Workbench workbench) {
        this.workbench = workbench;
        this.versions = workbench.versions();
        this.dialogs = workbench.dialogs();
        entries = Bindings.createObjectBinding(this::listEntries, versions.library(), versions.calculator());
    }

    ObservableValue<List<TariffLibraryEntry>> entries() {
        return entries;
    }

    /** Empty while the list is in view. */
    ObservableValue<Optional<TariffEditorViewModel>> editor() {
        return editor;
    }

    /** The open version, while it has edits that are not saved. */
    ObservableValue<Optional<TariffVersion>> unsaved() {
        return unsaved;
    }

    /** The {@link TariffLibraryEntry#key} of the entry to focus when the editor closes. */
    String lastOpened() {
        return lastOpened;
    }

    LocalDate today() {
        return workbench.today();
    }

    /** The days on which a version applies. One that was published with no last day ends when its successor begins. */
    Validity daysInForce(TariffVersion version) {
        Validity stated = version.validity();
        return library()
                .operator(version.family(), library().operatorOf(version))
                .filter(operator -> !version.isDraft())
                .flatMap(operator -> operator.successorOf(version))
                .map(next -> next.validity().from())
                .map(first -> new Validity(stated.from(), first.minusDays(1), stated.provenance(), stated.note()))
                .orElse(stated);
    }

    void open(TariffLibraryEntry entry) {
        if (mayClose()) {
            lastOpened = entry.key();
            editor.set(Optional.of(new TariffEditorViewModel(workbench, entry)));
        }
    }

    void closeEditor() {
        if (mayClose()) {
            editor.set(Optional.empty());
            versions.reload();
        }
    }

    boolean mayClose() {
        return editor.get().map(TariffEditorViewModel::mayClose).orElse(true);
    }

    /** The copy is saved at once, so every screen and command can use it. False if cancelled or not saved. */
    boolean copy(TariffVersion source) {
        return askNewName(workbench.texts().get("editor.copy.suggestion", source.name()))
                .map(name -> ShippedTariffs.withClauseNumbers(source.copy(versions.freeId(name), name))
                        .withPublication(
                                VersionOperatorAndStatus.draftOf(library().operatorOf(source))))
                .filter(this::saveAndOpen)
                .isPresent();
    }

    /** The templates for a version that has no predecessor in the library. */
    List<TariffVersion> templates() {
        return ShippedTariffs.templates();
    }

    void startFrom(TariffVersion template) {
        askNewName(workbench.texts().of(template.family().label()) + " " + today().getYear())
                .ifPresent(name -> saveAndOpen(named(template, name).withTitle(BilingualText.verbatim(name))));
    }

    /** Asks for a name, suggesting the draft's, then saves and opens a draft that has no id yet. Empty if not saved. */
    Optional<TariffVersion> nameAndOpen(TariffVersion draft) {
        return askNewName(draft.name()).map(name -> named(draft, name)).filter(this::saveAndOpen);
    }

    TeamSharing team() {
        return new TeamSharing(workbench);
    }

    void rename(TariffVersion version) {
        askName("editor.rename.question", version.name(), version.id()).ifPresent(name -> {
            // Reload first, so that renaming does not overwrite figures that another window has changed.
            versions.reload();
            dialogs.attempt(() ->
                    versions.save(library().find(version.id()).orElse(version).withName(name)));
        });
    }

    void delete(TariffVersion version) {
        Message question = Message.of("editor.delete.question", version.name());
        String detailKey = versions.isChangedOnDisk(version.id()) ? "editor.delete.changed" : "editor.delete.detail";
        if (dialogs.confirm(question, Message.of(detailKey), Message.of("editor.delete"))) {
            dialogs.attempt(() -> versions.delete(version.id()));
        }
    }

    void share(TariffVersion version) {
        workbench
                .desktop()
                .export(FileType.TARIFF, version.name(), (target, progress) -> TariffWriter.write(version, target));
    }

    void addFromFile() {
        workbench.desktop().files().toOpen(FileType.TARIFF).ifPresent(this::addFromFile);
    }

    void addFromFile(Path file) {
        Message opening = Message.of("shell.status.opening", String.valueOf(file.getFileName()));
        workbench.jobs().start(opening, progress -> TariffReader.read(file), this::add);
    }

    /**
     * Adds a version, with its own id if that is free, so that the sender's cases find it. Asks before replacing one.
     */
    void add(TariffVersion version) {
        versions.reload();
        Optional<TariffVersion> known = library().find(version.id());
        if (known.isEmpty()) {
            saveAndOpen(withFreeName(version));
        } else if (known.get().equals(withFreeName(version))) {
            dialogs.showInformation(Message.of("editor.add"), Message.of("editor.add.known", version.name()));
        } else {
            askToKeepOrReplace(known.get(), version);
        }
    }

    private void askToKeepOrReplace(TariffVersion known, TariffVersion added) {
        Message question = Message.of("editor.add.question", known.name());
        Message detail = Message.of(
                "editor.add.detail", VersionChange.between(known, added).size());
        Message both = Message.of("editor.add.both");
        boolean replaceable = versions.isOwn(added.id()) && known.family() == added.family();
        dialogs.ask(question, detail, replaceable ? List.of(both, Message.of("editor.add.replace")) : List.of(both))
                .map(answer -> answer.equals(both) ? withFreeIdAndName(added) : withFreeName(added.withId(known.id())))
                .ifPresent(this::saveAndOpen);
    }

    boolean hasOwn(TariffVersion carried) {
        return library().find(carried.id()).isPresent();
    }

    /** Shows the open case's total under the library's version, and removes the case's copy if the user agrees. */
    void useOwnInCase(TariffVersion carried) {
        Case document = workbench.openCase().get();
        Calculator before = workbench.calculator();
        Calculator after = before.withLibrary(VersionsEmbeddedInCase.over(library(), without(carried, document)));
        workbench
                .jobs()
                .start(
                        Message.of("editor.update.pricing"),
                        progress -> effect(
                                SettlementTotalsAndCounts.of(document, before),
                                SettlementTotalsAndCounts.of(document, after)),
                        effect -> offerToRemoveFromCase(carried, effect));
    }

    private void offerToRemoveFromCase(TariffVersion carried, Message effect) {
        if (dialogs.confirm(
                Message.of("editor.update.question", carried.name()), effect, Message.of("editor.update"))) {
            workbench.openCase().edit(current -> without(carried, current));
            closeEditor();
        }
    }

    /** The open version's unsaved edits, for the autosave. */
    Recoverable<TariffVersion> recoverable() {
        return new Recoverable<>(
                "tariff",
                Message.of("editor.recoverable"),
                unsaved,
                version -> () -> Value.Entries.EMPTY.with("version", TariffWriter.toJson(version)),
                work -> restore(TariffReader.read(work.object("version").entries())));
    }

    /** Opens autosaved work as unsaved edits, whether or not its version is still in the library. */
    private void restore(TariffVersion work) {
        TariffVersion own = library().isShipped(work.id()) ? withFreeIdAndName(work) : work;
        if (mayClose()) {
            TariffEditorViewModel restored = new TariffEditorViewModel(
                    workbench, new TariffLibraryEntry(library().find(own.id()).orElse(own), Source.OWN));
            restored.edit(saved -> own);
            editor.set(Optional.of(restored));
            workbench.screen().set(ScreenId.TARIFFS);
        }
    }

    /** Gives both totals, and the numbers of refused items: those count as zero, which could look like a saving. */
    private static Message effect(SettlementTotalsAndCounts before, SettlementTotalsAndCounts after) {
        Message totals = Message.of(
                "editor.update.detail", before.totals().net(), after.totals().net());
        return before.refused() + after.refused() == 0
                ? totals
                : Message.of("editor.update.refused", totals, before.refused(), after.refused());
    }

    private static Case without(TariffVersion carried, Case document) {
        return document.withTariffs(Lists.without(document.tariffs(), carried::equals));
    }

    /** A renamed version keeps its id, so a file's id may be free and its name taken. */
    private TariffVersion withFreeName(TariffVersion version) {
        return version.withName(VersionNameClashes.free(version.name(), version.id(), library()));
    }

    private TariffVersion withFreeIdAndName(TariffVersion version) {
        return named(version, VersionNameClashes.free(version.name(), library()));
    }

    /** The version with this name, and a free id made from it. */
    private TariffVersion named(TariffVersion version, String name) {
        return version.withId(versions.freeId(name)).withName(name);
    }

    private Optional<String> askNewName(String suggestion) {
        return askName("editor.copy.question", VersionNameClashes.free(suggestion, library()), "");
    }

    private boolean saveAndOpen(TariffVersion version) {
        boolean saved = dialogs.attempt(() -> versions.save(version));
        if (saved) {
            open(new TariffLibraryEntry(version, Source.OWN));
        }
        return saved;
    }

    /** Asks until the name is valid. {@code ownId} is the id of the version being renamed, or empty for a new one. */
    private Optional<String> askName(String questionKey, String suggestion, String ownId) {
        Optional<String> name =
                dialogs.askText(Message.of(questionKey), suggestion).map(String::strip);
        Optional<Message> problem = name.flatMap(typed -> VersionNameClashes.problemWith(typed, ownId, library()));
        problem.ifPresent(dialogs::showProblem);
        return problem.isPresent() ? askName(questionKey, name.orElseThrow(), ownId) : name;
    }

    private TariffLibrary library() {
        return versions.library().getValue();
    }

    private Source sourceOf(TariffVersion version) {
        if (library().isShipped(version.id())) {
            return Source.SHIPPED;
        }
        return versions.isOwn(version.id()) ? Source.OWN : Source.TEAM;
    }

    private List<TariffLibraryEntry> listEntries() {
        TariffLibrary library = library();
        Stream<TariffLibraryEntry> kept =
                library.versions().stream().map(version -> new TariffLibraryEntry(version, sourceOf(version)));
        Stream<TariffLibraryEntry> carried = workbench.calculator().library().versions().stream()
                .filter(version -> VersionsEmbeddedInCase.differs(version, library))
                .filter(workbench.openCase().get().tariffs()::contains)
                .map(version -> new TariffLibraryEntry(version, Source.CARRIED));
        return Stream.concat(kept, carried).toList();
    }
}
