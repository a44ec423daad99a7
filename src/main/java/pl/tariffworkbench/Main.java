package pl.tariffworkbench;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.cli.Cli;
import pl.tariffworkbench.cli.ConsoleWriter;
import pl.tariffworkbench.cli.FilesToOpenArguments;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.tariff.ShippedTariffs;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.WorkbenchApplication;

/** Opens the window, or runs a command. It does not extend {@code Application}, so it starts from the class path. */
public final class Main {

    /** The exit status of unusable arguments. */
    private static final int NO_WINDOW = 2;

    private Main() {}

    public static void main(String[] arguments) {
        // Workbooks and PDFs draw with AWT, whose own link to the display would clash with that of JavaFX.
        System.setProperty("java.awt.headless", "true");
        LibraryLogging.install();

        Optional<List<Path>> files = FilesToOpenArguments.in(List.of(arguments));
        if (files.isPresent()) {
            openWindow(files.get());
            return;
        }
        preloadTariffsAndRules();
        System.exit(Cli.run(
                List.of(arguments),
                ConsoleWriter.standardOutput(),
                ConsoleWriter.standardError(),
                UserFolder.ofSystem()));
    }

    /** On the second core, while the first parses the arguments and reads the command's file. */
    private static void preloadTariffsAndRules() {
        Runnable load = () -> {
            ShippedTariffs.load();
            AllRules.registry();
        };
        new Thread(load, "preload").start();
    }

    private static void openWindow(List<Path> files) {
        try {
            WorkbenchApplication.open(files);
        } catch (UnsupportedOperationException noDisplay) {
            PrintWriter err = ConsoleWriter.standardError();
            err.println(new Texts(Language.ofSystem()).get("shell.noDisplay", String.valueOf(noDisplay.getMessage())));
            err.flush();
            System.exit(NO_WINDOW);
        }
    }
}
