package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;

import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Makes windows other than the main one, with its icon and its style sheet. */
public final class SecondaryWindowFactory {
    private SecondaryWindowFactory() {}

    /** A window, not yet shown, that stays in front of its owner. The style sheets are named by their files. */
    public static Stage ownedBy(Window owner, Scene scene, String... stylesheets) {
        scene.getStylesheets().add(stylesheet("workbench.css"));
        Stream.of(stylesheets).map(NodeFactory::stylesheet).forEach(scene.getStylesheets()::add);

        Stage stage = new Stage();
        stage.initOwner(owner);
        if (owner instanceof Stage withIcons) {
            stage.getIcons().setAll(withIcons.getIcons());
        }
        stage.setScene(scene);
        return stage;
    }

    public static void showOverOwner(Stage stage) {
        Window owner = stage.getOwner();
        stage.setX(owner.getX() + (owner.getWidth() - stage.getScene().getWidth()) / 2);
        stage.setY(owner.getY() + (owner.getHeight() - stage.getScene().getHeight()) / 2);
        stage.show();
    }
}
