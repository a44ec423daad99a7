package pl.tariffworkbench.ui.tariffs;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.editing.VersionPublisher;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.Message;

/** Publishes the editor's draft: it asks for the details, and for the tables that the user has checked. */
final class PublishViewModel {

    private static final Pattern INITIALS = Pattern.compile("\\p{Lu}{2,8}(?= )");

    private final TariffEditorViewModel editor;
    private final TeamSharing team;
    private final BooleanProperty open = new SimpleBooleanProperty();
    private final ObjectProperty<Set<String>> confirmed = new SimpleObjectProperty<>(Set.of());
    private final BooleanProperty shareWithTeam = new SimpleBooleanProperty(true);

    PublishViewModel(TariffEditorViewModel editor) {
        this.editor = editor;
        this.team = new TeamSharing(editor.workbench());
    }

    ObservableValue<Boolean> isOpen() {
        return open;
    }

    void begin() {
        if (!editor.mayEdit()) {
            return;
        }
        TariffVersion marked = VersionPublisher.withCopiesMarked(editor.draft(), editor.library());
        editor.edit(draft -> withSuggestedOperator(withSuggestedFirstDay(marked)));
        confirmed.set(Set.of());
        open.set(true);
    }

    void cancel() {
        open.set(false);
    }

    List<VersionPublisher.UnfinishedTable> unfinishedTables() {
        return VersionPublisher.unfinishedTables(editor.draft());
    }

    /** The ids of the tables that are ticked. */
    ObservableValue<Set<String>> confirmed() {
        return confirmed;
    }

    void confirm(String tableId, boolean ticked) {
        Set<String> ids = new HashSet<>(confirmed.get());
        if (ticked) {
            ids.add(tableId);
        } else {
            ids.remove(tableId);
        }
        confirmed.set(Set.copyOf(ids));
    }

    void confirmAll(boolean ticked) {
        List<String> all =
                unfinishedTables().stream().map(open -> open.table().id()).toList();
        confirmed.set(ticked ? Set.copyOf(all) : Set.of());
    }

    /** Says how many figures will stay unconfirmed if the version is published now. */
    Message consequence() {
        long left = unfinishedTables().stream()
                .filter(table -> !confirmed.get().contains(table.table().id()))
                .mapToLong(VersionPublisher.UnfinishedTable::unconfirmed)
                .sum();
        return left == 0
                ? Message.of("version.publish.allConfirmed")
                : Message.of("version.publish.leftUnconfirmed", left);
    }

    boolean hasTeam() {
        return team.folder().isPresent();
    }

    BooleanProperty shareWithTeam() {
        return shareWithTeam;
    }

    /** False if a detail is missing or invalid, which its field then shows, or if the version was not saved. */
    boolean publish() {
        if (!isComplete() || !editor.saveAs(VersionPublisher.publish(editor.draft(), confirmed.get()))) {
            return false;
        }
        open.set(false);
        TariffVersion published = editor.draft();
        Message days = published.validity().describe();
        editor.workbench().jobs().announce(Message.of("version.publish.done", published.name(), days));
        if (hasTeam() && shareWithTeam.get()) {
            team.share(published);
        }
        return true;
    }

    /** Makes a published version a draft again, after a warning about items that choose their version by date. */
    void returnToDraft() {
        TariffVersion version = editor.draft();
        Message question = Message.of("version.withdraw.question", version.name());
        if (editor.dialogs().confirm(question, Message.of("version.withdraw.detail"), Message.of("version.withdraw"))) {
            editor.saveAs(
                    version.withPublication(version.publication().withStatus(VersionOperatorAndStatus.Status.DRAFT)));
        }
    }

    private boolean isComplete() {
        VersionDetailsViewModel details = editor.details();
        for (VersionDetailsViewModel.Detail<?> detail : List.of(details.operator, details.title, details.from)) {
            if (detail.text().get().isBlank()) {
                detail.entry().showProblem(Optional.of(Message.of("version.publish.required")));
            }
        }
        if (details.from.problem().isEmpty()) {
            // The team's copy of this same version will be replaced, so it is no conflict.
            Optional<String> conflict = VersionPublisher.publishedWithSameStart(editor.draft(), editor.library())
                    .map(TariffVersion::name)
                    .filter(name -> !name.equals(editor.draft().name()));
            details.from.entry().showProblem(conflict.map(name -> Message.of("version.publish.rival", name)));
        }
        return details.problem().isEmpty() && details.title.problem().isEmpty();
    }

    /** Fills in a missing operator with the initials that begin the name, as in "PSG 2026". */
    private static TariffVersion withSuggestedOperator(TariffVersion draft) {
        Matcher initials = INITIALS.matcher(draft.name());
        return draft.operator().isEmpty() && initials.lookingAt()
                ? draft.withPublication(draft.publication().withOperator(initials.group()))
                : draft;
    }

    /**
     * Fills in a missing first day with the day after the parent's last, unless the parent is a shipped version, which
     * expired long ago.
     */
    private TariffVersion withSuggestedFirstDay(TariffVersion draft) {
        return editor.library()
                .parentOf(draft)
                .filter(parent ->
                        draft.validity().from() == null && !editor.library().isShipped(parent.id()))
                .map(parent -> parent.validity().to())
                .map(last -> draft.withValidity(new Validity(last.plusDays(1), null, FigureProvenance.EDITED, null)))
                .orElse(draft);
    }
}
