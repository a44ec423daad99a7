package pl.tariffworkbench.ui.state;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.document.AttachedDocuments;
import pl.tariffworkbench.io.document.LoadedDocument;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.ui.services.Desktop;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.services.Jobs;

/** The publications that are attached to versions. The few that were read last are kept in memory. */
public final class VersionDocuments {

    public static final FileType FILE_TYPE = FileType.of("document.fileType", "pdf", "docx", "xlsx", "txt", "md");

    /** Two for a comparison, and one in the viewer. */
    private static final int MOST_IN_MEMORY = 3;

    /** An attached file and the time when it was last modified, which together are its key in the cache. */
    public record Attached(Path file, long modified) {}

    private final Desktop desktop;
    private final AttachedDocuments store;
    private final Supplier<Optional<Path>> teamFolder;
    private final ChangeSignal changes = new ChangeSignal();

    /** The one used longest ago comes first. Background jobs share it. */
    private final Map<Attached, LoadedDocument> inMemory = new LinkedHashMap<>(MOST_IN_MEMORY, 1, true);

    VersionDocuments(Desktop desktop, Supplier<Optional<Path>> teamFolder) {
        this.teamFolder = teamFolder;
        this.desktop = desktop;
        store = new AttachedDocuments(desktop.folder());
    }

    public static Message reading(Path file) {
        return Message.of("document.reading", String.valueOf(file.getFileName()));
    }

    /** Names a version's publication, so that the user knows which file to look for. */
    public static Message publicationOf(TariffVersion version) {
        String source = version.publication().source();
        return source.isEmpty()
                ? Message.of("core.itself", version.title())
                : Message.of("core.cited", version.title(), source);
    }

    /** Fires when a version is given a document, or loses it. */
    public ObservableValue<?> changes() {
        return changes;
    }

    /** The user's own copy, or else the one that was shared with the version. */
    public Optional<Attached> of(TariffVersion version) {
        return store.find(version.id())
                .or(() -> ofTeam().flatMap(team -> team.find(version.id())))
                .map(VersionDocuments::attached);
    }

    public boolean hasOwnCopy(TariffVersion version) {
        return store.find(version.id()).isPresent();
    }

    /** Copies the user's own document, if there is one, to the team's folder in the background. */
    void share(TariffVersion version) {
        ofTeam().ifPresent(team -> store.find(version.id()).ifPresent(file -> {
            Message title = Message.of("shell.status.writing", String.valueOf(file.getFileName()));
            desktop.jobs()
                    .start(title, progress -> team.attach(version.id(), read(attached(file), progress)), copy -> {});
        }));
    }

    private Optional<AttachedDocuments> ofTeam() {
        return teamFolder.get().map(path -> new AttachedDocuments(new UserFolder(path)));
    }

    /** Loads the document, or takes it from the cache. Loading is slow, so call it within a job. */
    public LoadedDocument read(Attached attached, Progress progress) throws FileProblem {
        LoadedDocument known;
        synchronized (inMemory) {
            known = inMemory.get(attached);
        }
        return known != null ? known : keep(attached, LoadedDocument.read(attached.file(), progress));
    }

    /** Asks for a file, and attaches a copy of it if it can be read. */
    public void choose(TariffVersion version, Runnable whenAttached) {
        desktop.files().toOpen(FILE_TYPE).ifPresent(file -> {
            Jobs.Work<LoadedDocument> read = progress -> LoadedDocument.read(file, progress);
            desktop.jobs().start(reading(file), read, document -> attach(version, document, whenAttached));
        });
    }

    public void attach(TariffVersion version, LoadedDocument document, Runnable whenAttached) {
        Message title = Message.of("shell.status.writing", document.fileName());
        desktop.jobs()
                .start(title, progress -> keep(attached(store.attach(version.id(), document)), document), saved -> {
                    changes.fire();
                    whenAttached.run();
                });
    }

    public void detach(String versionId) throws FileProblem {
        store.detach(versionId);
        changes.fire();
    }

    private LoadedDocument keep(Attached attached, LoadedDocument document) {
        synchronized (inMemory) {
            inMemory.put(attached, document);
            if (inMemory.size() > MOST_IN_MEMORY) {
                inMemory.remove(inMemory.keySet().iterator().next());
            }
        }
        return document;
    }

    private static Attached attached(Path file) {
        return new Attached(file, file.toFile().lastModified());
    }
}
