package pl.tariffworkbench.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.excel.CaseWorkbook;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.services.Desktop;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/** The file commands. None of them loses unsaved work without asking. */
public final class CaseFiles {

    private final Workbench workbench;
    private final OpenCase openCase;
    private final Desktop desktop;
    private final Supplier<Case> newCase;

    public CaseFiles(Workbench workbench, Supplier<Case> newCase) {
        this.workbench = workbench;
        this.openCase = workbench.openCase();
        this.desktop = workbench.desktop();
        this.newCase = newCase;
    }

    public void startNew() {
        if (mayDiscard()) {
            openCase.replace(newCase.get(), Optional.empty());
        }
    }

    public void open() {
        desktop.files().toOpen(FileType.CASE).ifPresent(this::open);
    }

    /** Unsaved work is asked about only once the file has been read, so that nothing typed meanwhile is lost. */
    public void open(Path file) {
        desktop.jobs()
                .start(
                        Message.of("shell.status.opening", String.valueOf(file.getFileName())),
                        progress -> CaseFile.read(file),
                        document -> {
                            boolean reopensChanged = openCase.modified().get()
                                    && openCase.file().getValue().equals(Optional.of(file));
                            if (!mayDiscard()) {
                                return;
                            }
                            // The answer may have been Save, which has just outdated what was read.
                            if (!reopensChanged || openCase.modified().get()) {
                                openCase.replace(document, Optional.of(file));
                            }
                            workbench.preferences().change(settings -> settings.withRecent(file));
                        });
    }

    /** False if the case was not saved. */
    public boolean save() {
        return openCase.file().getValue().map(this::saveTo).orElseGet(this::saveAs);
    }

    public boolean saveAs() {
        return desktop.files()
                .toSave(FileType.CASE, suggestedName())
                .map(this::saveTo)
                .orElse(false);
    }

    public void exportWorkbook() {
        Case document = openCase.get();
        Calculator calculator = workbench.calculator();
        Texts texts = workbench.texts();
        desktop.files()
                .toSave(FileType.WORKBOOK, suggestedName())
                .ifPresent(file -> desktop.jobs()
                        .export(
                                file,
                                (target, progress) ->
                                        CaseWorkbook.write(document, calculator, texts, target, progress)));
    }

    /** Offers to save any unsaved changes. False if the user would rather stay, or if saving failed. */
    public boolean mayDiscard() {
        if (!openCase.modified().get()) {
            return true;
        }
        Message save = Message.of("shell.unsaved.save");
        return desktop.dialogs()
                .ask(
                        Message.of("shell.unsaved.question", openCase.name()),
                        Message.of("shell.unsaved.detail"),
                        List.of(save, Message.of("shell.unsaved.discard")))
                .map(answer -> !answer.equals(save) || save())
                .orElse(false);
    }

    private boolean saveTo(Path file) {
        Case document = openCase.get();
        try {
            CaseFile.write(workbench.versions().forSaving(document), file);
        } catch (FileProblem problem) {
            desktop.dialogs().showProblem(problem.reason());
            return false;
        }
        openCase.markSaved(document, file);
        workbench.preferences().change(settings -> settings.withRecent(file));
        desktop.jobs().announce(Message.of("shell.status.saved", file.toString()));
        return true;
    }

    private String suggestedName() {
        return workbench.texts().of(openCase.name());
    }
}
