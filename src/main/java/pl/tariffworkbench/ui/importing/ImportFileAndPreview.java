package pl.tariffworkbench.ui.importing;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.services.LatestJob;

/** The file being imported, and the preview that is made of it off the JavaFX thread. */
final class ImportFileAndPreview<P> {

    private static final Message READING = Message.of("import.status.reading");

    private final LatestJob job;
    private final Runnable whenSheetChanges;
    private final ObjectProperty<Optional<P>> preview = new SimpleObjectProperty<>(Optional.empty());
    private CsvOrXlsxTable file;

    ImportFileAndPreview(CsvOrXlsxTable file, Jobs jobs, Runnable whenSheetChanges) {
        this.file = file;
        this.job = new LatestJob(jobs);
        this.whenSheetChanges = whenSheetChanges;
    }

    CsvOrXlsxTable file() {
        return file;
    }

    String name() {
        return String.valueOf(file.path().getFileName());
    }

    /** Empty while the next one is being made. */
    ObservableValue<Optional<P>> preview() {
        return preview;
    }

    Optional<P> currentPreview() {
        return preview.get();
    }

    ObservableValue<Boolean> busy() {
        return job.state().map(LatestJob.State.RUNNING::equals);
    }

    /** If the sheet cannot be read, the current one stays. */
    void chooseSheet(String sheet) {
        Path path = file.path();
        job.start(READING, progress -> CsvOrXlsxTable.read(path, sheet, top -> true, progress), read -> {
            file = read;
            whenSheetChanges.run();
        });
    }

    void makePreview(Jobs.Work<P> work) {
        // Two previews of the largest table would not fit in memory together.
        preview.set(Optional.empty());
        job.start(READING, work, made -> preview.set(Optional.of(made)));
    }

    void close() {
        job.close();
    }
}
