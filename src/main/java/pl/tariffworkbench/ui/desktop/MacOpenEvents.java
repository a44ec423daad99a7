package pl.tariffworkbench.ui.desktop;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import pl.tariffworkbench.io.file.ProductFileType;

/**
 * Receives double-clicked files on macOS, where they come as events and not as arguments. JavaFX has no public API for
 * those events.
 */
public final class MacOpenEvents extends Application.EventHandler {

    private final Application.EventHandler ofJavaFx;
    private final Consumer<List<Path>> open;

    private MacOpenEvents(Application.EventHandler ofJavaFx, Consumer<List<Path>> open) {
        this.ofJavaFx = ofJavaFx;
        this.open = open;
    }

    /** Call it on the JavaFX thread. */
    public static void listen(Consumer<List<Path>> open) {
        Application application = Application.GetApplication();
        application.setEventHandler(new MacOpenEvents(application.getEventHandler(), open));
    }

    /** The launcher's own arguments may come this way too, the main class's name among them. */
    @Override
    public void handleOpenFilesAction(Application application, long time, String[] files) {
        open.accept(Arrays.stream(files)
                .map(Path::of)
                .filter(file -> ProductFileType.byExtension(file).isPresent())
                .toList());
    }

    @Override
    public void handleQuitAction(Application application, long time) {
        ofJavaFx.handleQuitAction(application, time);
    }
}
