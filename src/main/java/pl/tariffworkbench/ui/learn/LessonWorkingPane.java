package pl.tariffworkbench.ui.learn;

import static pl.tariffworkbench.ui.controls.NodeFactory.growing;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.ui.controls.OutcomeList;
import pl.tariffworkbench.ui.controls.WorkingAndNoticesTabs;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Every line of a lesson with its working, as on the other screens. It is filled only while it is in view. */
final class LessonWorkingPane extends VBox {

    LessonWorkingPane(LessonViewModel lesson, ObservableValue<Boolean> inView, ViewContext context) {
        OutcomeList list =
                new OutcomeList(item -> context.text(lesson.calculated().nameOf(item)), List.of(), context);
        WorkingAndNoticesTabs working = growing(new WorkingAndNoticesTabs(list, context));
        getChildren().add(working);
        context.watchAll(List.of(inView, lesson.slide()), () -> {
            setVisible(inView.getValue());
            if (isVisible()) {
                working.show(lesson.calculated().settlements());
                // While an input is refused, the working is that of the last valid inputs, so it is greyed out.
                setDisable(lesson.slide().getValue().whyOutdated().isPresent());
            }
        });
    }
}
