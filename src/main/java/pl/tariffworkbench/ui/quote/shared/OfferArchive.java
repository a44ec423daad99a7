package pl.tariffworkbench.ui.quote.shared;

import java.util.List;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.UserJsonFile;
import pl.tariffworkbench.io.offer.OfferArchiveSettings;
import pl.tariffworkbench.io.offer.OfferFolder;
import pl.tariffworkbench.io.offer.OfferFolderListing;
import pl.tariffworkbench.ui.services.Desktop;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.Workbench;

/** Holds the archive's settings, and the latest listing of the folder of offers, which it reads in the background. */
public final class OfferArchive {
    private final Desktop desktop;
    private final UserJsonFile<OfferArchiveSettings> file;
    private final ObjectProperty<OfferArchiveSettings> settings;
    private final ObjectProperty<OfferFolderListing> listing = new SimpleObjectProperty<>(OfferFolderListing.EMPTY);
    private final LatestJob reading;

    public OfferArchive(Workbench workbench) {
        desktop = workbench.desktop();
        file = OfferArchiveSettings.fileIn(desktop.folder());
        settings = new SimpleObjectProperty<>(file.load(workbench.warnings()).orElse(OfferArchiveSettings.USUAL));
        reading = new LatestJob(desktop.jobs());
    }

    public ObservableValue<OfferArchiveSettings> settings() {
        return settings;
    }

    public OfferFolder folder() {
        return settings.get().folderIn(desktop.folder());
    }

    /** The listing of a folder that cannot be read has no offers, and one problem. */
    public ObservableValue<OfferFolderListing> listing() {
        return listing;
    }

    public void change(OfferArchiveSettings changed) {
        boolean moved = !changed.folder().equals(settings.get().folder());
        settings.set(changed);
        desktop.dialogs().attempt(() -> file.save(changed));
        if (moved) {
            reload();
        }
    }

    /** Reads the folder again each time that a page comes into view. */
    public void reloadWhenever(ObservableValue<Boolean> inView) {
        inView.subscribe(shown -> {
            if (shown) {
                reload();
            }
        });
    }

    public void reload() {
        OfferFolder folder = folder();
        reading.start(Message.of("archive.reading"), progress -> read(folder, progress), listing::set);
    }

    private static OfferFolderListing read(OfferFolder folder, Progress progress) {
        try {
            return folder.read(progress);
        } catch (FileProblem problem) {
            return new OfferFolderListing(List.of(), Set.of(), List.of(problem.reason()));
        }
    }
}
