package pl.tariffworkbench.ui.shell;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.ErrorLog;
import pl.tariffworkbench.ui.services.Dialogs;

/** Logs an uncaught error and tells the user in a dialog. The window stays open, with the user's work in it. */
public final class UncaughtErrorHandler implements Thread.UncaughtExceptionHandler {

    private final ErrorLog log;
    private final Dialogs dialogs;
    private final Executor javaFxThread;

    /** The errors whose dialog is open. One in drawing recurs with every frame, and must not open a dialog each time. */
    private final Set<String> reported = ConcurrentHashMap.newKeySet();

    public UncaughtErrorHandler(ErrorLog log, Dialogs dialogs, Executor javaFxThread) {
        this.log = log;
        this.dialogs = dialogs;
        this.javaFxThread = javaFxThread;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable error) {
        String origin = error.getClass().getName()
                + Arrays.stream(error.getStackTrace()).findFirst();
        if (reported.add(origin)) {
            Message logged = log.record(error);
            javaFxThread.execute(() -> {
                dialogs.showProblem(Message.of("shell.unexpected", logged));
                reported.remove(origin);
            });
        }
    }
}
