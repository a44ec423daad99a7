package pl.tariffworkbench.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationExtension;
import org.testfx.util.WaitForAsyncUtils;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.Wiring;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.shell.MainWindow;
import pl.tariffworkbench.ui.state.Workbench;

/** A test that drives the whole window, with no display. An exception on the JavaFX thread fails it. */
@Tag("window")
@ExtendWith(ApplicationExtension.class)
public abstract class Journey extends FxRobot {

    /** Only a hung test waits this long. */
    private static final int PATIENCE_SECONDS = 120;

    @TempDir
    protected Path folder;

    protected final ScriptedUser user = new ScriptedUser();
    protected Workbench workbench;
    private Stage stage;
    private Locale localeBefore;

    @BeforeEach
    void rememberLocale() {
        localeBefore = Locale.getDefault();
    }

    @AfterEach
    void closeWindow() throws Throwable {
        if (stage != null) {
            interact(stage::close);
        }
        Locale.setDefault(localeBefore);
        WaitForAsyncUtils.checkException();
    }

    /** Starts the application. Starting it again, over the same folder, is a restart. */
    protected void start(Language language) {
        interact(() -> {
            if (stage != null) {
                stage.close();
            }
            stage = new Stage();
            workbench = Workbenches.create(
                    folder,
                    user,
                    language,
                    new Jobs(work -> new Thread(work, "job").start(), Platform::runLater, user));
            Wiring.show(new MainWindow(stage), workbench);
            stage.setX(0);
            stage.setY(0);
            stage.requestFocus();
        });
        targetWindow(stage);
    }

    protected Stage stage() {
        return stage;
    }

    /** A text in the window's language. */
    protected String text(String key, Object... arguments) {
        return workbench.texts().get(key, arguments);
    }

    /** What a label or a field shows, with plain spaces. */
    protected String shown(String query) {
        Node node = lookup(query).query();
        return Fixtures.plain(node instanceof TextInputControl input ? input.getText() : ((Labeled) node).getText());
    }

    /** Every text in view under a node, with plain spaces. */
    protected String allShown(String query) {
        Set<Text> texts = from(lookup(query).<Node>query())
                .lookup((Node node) -> node instanceof Text && isInView(node))
                .queryAll();
        return Fixtures.plain(texts.stream().map(Text::getText).collect(Collectors.joining("\n")));
    }

    /** Replaces a field's text by typing. */
    protected void fill(String query, String typed) {
        clickOn(query);
        interact(lookup(query).queryTextInputControl()::selectAll);
        if (typed.isEmpty()) {
            eraseText(1);
        }
        write(typed, 0);
    }

    protected void waitUntil(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(
                    PATIENCE_SECONDS,
                    TimeUnit.SECONDS,
                    () -> WaitForAsyncUtils.asyncFx(condition).get());
        } catch (TimeoutException e) {
            throw new AssertionError("The window never came to the expected state", e);
        }
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Fails if any text in view, in any open window, is cut short. */
    protected void assertNothingClipped() {
        interact(() -> assertThat(ClippedText.inEveryWindow()).isEmpty());
    }

    protected void waitForJobs() {
        WaitForAsyncUtils.waitForFxEvents();
        waitUntil(() -> workbench.desktop().jobs().running().isEmpty());
    }

    protected static boolean isInView(Node node) {
        return node == null || (node.isVisible() && isInView(node.getParent()));
    }
}
