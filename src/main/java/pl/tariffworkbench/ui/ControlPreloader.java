package pl.tariffworkbench.ui;

import atlantafx.base.controls.CustomTextField;
import javafx.animation.Animation;
import javafx.css.CssParser;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.PopupControl;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.LabeledSkinBase;
import javafx.scene.control.skin.MenuBarSkin;
import javafx.scene.control.skin.MenuButtonSkinBase;
import javafx.scene.control.skin.ScrollBarSkin;
import javafx.scene.control.skin.ScrollPaneSkin;
import javafx.scene.control.skin.TabPaneSkin;
import javafx.scene.control.skin.TextFieldSkin;
import javafx.scene.control.skin.TextInputControlSkin;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;
import javafx.scene.shape.Path;
import javafx.scene.shape.SVGPath;

/**
 * Loads the classes of the first screen's controls on the second core, ahead of the JavaFX thread. It initialises none of
 * them, since that must wait for the theme.
 */
final class ControlPreloader {

    private ControlPreloader() {}

    static void run() {
        // In the order in which the window needs them.
        load(MenuBar.class, Menu.class, MenuItem.class, ButtonBase.class, Button.class, Labeled.class, Label.class);
        load(
                HBox.class,
                VBox.class,
                BorderPane.class,
                GridPane.class,
                Tooltip.class,
                PopupControl.class,
                Animation.class);
        load(
                TabPane.class,
                Tab.class,
                ScrollPane.class,
                TextInputControl.class,
                TextField.class,
                CustomTextField.class);
        load(ToggleButton.class, CssParser.class, MenuBarSkin.class, MenuButton.class, MenuButtonSkinBase.class);
        load(LabeledSkinBase.class, TabPaneSkin.class, ScrollPaneSkin.class, ScrollBar.class, ScrollBarSkin.class);
        load(TextInputControlSkin.class, TextFieldSkin.class, Path.class, Line.class, SVGPath.class);
    }

    private static void load(Class<?>... types) {
        for (Class<?> type : types) {
            for (Class<?> member : type.getNestMembers()) {
                // Asking for a class's constructors makes Java verify it.
                var unused = member.getDeclaredConstructors();
            }
        }
    }
}
