package pl.tariffworkbench.ui.screen;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.ui.state.Recoverable;
import pl.tariffworkbench.ui.state.UndoTarget;

/** One entry of the navigation. Its view-model is made when first needed, and outlives its views. */
public interface Screen {

    /** Called when the screen is first shown, and again after a change of language. */
    Node createView(ViewContext context);

    /** The history that Undo and Redo use while this screen is in view; empty for the open case's. */
    default Optional<UndoTarget> undoTarget() {
        return Optional.empty();
    }

    /** Saves work other than the open case while this screen is in view. False leaves Save to the case. */
    default boolean saveOwnWork() {
        return false;
    }

    /** Makes the open case agree with what this screen shows, before it is exported. False calls the export off. */
    default boolean readyCaseForExport() {
        return true;
    }

    /** The versions behind the charts of a screen that does not show the open case. A saved chart names the drafts. */
    default List<TariffVersion> versionsInView() {
        return List.of();
    }

    /** Work of the screen's own that should survive a crash. */
    default Optional<Recoverable<?>> recoverable() {
        return Optional.empty();
    }

    /** The commands that the screen adds to the menus. */
    default List<MenuCommand> commands() {
        return List.of();
    }

    /** Asks about unsaved work of the screen's own. False keeps the window open. */
    default boolean mayClose() {
        return true;
    }
}
