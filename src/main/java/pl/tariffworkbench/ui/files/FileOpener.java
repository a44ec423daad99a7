package pl.tariffworkbench.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.DocumentType;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.TextFile;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.io.table.TableFile;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** Hands a file from an argument, a drop or a double click to the part of the window that reads its kind. */
public record FileOpener(
        Workbench workbench,
        Consumer<Path> openCase,
        Consumer<Path> openTariff,
        Consumer<Path> openLesson,
        Consumer<Path> openTable) {

    private static final Set<ScreenId> SHOWING_THE_CASE = Set.of(ScreenId.QUOTE, ScreenId.WHAT_IF, ScreenId.CASE);

    /** The window shows one document at a time, so of several files it opens the first and names the rest. */
    public void open(List<Path> files) {
        if (files.isEmpty()) {
            return;
        }
        if (files.size() > 1) {
            List<String> others = files.stream().skip(1).map(FileOpener::nameOf).toList();
            workbench.warnings().accept(Message.of("shell.open.oneAtATime", others));
        }
        Path file = files.get(0).toAbsolutePath();
        workbench
                .desktop()
                .jobs()
                .start(
                        Message.of("shell.status.opening", nameOf(file)),
                        progress -> typeOf(file),
                        type -> open(file, type));
    }

    private void open(Path file, DocumentType type) {
        switch (type) {
            case CASE -> {
                if (!SHOWING_THE_CASE.contains(workbench.screen().get())) {
                    workbench.screen().set(ScreenId.CASE);
                }
                openCase.accept(file);
            }
            case TARIFF -> {
                workbench.screen().set(ScreenId.TARIFFS);
                openTariff.accept(file);
            }
            case LESSON -> {
                workbench.screen().set(ScreenId.LEARN);
                openLesson.accept(file);
            }
            case PORTFOLIO -> openTable.accept(file);
        }
    }

    /** By the extension where it is one of ours, and otherwise by the content. */
    private static DocumentType typeOf(Path file) throws FileProblem {
        Optional<DocumentType> named = DocumentType.byExtension(file);
        try {
            TextFile.checkSize(file);
            if (named.isPresent()) {
                return named.get();
            }
            return TableFile.isTable(file) ? DocumentType.PORTFOLIO : typeOf(JsonReader.read(file));
        } catch (FileProblem problem) {
            throw problem.in(file);
        }
    }

    /** Whatever is neither a tariff nor a lesson goes to the case's reader, which says what is wrong with it. */
    private static DocumentType typeOf(Value json) {
        if (json instanceof Value.Entries fields && fields.find("items").isEmpty()) {
            if (fields.find("family").isPresent()) {
                return DocumentType.TARIFF;
            }
            if (fields.find("case").isPresent()) {
                return DocumentType.LESSON;
            }
        }
        return DocumentType.CASE;
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
