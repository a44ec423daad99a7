package pl.tariffworkbench.ui.tariffs;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding;
import pl.tariffworkbench.analysis.editing.TariffCellEdits;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.formulas.EditedVersion;
import pl.tariffworkbench.ui.formulas.FormulasViewModel;
import pl.tariffworkbench.ui.formulas.TableStructureViewModel;
import pl.tariffworkbench.ui.grid.GridViewModel;
import pl.tariffworkbench.ui.screen.Lazy;
import pl.tariffworkbench.ui.services.Dialogs;
import pl.tariffworkbench.ui.state.UndoHistory;
import pl.tariffworkbench.ui.state.UndoTarget;
import pl.tariffworkbench.ui.state.Workbench;
import pl.tariffworkbench.ui.tariffs.TariffLibraryEntry.Source;
import pl.tariffworkbench.ui.tariffs.VersionFindingsAndChanges.Against;

/**
 * The state of the version that is open in the editor: its draft with undo and redo, and the view-models of the
 * editor's parts. A proposal is a pasted or imported change that is previewed until accepted or discarded.
 */
final class TariffEditorViewModel implements UndoTarget, EditedVersion {

    enum Mode {
        READING,
        EDITING,
        PUBLISHING
    }

    private final Workbench workbench;
    private final Source source;
    private final UndoHistory<TariffVersion> history;
    private final ObjectProperty<Optional<TariffVersion>> proposal = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableValue<VersionFindingsAndChanges> review;
    private final ObservableValue<Optional<TariffVersion>> unsaved;
    private final TariffTableGridModel table;
    private final GridViewModel grid;
    private final VersionDetailsViewModel details;
    private final PublishViewModel publishing;
    private final ObservableValue<Mode> mode;
    private final TariffEditorNavigation navigation;
    private final ObservableValue<TariffVersion> shownVersion;
    private final TableStructureViewModel structure;
    private final Lazy<FormulasViewModel> formulas;
    private List<Message> proposalRemarks = List.of();

    TariffEditorViewModel(Workbench workbench, TariffLibraryEntry entry) {
        this.workbench = workbench;
        source = entry.source();
        history = new UndoHistory<>(entry.version());
        ObservableValue<TariffLibrary> library = workbench.versions().library();
        review = Bindings.createObjectBinding(this::makeReview, history.value(), proposal, library);
        unsaved = Bindings.createObjectBinding(this::unsavedDraft, history.value(), library);
        table = new TariffTableGridModel(this);
        grid = new GridViewModel(table, workbench.desktop().clipboard());
        navigation = new TariffEditorNavigation(table, grid, place -> formulas().select(place));
        details = new VersionDetailsViewModel(workbench, history);
        shownVersion = review.map(VersionFindingsAndChanges::version);
        structure = new TableStructureViewModel(workbench, this, navigation::selectCell);
        formulas = new Lazy<>(() -> new FormulasViewModel(workbench, this));
        publishing = new PublishViewModel(this);
        mode = Bindings.createObjectBinding(this::currentMode, publishing.isOpen(), history.value());
    }

    Workbench workbench() {
        return workbench;
    }

    Dialogs dialogs() {
        return workbench.dialogs();
    }

    Texts texts() {
        return workbench.texts();
    }

    Source source() {
        return source;
    }

    /** The version with the user's edits. */
    TariffVersion draft() {
        return history.get();
    }

    ObservableValue<VersionFindingsAndChanges> review() {
        return review;
    }

    /** The draft while it differs from the saved version; otherwise empty. */
    ObservableValue<Optional<TariffVersion>> unsaved() {
        return unsaved;
    }

    TariffTableGridModel table() {
        return table;
    }

    GridViewModel grid() {
        return grid;
    }

    TariffEditorNavigation navigation() {
        return navigation;
    }

    VersionDetailsViewModel details() {
        return details;
    }

    TableStructureViewModel structure() {
        return structure;
    }

    /** Made when it is first needed, since it prices an example at every edit from then on. */
    FormulasViewModel formulas() {
        return formulas.get();
    }

    @Override
    public ObservableValue<TariffVersion> version() {
        return shownVersion;
    }

    @Override
    public List<TariffCheckFinding> findings() {
        return review.getValue().findings();
    }

    ObservableValue<Mode> mode() {
        return mode;
    }

    /** The version's source or, if it is the user's own, its status. */
    Message stateLabel() {
        return source == Source.OWN ? draft().publication().status().label() : source.label();
    }

    PublishViewModel publishing() {
        return publishing;
    }

