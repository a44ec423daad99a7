package pl.tariffworkbench.ui.desktop;

import java.util.List;
import java.util.Optional;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Finds the window that should own a dialog. */
final class FrontWindow {

    private FrontWindow() {}

    /** The one with the focus or, while another program has that, the one opened last. */
    static Optional<Window> find() {
        List<Window> stages =
                Window.getWindows().stream().filter(Stage.class::isInstance).toList();
        return stages.stream()
                .filter(Window::isFocused)
                .findFirst()
                .or(() -> stages.stream().reduce((earlier, later) -> later));
    }
}
