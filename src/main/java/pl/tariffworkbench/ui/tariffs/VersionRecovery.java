package pl.tariffworkbench.ui.tariffs;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.tariff.TariffReader;
import pl.tariffworkbench.io.tariff.TariffWriter;
import pl.tariffworkbench.ui.state.Recoverable;

/** Offers the editor's unsaved version to the autosaver. */
final class VersionRecovery implements Recoverable {

    private static final String VERSION = "version";

    private final TariffLibraryViewModel library;
    private final ObservableValue<Optional<TariffVersion>> unsaved;

    VersionRecovery(TariffLibraryViewModel library) {
        this.library = library;
        unsaved = library.unsaved();
    }

    @Override
    public String kind() {
        return "tariff";
    }

    @Override
    public Message label() {
        return Message.of("editor.recoverable");
    }

    @Override
    public ObservableValue<?> changes() {
        return unsaved;
    }

    @Override
    public Optional<Supplier<Value.Entries>> unsavedWork() {
        return unsaved.getValue()
                .map(version -> () -> new JsonBuilder()
                        .put(VERSION, TariffWriter.toJson(version))
                        .build());
    }

    @Override
    public void restore(JsonObject work) throws FileProblem {
        library.restore(TariffReader.read(work.object(VERSION).entries()));
    }
}
