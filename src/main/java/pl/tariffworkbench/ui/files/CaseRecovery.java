package pl.tariffworkbench.ui.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.VersionsEmbeddedInCase;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.FileStamp;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Recoverable;
import pl.tariffworkbench.ui.state.Workbench;

/** The open case as work to autosave. The wizard's answers are in it, even a half-typed one. */
public final class CaseRecovery implements Recoverable {

    private final Workbench workbench;
    private final CaseFiles files;
    private final ObservableValue<Optional<Case>> unsaved;

    public CaseRecovery(Workbench workbench, CaseFiles files) {
        this.workbench = workbench;
        this.files = files;

        OpenCase openCase = workbench.openCase();
        unsaved = Bindings.createObjectBinding(
                () -> openCase.modified().get() ? Optional.of(openCase.get()) : Optional.empty(),
                openCase.value(),
                openCase.modified());
    }

    @Override
    public String kind() {
        return "case";
    }

    @Override
    public Message label() {
        return Message.of("shell.fileType.case");
    }

    @Override
    public ObservableValue<?> changes() {
        return unsaved;
    }

    @Override
    public Optional<Supplier<Value.Entries>> unsavedWork() {
        String file = workbench
                .openCase()
                .file()
                .getValue()
                .map(path -> path.toAbsolutePath().toString())
                .orElse(null);
        String stamp = files.stamp().digest();
        TariffLibrary library = workbench.versions().library().getValue();
        return unsaved.getValue()
                .map(document -> () -> new JsonBuilder()
                        .put("file", file)
                        .put("stamp", stamp)
                        .put("case", CaseFile.toJson(VersionsEmbeddedInCase.packed(document, AllRules.book(), library)))
                        .build());
    }

    @Override
    public void restore(JsonObject work) throws FileProblem {
        work.allowOnly("file", "stamp", "case");
        files.show(
                CaseFile.fromJson(work.object("case").entries()),
                work.findText("file").map(Path::of),
                new FileStamp(work.text("stamp")));
        workbench.openCase().markUnsaved();
    }
}
