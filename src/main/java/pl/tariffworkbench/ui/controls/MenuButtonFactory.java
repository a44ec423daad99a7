package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Makes menu buttons and menu items. */
public final class MenuButtonFactory {

    private MenuButtonFactory() {}

    public static MenuButton named(String id, String text, MenuItem... items) {
        MenuButton button = withId(id, new MenuButton(text, null, items));
        button.setMinWidth(Region.USE_PREF_SIZE);
        return button;
    }

    public static MenuButton more(String id, ViewContext context) {
        MenuButton button = styled(named(id, ""), Styles.BUTTON_ICON, Styles.FLAT, "no-arrow");
        button.setGraphic(new FontIcon(Feather.MORE_HORIZONTAL));
        button.setAccessibleText(context.text("editor.more"));
        button.setTooltip(new Tooltip(context.text("editor.more")));
        return button;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }
}
