package pl.tariffworkbench.benchmark;

import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import pl.tariffworkbench.Main;
import pl.tariffworkbench.ui.JavaFxSetup;

/** Opens a bare stage or the product, says when its first frame has been drawn, and ends. */
public final class FirstFrame {

    static final String BARE = "bare";
    static final String PRODUCT = "product";
    static final String SIGNAL = "drawn";

    private FirstFrame() {}

    public static void main(String[] arguments) {
        Window.getWindows().addListener((InvalidationListener)
                windows -> Window.getWindows().stream().findFirst().ifPresent(FirstFrame::signalOnceDrawn));
        if (arguments[0].equals(BARE)) {
            JavaFxSetup.apply();
            Application.launch(BareStage.class);
        } else {
            Main.main(new String[0]);
        }
    }

    /** After two pulses, since a screen may finish its layout in the second. */
    private static void signalOnceDrawn(Window window) {
        new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                if (++pulses == 2) {
                    Frames.whenDrawn(() -> {
                        System.out.println(SIGNAL);
                        Platform.exit();
                    });
                }
            }
        }.start();
    }

    /** A window of the product's size with one label in it. */
    public static final class BareStage extends Application {
        @Override
        public void start(Stage stage) {
            stage.setScene(new Scene(new StackPane(new Label("Tariff Workbench")), 1280, 720));
            stage.show();
        }
    }
}
