package pl.tariffworkbench.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.VersionsEmbeddedInCase;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.tariff.TariffStore;
import pl.tariffworkbench.io.tariff.TeamTariffFolder;
import pl.tariffworkbench.ui.services.Desktop;

/** The tariff versions that the window prices with: the shipped ones, the user's own, the team's and the open case's. */
public final class AvailableTariffVersions {

    private final TariffStore store;
    private final VersionDocuments documents;
    private final BannerWarnings warnings;
    private final Desktop desktop;
    private final OpenCase openCase;
    private final ObjectProperty<TariffLibrary> library;
    private final ObjectProperty<Calculator> calculator;
    private List<TariffVersion> embedded = List.of();
    private List<Message> embeddedWarnings = List.of();

    public AvailableTariffVersions(Desktop desktop, BannerWarnings warnings, OpenCase openCase) {
        this.store = new TariffStore(desktop.folder(), warnings);
        this.documents = new VersionDocuments(desktop, store.team()::path);
        this.warnings = warnings;
        this.desktop = desktop;
        this.openCase = openCase;
        library = new SimpleObjectProperty<>(store.library());
        calculator = new SimpleObjectProperty<>(new Calculator(AllRules.registry(), library.get()));
        // The first listener of the case, so that no screen prices a new case under the last one's versions.
        openCase.value().subscribe(() -> {
            if (!openCase.get().tariffs().equals(embedded)) {
                updateCalculator();
            }
        });
        updateCalculator();
    }

    /** Changes whenever a version does, or the open case brings versions of its own. */
    public ObservableValue<Calculator> calculator() {
        return calculator;
    }

    /** The shipped versions and the user's own, as saved, without those of the open case. */
    public ObservableValue<TariffLibrary> library() {
        return library;
    }

    public VersionDocuments documents() {
        return documents;
    }

    /** The case as it is written to a file: with the user's own versions that it needs. */
    public Case forSaving(Case document) {
        return VersionsEmbeddedInCase.packed(document, calculator.get().rules(), library.get());
    }

    /** The user's own versions, the one saved last first. */
    public List<TariffVersion> latestFirst() {
        return store.latestFirst();
    }

    public String freeId(String name) {
        return store.freeId(name, calculator.get().library());
    }

    public boolean isChangedOnDisk(String id) {
        return store.isChangedOnDisk(id);
    }

    /** Reads the user's versions again, since another window may have saved or deleted some. */
    public void reload() {
        store.reload();
        takeStoreChanges();
    }

    /** False for a shipped version, and for one that is only in the team's folder. */
    public boolean isOwn(String id) {
        return store.isOwn(id);
    }

    public Optional<Path> teamFolder() {
        return store.team().path();
    }

    public void chooseTeamFolder(Optional<Path> folder) throws FileProblem {
        store.team().choose(folder);
        store.takeShared(TeamTariffFolder.Contents.NONE);
        takeStoreChanges();
        reloadTeam();
    }

    /** Reads the team's folder again, in the background. */
    public void reloadTeam() {
        Optional<Path> folder = teamFolder();
        if (folder.isPresent()) {
            desktop.jobs()
                    .start(Message.of("version.team.reading"), progress -> TeamTariffFolder.read(folder), contents -> {
                        if (folder.equals(teamFolder())) {
                            store.takeShared(contents);
                            takeStoreChanges();
                        }
                    });
        }
    }

    /** The version in the team's folder that sharing this one would replace. It reads the folder again first. */
    public Optional<TariffVersion> sharedInPlaceOf(TariffVersion version) {
        store.takeShared(TeamTariffFolder.read(teamFolder()));
        return store.sharedInPlaceOf(version).map(Map.Entry::getValue);
    }

    public void shareWithTeam(TariffVersion version) throws FileProblem {
        store.share(version);
        documents.share(version);
        takeStoreChanges();
    }

    public void save(TariffVersion version) throws FileProblem {
        store.save(version);
        takeStoreChanges();
    }

    public void delete(String id) throws FileProblem {
        store.delete(id);
        takeStoreChanges();
        // A later version may be given the same id, and must not find this one's document.
        documents.detach(id);
    }

    /**
     * Updates the library from the store. A deleted version that the open case uses is embedded in it, and a changed
     * one gives a warning.
     */
    private void takeStoreChanges() {
        TariffLibrary now = store.library();
        for (TariffVersion used : forSaving(openCase.get()).tariffs()) {
            Optional<TariffVersion> current = now.find(used.id());
            if (embedded.contains(used)) {
                continue;
            }
            if (current.isEmpty()) {
                openCase.edit(document -> document.withTariffs(Lists.plus(document.tariffs(), used)));
            } else if (!VersionChange.between(used, current.get()).isEmpty()) {
                warnings.accept(Message.of("library.repriced", current.get().name()));
            }
        }
        if (!now.equals(library.get())) {
            library.set(now);
            updateCalculator();
        }
    }

    private void updateCalculator() {
        Case document = openCase.get();
        embedded = document.tariffs();
        TariffLibrary pricing = VersionsEmbeddedInCase.over(library.get(), document);
        if (!pricing.equals(calculator.get().library())) {
            calculator.set(calculator.get().withLibrary(pricing));
        }
        warnings.unread().removeAll(embeddedWarnings);
        embeddedWarnings = VersionsEmbeddedInCase.warnings(document, library.get());
        embeddedWarnings.forEach(warnings);
    }
}
