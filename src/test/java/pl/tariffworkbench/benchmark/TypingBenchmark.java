package pl.tariffworkbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.testing.JavaProcess;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.JavaFxSetup;
import pl.tariffworkbench.ui.Wiring;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.shell.MainWindow;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** From a key event in the What-if form to the drawn frame that shows its result, in a real window. */
public final class TypingBenchmark extends Application {

    private static final int WARM_UP = 60;
    private static final int KEYSTROKES = 200;

    /** A quick typist's pace. */
    private static final long MILLIS_BETWEEN_KEYS = 150;

    private final Timings toLaidOut = new Timings();
    private final Timings toDrawn = new Timings();
    private TextField field;
    private Labeled lastResult;
    private int typed;
    private long typedAt;
    private String shownBefore = "";

    static void run(Path scratch) throws IOException, InterruptedException {
        System.out.print(Processes.run(
                scratch,
                JavaProcess.command(Launcher.class, List.of(Processes.PRODUCT_OPTIONS), List.of(scratch.toString()))));
    }

    @Override
    public void start(Stage stage) {
        ScriptedUser user = new ScriptedUser();
        Workbench workbench = Workbenches.create(
                Path.of(getParameters().getRaw().get(0)),
                user,
                Language.ENGLISH,
                new Jobs(work -> new Thread(work).start(), Platform::runLater, user));
        workbench.openCase().replace(Case.EMPTY.withItems(List.of(AnalysisBenchmark.STUDY)), Optional.empty());
        workbench.screen().set(ScreenId.WHAT_IF);
        Wiring.show(new MainWindow(stage), workbench);

        Scene scene = stage.getScene();
        field = (TextField) scene.lookup("#field-withdrawal");
        lastResult = (Labeled) scene.lookup("#figure-3");
        scene.addPostLayoutPulseListener(this::afterLayout);
        typeSoon();
    }

    private void typeSoon() {
        // Off the window's clock, so that a key falls anywhere between two frames, as a real one does.
        CompletableFuture.delayedExecutor(MILLIS_BETWEEN_KEYS + typed % 17, TimeUnit.MILLISECONDS, Platform::runLater)
                .execute(this::type);
    }

    /** Replaces the last digit of the withdrawal capacity, so that every scenario's every month changes. */
    private void type() {
        field.requestFocus();
        field.selectRange(field.getLength() - 1, field.getLength());
        shownBefore = lastResult.getText();

        typedAt = System.nanoTime();
        field.fireEvent(new KeyEvent(
                KeyEvent.KEY_TYPED, String.valueOf(typed++ % 8), "", KeyCode.UNDEFINED, false, false, false, false));
    }

    private void afterLayout() {
        if (typedAt == 0 || lastResult.getText().equals(shownBefore)) {
            return;
        }
        long start = typedAt;
        long laidOut = System.nanoTime();
        typedAt = 0;

        Frames.whenDrawn(() -> {
            if (typed > WARM_UP) {
                toLaidOut.add(laidOut - start);
                toDrawn.add(System.nanoTime() - start);
            }
            if (typed < WARM_UP + KEYSTROKES) {
                typeSoon();
            } else {
                finish();
            }
        });
    }

    private void finish() {
        Benchmark.report(
                "Keystroke to result laid out",
                "%.0f ms, 95th percentile %.0f ms",
                toLaidOut.medianMillis(),
                toLaidOut.percentileMillis(95));
        Benchmark.report(
                "Keystroke to result drawn",
                "%.0f ms, 95th percentile %.0f ms",
                toDrawn.medianMillis(),
                toDrawn.percentileMillis(95));
        Platform.exit();
    }

    /** From the class path, a main class may not extend {@code Application}. */
    static final class Launcher {

        private Launcher() {}

        public static void main(String[] arguments) {
            Thread.setDefaultUncaughtExceptionHandler((thread, error) -> {
                error.printStackTrace();
                Runtime.getRuntime().halt(1);
            });
            JavaFxSetup.apply();
            launch(TypingBenchmark.class, arguments);
        }
    }
}
