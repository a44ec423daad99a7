package pl.tariffworkbench.ui;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.io.file.ErrorLog;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.InputSummary;
import pl.tariffworkbench.ui.desktop.MacOpenEvents;
import pl.tariffworkbench.ui.desktop.SystemClipboard;
import pl.tariffworkbench.ui.desktop.SystemFilePicker;
import pl.tariffworkbench.ui.desktop.WindowDialogs;
import pl.tariffworkbench.ui.files.FileOpener;
import pl.tariffworkbench.ui.services.Desktop;
import pl.tariffworkbench.ui.services.Dialogs;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.shell.MainWindow;
import pl.tariffworkbench.ui.shell.UncaughtErrorHandler;
import pl.tariffworkbench.ui.state.BannerWarnings;
import pl.tariffworkbench.ui.state.LiveSettings;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** Starts the window with the services of a real desktop. */
public final class WorkbenchApplication extends Application {

    /** Made on the second core while JavaFX starts on the first. JavaFX gives no way to hand it to the constructor. */
    private static final FutureTask<Workbench> WORKBENCH = new FutureTask<>(WorkbenchApplication::prepare);

    private final CompletableFuture<FileOpener> shown = new CompletableFuture<>();

    /** The event that names a double-clicked file on macOS may come before {@link #start}. */
    public WorkbenchApplication() {
        if (System.getProperty("os.name").startsWith("Mac")) {
            MacOpenEvents.listen(this::openOnceShown);
        }
    }

    /** Returns when the window is closed. */
    public static void open(List<Path> files) {
        Runnable ahead = () -> {
            WORKBENCH.run();
            ControlPreloader.run();
        };
        new Thread(ahead, "start").start();
        JavaFxSetup.apply();
        launch(WorkbenchApplication.class, files.stream().map(Path::toString).toArray(String[]::new));
    }

    @Override
    public void start(Stage stage) throws InterruptedException, ExecutionException {
        // The empty window first, so that the other thread has time to finish.
        MainWindow window = new MainWindow(stage);
        Workbench workbench = WORKBENCH.get();
        Desktop desktop = workbench.desktop();
        Thread.setDefaultUncaughtExceptionHandler(
                new UncaughtErrorHandler(new ErrorLog(desktop.folder()), desktop.dialogs(), Platform::runLater));
        shown.complete(Wiring.show(window, workbench));
        openOnceShown(getParameters().getRaw().stream().map(Path::of).toList());
    }

    private void openOnceShown(List<Path> files) {
        var unused = shown.thenAccept(opener -> Platform.runLater(() -> opener.open(files)));
    }

    private static Workbench prepare() {
        UserFolder folder = UserFolder.ofSystem();
        BannerWarnings warnings = new BannerWarnings();
        LiveSettings preferences = new LiveSettings(folder, warnings);

        Supplier<Texts> texts = preferences.texts()::getValue;
        Dialogs dialogs = new WindowDialogs(texts);
        Jobs jobs = new Jobs(work -> new Thread(work, "job").start(), Platform::runLater, dialogs);
        Desktop desktop = new Desktop(
                dialogs,
                new SystemFilePicker(texts, dialogs),
                new SystemClipboard(),
                jobs,
                folder,
                Clock.system(GasCalendar.POLAND));

        Workbench workbench = Wiring.workbench(desktop, preferences, warnings);
        if (preferences.isFirstStart()) {
            workbench.screen().set(ScreenId.START);
            // Once there are settings, later starts go straight to the wizard.
            preferences.change(settings -> settings);
        }
        Case quote = workbench.openCase().get();
        Calculator calculator = workbench.calculator();
        Texts language = workbench.texts();
        new Thread(() -> warmUp(quote, calculator, language), "warm-up").start();
        return workbench;
    }

    /** Loads the classes and data that the first quote needs, above all the locale's month names. */
    private static void warmUp(Case quote, Calculator calculator, Texts texts) {
        for (Settlement settlement : calculator.settle(quote)) {
            var unused = InputSummary.of(settlement, calculator, texts).description();
        }
    }
}