    TariffCellEdits cellEdits() {
        return new TariffCellEdits(library().modelOf(draft()));
    }

    @Override
    public boolean isEditable() {
        return isOwnDraft() && !isPreviewing();
    }

    /** A published version is read-only until it is returned to draft. */
    boolean isOwnDraft() {
        return source == Source.OWN && draft().isDraft();
    }

    boolean isPreviewing() {
        return proposal.get().isPresent();
    }

    void edit(UnaryOperator<TariffVersion> change) {
        history.edit(change);
    }

    /** Commits the open cell first. False if that is refused, or if the version is read-only. */
    boolean mayEdit() {
        return isEditable() && grid.commit();
    }

    /** Applies a command's edit, or tells the user why it is refused. */
    void runCommand(UnaryOperator<TariffVersion> change) {
        try {
            if (mayEdit()) {
                edit(change);
            }
        } catch (RefusalException refused) {
            dialogs().showProblem(refused.refusal().message());
        }
    }

    @Override
    public void edit(String topic, UnaryOperator<TariffVersion> change) {
        if (isEditable()) {
            history.edit(topic, change);
        }
    }

    /** Previews a version instead of the draft, with the differences marked, until it is accepted or discarded. */
    void propose(TariffVersion proposed, List<Message> remarks) {
        grid.cancel();
        proposalRemarks = List.copyOf(remarks);
        navigation.showPage(TariffEditorTab.FIGURES);
        proposal.set(Optional.of(proposed));
        navigation.reveal(review.getValue().changes(), proposed);
    }

    /** What the proposal assumed or left out. */
    List<Message> proposalRemarks() {
        return proposalRemarks;
    }

    void acceptProposal() {
        proposal.get().ifPresent(accepted -> history.edit(version -> accepted));
        discardProposal();
    }

    void discardProposal() {
        proposal.set(Optional.empty());
    }

    /** Commits the open cell first. False if the version was not saved. */
    boolean save() {
        Optional<Message> problem =
                grid.commit() ? details.problem() : grid.complaint().getValue();
        if (problem.isPresent() || isPreviewing()) {
            dialogs().showProblem(Message.of("editor.notSaved", problem.orElse(Message.of("editor.preview.pending"))));
            return false;
        }
        return new EditedVersionSaver(workbench, history).save();
    }

    /** Saves the version in a new status. That cannot be undone, since other screens and colleagues then rely on it. */
    boolean saveAs(TariffVersion changed) {
        TariffVersion before = draft();
        history.edit(version -> changed);
        boolean saved = save();
        if (saved) {
            history.reset(draft());
        } else {
            history.edit(version -> before);
        }
        return saved;
    }

    /** Offers to save any edits. False if the user would rather stay, or if saving failed. */
    boolean mayClose() {
        boolean allSaved = grid.commit() && unsaved.getValue().isEmpty();
        return allSaved || dialogs().offerToSave(BilingualText.verbatim(draft().name()), this::save);
    }

    @Override
    public ObservableBooleanValue canUndo() {
        return history.canUndo();
    }

    @Override
    public ObservableBooleanValue canRedo() {
        return history.canRedo();
    }

    @Override
    public void undo() {
        step(history::undo);
    }

    @Override
    public void redo() {
        step(history::redo);
    }

    private void step(Runnable undoOrRedo) {
        if (grid.typing().getValue() || isPreviewing()) {
            grid.cancel();
            discardProposal();
            return;
        }
        TariffVersion before = draft();
        undoOrRedo.run();
        navigation.reveal(VersionChange.between(before, draft()), draft());
    }

    private Optional<TariffVersion> unsavedDraft() {
        return source == Source.OWN && !library().versions().contains(draft())
                ? Optional.of(draft())
                : Optional.empty();
    }

    private Mode currentMode() {
        if (publishing.isOpen().getValue()) {
            return Mode.PUBLISHING;
        }
        return isOwnDraft() ? Mode.EDITING : Mode.READING;
    }

    private VersionFindingsAndChanges makeReview() {
        TariffLibrary library = library();
        if (proposal.get().isPresent()) {
            return VersionFindingsAndChanges.of(proposal.get().get(), Optional.of(draft()), Against.DRAFT, library);
        }
        Optional<TariffVersion> own = library.find(draft().id()).filter(found -> source == Source.CARRIED);
        return own.isPresent()
                ? VersionFindingsAndChanges.of(draft(), own, Against.OWN, library)
                : VersionFindingsAndChanges.of(draft(), library.parentOf(draft()), Against.PARENT, library);
    }

    TariffLibrary library() {
        return workbench.versions().library().getValue();
    }
}
