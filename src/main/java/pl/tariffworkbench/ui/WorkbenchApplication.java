package pl.tariffworkbench.ui;

import java.time.Clock;
import java.util.function.Supplier;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.io.file.ErrorLog;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.desktop.SystemClipboard;
import pl.tariffworkbench.ui.desktop.SystemFilePicker;
import pl.tariffworkbench.ui.desktop.WindowDialogs;
import pl.tariffworkbench.ui.services.Desktop;
import pl.tariffworkbench.ui.services.Dialogs;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.shell.UnexpectedErrors;
import pl.tariffworkbench.ui.state.Preferences;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Warnings;
import pl.tariffworkbench.ui.state.Workbench;

/** Starts the window with the services of a real desktop. */
public final class WorkbenchApplication extends Application {

    /** JavaFX warns that it was loaded from the class path, which is how we mean to load it. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    public static void open() {
        JAVAFX_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        launch(WorkbenchApplication.class);
    }

    @Override
    public void start(Stage stage) {
        UserFolder folder = UserFolder.ofSystem();
        Warnings warnings = new Warnings();
        Preferences preferences = new Preferences(folder, warnings);

        Supplier<Texts> texts = preferences.texts()::getValue;
        Dialogs dialogs = new WindowDialogs(stage, texts);
        Thread.setDefaultUncaughtExceptionHandler(
                new UnexpectedErrors(new ErrorLog(folder), dialogs, Platform::runLater));
        Jobs jobs = new Jobs(work -> new Thread(work, "job").start(), Platform::runLater, dialogs);
        Desktop desktop = new Desktop(
                dialogs,
                new SystemFilePicker(stage, texts, dialogs),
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
        Wiring.show(stage, workbench);
    }
}
