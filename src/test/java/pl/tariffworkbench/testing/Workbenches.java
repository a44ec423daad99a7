package pl.tariffworkbench.testing;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.Queue;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.Wiring;
import pl.tariffworkbench.ui.services.Desktop;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.state.BannerWarnings;
import pl.tariffworkbench.ui.state.LiveSettings;
import pl.tariffworkbench.ui.state.Workbench;

/** The real wiring over a scripted user, a fixed day and a scratch folder. */
public final class Workbenches {

    private static final Clock CLOCK = Clock.fixed(Instant.parse("2026-06-10T10:00:00Z"), GasCalendar.POLAND);

    private Workbenches() {}

    /** For view-model tests: in English, with no window, and with every job done at once. */
    public static Workbench windowless(Path folder, ScriptedUser user) {
        return create(folder, user, Language.ENGLISH, new Jobs(Runnable::run, Runnable::run, user));
    }

    /** The same, but each job waits in the queue until the test runs it. */
    public static Workbench withWaitingJobs(Path folder, ScriptedUser user, Queue<Runnable> waiting) {
        return create(folder, user, Language.ENGLISH, new Jobs(waiting::add, Runnable::run, user));
    }

    public static Workbench create(Path folder, ScriptedUser user, Language language, Jobs jobs) {
        UserFolder home = new UserFolder(folder.resolve("home"));
        BannerWarnings warnings = new BannerWarnings();
        LiveSettings preferences = new LiveSettings(home, warnings);
        preferences.change(settings -> settings.withLanguage(language));
        return Wiring.workbench(new Desktop(user, user, user, jobs, home, CLOCK), preferences, warnings);
    }
}
