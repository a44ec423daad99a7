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
import pl.tariffworkbench.io.file.FileFingerprint;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Recoverable;
import pl.tariffworkbench.ui.state.Workbench;

/** Adapts the open case to autosave: writes it as JSON, with the wizard's half-typed answers, and restores it. */
public record CaseAutosaveAdapter(Workbench workbench, CaseFileCommands files) {

    public Recoverable<Case> recoverable() {
        OpenCase openCase = workbench.openCase();
        ObservableValue<Optional<Case>> unsaved = Bindings.createObjectBinding(
                () -> openCase.modified().get() ? Optional.of(openCase.get()) : Optional.empty(),
                openCase.value(),
                openCase.modified());
        return new Recoverable<>("case", Message.of("shell.fileType.case"), unsaved, this::toJson, this::restore);
    }

    private Supplier<Value.Entries> toJson(Case document) {
        Optional<Path> path = workbench.openCase().file().getValue();
        String file = path.map(Path::toAbsolutePath).map(Path::toString).orElse(null);
        String fingerprint = files.fingerprint().digest();
        TariffLibrary library = workbench.versions().library().getValue();
        return () -> new JsonBuilder()
                .put("file", file)
                .put("stamp", fingerprint)
                .put("case", CaseFile.toJson(VersionsEmbeddedInCase.packed(document, AllRules.registry(), library)))
                .build();
    }

    public void restore(JsonObject work) throws FileProblem {
        work.allowOnly("file", "stamp", "case");
        files.show(
                CaseFile.fromJson(work.object("case").entries()),
                work.findText("file").map(Path::of),
                new FileFingerprint(work.text("stamp")));
        workbench.openCase().markUnsaved();
    }
}
