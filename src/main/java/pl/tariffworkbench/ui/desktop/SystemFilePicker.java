package pl.tariffworkbench.ui.desktop;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.services.Dialogs;
import pl.tariffworkbench.ui.services.FilePicker;
import pl.tariffworkbench.ui.services.FileType;

/** The system's file dialogs. They open where the user last chose a file. */
public final class SystemFilePicker implements FilePicker {

    private final Supplier<Texts> texts;
    private final Dialogs dialogs;
    private @Nullable File lastFolder;

    public SystemFilePicker(Supplier<Texts> texts, Dialogs dialogs) {
        this.texts = texts;
        this.dialogs = dialogs;
    }

    @Override
    public Optional<Path> toOpen(FileType type) {
        return remembered(chooser(type).showOpenDialog(FrontWindow.find().orElse(null)));
    }

    @Override
    public Optional<Path> toSave(FileType type, String suggestedTitle) {
        FileChooser chooser = chooser(type);
        chooser.setInitialFileName(type.nameFor(suggestedTitle));
        return remembered(chooser.showSaveDialog(FrontWindow.find().orElse(null)))
                .flatMap(file -> withExtension(file, type));
    }

    @Override
    public Optional<Path> chooseFolder(Message title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(texts.get().of(title));
        chooser.setInitialDirectory(startFolder());
        return remembered(chooser.showDialog(FrontWindow.find().orElse(null)));
    }

    /** Runs the system's own command, since JavaFX's {@code showDocument} does not report a failure. */
    @Override
    public void open(Path fileOrFolder) {
        String path = fileOrFolder.toAbsolutePath().toString();
        Runnable complain = () -> dialogs.showProblem(Message.of("shell.open.noProgram", path));
        try {
            var unused = new ProcessBuilder(commandToOpen(path))
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .onExit()
                    .thenAccept(ended -> {
                        if (ended.exitValue() != 0) {
                            Platform.runLater(complain);
                        }
                    });
        } catch (IOException e) {
            complain.run();
        }
    }

    private static List<String> commandToOpen(String path) {
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler", path);
        }
        return List.of(system.startsWith("Mac") ? "open" : "xdg-open", path);
    }

    /**
     * Adds a missing extension, as Linux's dialog does not. The dialog has then not asked about replacing that file, so
     * this does.
     */
    private Optional<Path> withExtension(Path chosen, FileType type) {
        if (type.matches(chosen)) {
            return Optional.of(chosen);
        }
        Path file = chosen.resolveSibling(
                chosen.getFileName() + "." + type.extensions().get(0));
        boolean mayWrite = Files.notExists(file)
                || dialogs.confirm(
                        Message.of("shell.replace.question"),
                        Message.of("core.itself", file.toString()),
                        Message.of("shell.replace.yes"));
        return mayWrite ? Optional.of(file) : Optional.empty();
    }

    private FileChooser chooser(FileType type) {
        FileChooser chooser = new FileChooser();
        String label = texts.get().of(type.label());
        chooser.setTitle(label);
        List<String> patterns =
                type.extensions().stream().map(extension -> "*." + extension).toList();
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(label, patterns));
        chooser.setInitialDirectory(startFolder());
        return chooser;
    }

    /** Null leaves it to the system. */
    private @Nullable File startFolder() {
        return lastFolder != null && lastFolder.isDirectory() ? lastFolder : null;
    }

    private Optional<Path> remembered(@Nullable File chosen) {
        if (chosen != null) {
            lastFolder = chosen.getParentFile();
        }
        return Optional.ofNullable(chosen).map(File::toPath);
    }
}
