package pl.tariffworkbench.ui.shell;

import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import java.util.List;
import javafx.application.Platform;
import javafx.collections.ObservableList;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.NotificationPane;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The unread warnings, above the screens. Each stays until it is dismissed. */
final class WarningBanner extends VBox {

    WarningBanner(ObservableList<Message> unread, ViewContext context) {
        context.watchList(unread, warnings -> {
            getChildren().clear();
            for (Message warning : List.copyOf(warnings)) {
                getChildren().add(Notification.of(context.text(warning), () -> unread.remove(warning), context));
            }
        });
    }

    /** A class of its own, so that ControlsFX loads only when there is a warning. */
    private static final class Notification {

        private static final int MARGINS = 40;

        static Region of(String text, Runnable dismiss, ViewContext context) {
            Region room = new Region();
            NotificationPane pane = styled(new NotificationPane(room), "banner");
            pane.setFocusTraversable(false);
            // ControlsFX's own close button cannot be reached by keyboard.
            pane.setCloseButtonVisible(false);
            pane.setText(text);
            pane.setGraphic(iconButton("dismiss-warning", context.text("shell.dialog.close"), Feather.X, dismiss));
            // The bar would cover the pane's content, so the content is an empty space of the bar's height.
            pane.skinProperty().subscribe(() -> {
                if (pane.lookup(".notification-bar") instanceof Region bar) {
                    // The bar gets its height during layout, when a request for more room would be lost.
                    bar.heightProperty().subscribe(() -> Platform.runLater(() -> room.setMinHeight(bar.getHeight())));
                    if (bar.lookup(".label") instanceof Label label) {
                        // The bar asks for the text's height without saying how wide it may be.
                        label.prefWidthProperty().bind(pane.widthProperty().subtract(MARGINS));
                    }
                    // A bar that is told to show before it has a skin never slides in.
                    Platform.runLater(pane::show);
                }
            });
            return pane;
        }
    }
}
