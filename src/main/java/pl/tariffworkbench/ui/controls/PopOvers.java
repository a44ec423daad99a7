package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;

import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.scene.Node;
import org.controlsfx.control.PopOver;

/** Opens a panel beside a control. Escape or a click elsewhere closes it. */
public final class PopOvers {

    private static final int CORNER_RADIUS = 6;
    private static final int ARROW_SIZE = 8;

    private PopOvers() {}

    public static PopOver showUnder(Node owner, Node content) {
        return show(owner, content, PopOver.ArrowLocation.TOP_LEFT);
    }

    public static PopOver showAbove(Node owner, Node content) {
        return show(owner, content, PopOver.ArrowLocation.BOTTOM_CENTER);
    }

    private static PopOver show(Node owner, Node content, PopOver.ArrowLocation arrow) {
        PopOver popOver = new PopOver(content);
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.setAutoFix(true);
        popOver.setArrowLocation(arrow);
        // With no transparency, as on many remote desktops, the space round an arrow would be white.
        boolean shaped = Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW);
        popOver.setArrowSize(shaped ? ARROW_SIZE : 0);
        popOver.setCornerRadius(shaped ? CORNER_RADIUS : 0);
        // A pop-up is styled by its own sheets, which here override ControlsFX's light colours.
        popOver.getRoot().getStylesheets().add(stylesheet("workbench.css"));
        popOver.show(owner, 0);
        return popOver;
    }
}
