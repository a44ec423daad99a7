package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrollingText;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.ui.screen.ViewContext;

/**
 * Two tabs over one area: the lines of some items with their workings, and their notices. The notices' counts are
 * always in view.
 */
public final class WorkingAndNoticesTabs extends VBox {

    private final ViewContext context;
    private final OutcomeList lines;
    private final NoticesView notices;
    private final ScrollPane noticesPane;
    private final Button linesTab;
    private final Button noticesTab;
    private final Button warning;

    private final Button enlarge;
    private final BooleanProperty wantsRoom = new SimpleBooleanProperty();

    private boolean enlarged;
    private NoticesByEffect shown = NoticesByEffect.NONE;
    private boolean noticesOpen;

    public WorkingAndNoticesTabs(OutcomeList lines, ViewContext context) {
        this.context = context;
        this.lines = lines;
        notices = withId("notices", new NoticesView(context));
        noticesPane = scrollingText(notices);

        linesTab = tab("show-lines", () -> open(false));
        linesTab.setText(context.text("controls.working"));
        noticesTab = tab("show-notices", () -> open(true));
        warning = button(
                "notices-warning",
                "",
                Feather.ALERT_TRIANGLE,
                () -> open(true),
                Styles.FLAT,
                Styles.SMALL,
                "notices-warning");
        warning.setFocusTraversable(false);
        enlarge = tab("enlarge-working", this::toggleEnlarged);
        setShown(enlarge, false);

        StackPane area = growing(new StackPane(lines, noticesPane));
        area.setMinSize(0, 0);
        area.setPrefSize(0, 0);

        getStyleClass().add("working-and-notices");
        getChildren().addAll(styled(new HBox(linesTab, noticesTab, enlarge, spacer(), warning), "area-tabs"), area);
        refresh();
    }

    public void show(List<Settlement> settlements) {
        lines.show(settlements);
        shown = NoticesByEffect.of(settlements);
        refresh();
    }

    /** True while the notices are open, or the user has asked to hide the picture above. */
    public ObservableValue<Boolean> wantsRoom() {
        return wantsRoom;
    }

    /** Offers to hide the picture above, if there is one. */
    public void offerMoreRoom(boolean hasPicture) {
        setShown(enlarge, hasPicture);
    }

    private void toggleEnlarged() {
        enlarged = !enlarged;
        refresh();
    }

    private void open(boolean theNotices) {
        noticesOpen = theNotices;
        refresh();
    }

    private void refresh() {
        int affecting = shown.affectingAmount().size();
        noticesTab.setText(context.text("controls.notices.count", shown.count()));
        noticesTab.setDisable(shown.count() == 0);
        warning.setText(context.text("controls.notices.warning", affecting));
        noticesTab.setAccessibleHelp(affecting > 0 ? warning.getText() : null);
        warning.setVisible(affecting > 0);

        boolean noticesInView = noticesOpen && shown.count() > 0;
        if (noticesInView) {
            notices.show(shown);
        }
        setShown(noticesPane, noticesInView);
        lines.setVisible(!noticesInView);
        enlarge.setText(context.text(enlarged ? "controls.picture.show" : "controls.picture.hide"));
        enlarge.setDisable(noticesInView);
        wantsRoom.set(enlarged || noticesInView);
        noticesTab.pseudoClassStateChanged(NodeFactory.SELECTED, noticesInView);
        linesTab.pseudoClassStateChanged(NodeFactory.SELECTED, !noticesInView);
    }

    private static Button tab(String id, Runnable action) {
        return button(id, "", action, Styles.FLAT, Styles.SMALL, "area-tab");
    }
}
