package pl.tariffworkbench.ui.help;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Subscription;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.ToolWindow;
import pl.tariffworkbench.ui.state.Workbench;

/** The help window. It opens at the topic of the current screen or window. */
public final class HelpWindow {

    public static final String SHORTCUT = "F1";

    private static final int WIDTH = 900;
    private static final int HEIGHT = 600;

    private final Workbench workbench;
    private final ObjectProperty<HelpTopic> topic = new SimpleObjectProperty<>(HelpTopic.START);
    private final ToolWindow window;

    public HelpWindow(Workbench workbench) {
        this.workbench = workbench;
        this.window = new ToolWindow(
                workbench, Message.of("help.title"), WIDTH, HEIGHT, context -> new HelpView(topic, context));
    }

    public void showForScreen() {
        show(HelpTopic.of(workbench.screen().get()));
    }

    /** Adds the F1 shortcut to every other window that opens. The main window has it in its menu. */
    public Subscription serveOtherWindows(Window main) {
        return Window.getWindows().subscribe(() -> {
            for (Window other : Window.getWindows()) {
                if (other instanceof Stage && !other.equals(main)) {
                    Scene scene = other.getScene();
                    scene.getAccelerators().putIfAbsent(KeyCombination.keyCombination(SHORTCUT), () -> showFor(scene));
                }
            }
        });
    }

    private void showFor(Scene scene) {
        if (!(scene.getRoot() instanceof HelpView)) {
            HelpTopic.of(scene).ifPresentOrElse(this::show, this::showForScreen);
        }
    }

    private void show(HelpTopic wanted) {
        topic.set(wanted);
        window.show().requestFocus();
    }
}
