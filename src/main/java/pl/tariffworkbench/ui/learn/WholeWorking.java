package pl.tariffworkbench.ui.learn;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.NoticesView;
import pl.tariffworkbench.ui.controls.OutcomeList;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Every line of a lesson with its working, as on the other screens. It is filled only while it is in view. */
final class WholeWorking extends VBox {

    private static final double NOTICES_HEIGHT = 110;

    private final LessonViewModel lesson;
    private final OutcomeList list;
    private final NoticesView notices;
    private final ScrollPane noticesPane;

    WholeWorking(LessonViewModel lesson, ObservableValue<Boolean> inView, ViewContext context) {
        super(Nodes.GAP);
        this.lesson = lesson;
        this.list = new OutcomeList(
                item -> context.text(lesson.slide().getValue().run().nameOf(item)), List.of(), context);
        this.notices = new NoticesView(context);
        this.noticesPane = Nodes.scrolling(notices);
        noticesPane.setFocusTraversable(true);
        noticesPane.setMinHeight(NOTICES_HEIGHT);
        noticesPane.setMaxHeight(NOTICES_HEIGHT);
        getChildren().addAll(Nodes.growing(list), noticesPane);
        context.watch(inView, shown -> {
            setVisible(shown);
            refresh();
        });
        context.watch(lesson.slide(), slide -> refresh());
    }

    private void refresh() {
        if (isVisible()) {
            List<Settlement> settlements = lesson.slide().getValue().run().settlements();
            list.show(settlements);
            notices.show(settlements);
            // While an input is refused, the working is that of the last sound ones.
            setDisable(lesson.slide().getValue().problem().isPresent());
            Nodes.setShown(noticesPane, notices.isVisible());
        }
    }
}
