package pl.tariffworkbench.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.io.file.ErrorLog;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.testing.ScriptedUser;

class UncaughtErrorHandlerTest {

    @TempDir
    Path home;

    @Test
    void anErrorThatRepeatsIsLoggedAndShownOnceWithNoTrace() {
        ScriptedUser user = new ScriptedUser();
        List<Runnable> waiting = new ArrayList<>();
        UncaughtErrorHandler errors = new UncaughtErrorHandler(new ErrorLog(new UserFolder(home)), user, waiting::add);

        for (int frame = 0; frame < 3; frame++) {
            errors.uncaughtException(Thread.currentThread(), new IllegalStateException("out of order"));
        }
        waiting.forEach(Runnable::run);

        assertThat(user.problems())
                .singleElement()
                .asString()
                .contains("errors.log", "Your work")
                .doesNotContain("Exception");
        assertThat(home.resolve("errors.log")).content().containsOnlyOnce("IllegalStateException: out of order");
    }
}
