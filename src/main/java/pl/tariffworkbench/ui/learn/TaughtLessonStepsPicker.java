package pl.tariffworkbench.ui.learn;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.learn.CalculatedLesson;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.analysis.learn.LessonStep;
import pl.tariffworkbench.analysis.learn.LessonStepId;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Every step of a lesson's working, with a tick for each one that is taught. */
final class TaughtLessonStepsPicker extends VBox {
    private static final double WIDTH = 480;
    private static final double TALLEST_LIST = 400;

    private final Map<LessonStepId, CheckBox> boxes = new LinkedHashMap<>();

    TaughtLessonStepsPicker(LessonListViewModel lessonList, ViewContext context) {
        super(GAP);
        CalculatedLesson calculated = lessonList.lesson().calculated();
        VBox list = new VBox(6);
        for (Item item : calculated.items()) {
            if (calculated.items().size() > 1) {
                list.getChildren().add(paragraph(context.text(calculated.nameOf(item)), Styles.TEXT_BOLD));
            }
            calculated.allSteps().stream()
                    .filter(step -> step.id().item().equals(item.id()))
                    .forEach(step -> list.getChildren().add(boxFor(step, lessonList, context)));
        }
        ScrollPane scrolling = scrolling(list);
        scrolling.setMaxHeight(TALLEST_LIST);

        Set<LessonStepId> steps = boxes.keySet();
        Button all =
                button("teach-all", context.text("learn.steps.all"), () -> lessonList.teach(steps, true), Styles.SMALL);
        Button none = button(
                "teach-none", context.text("learn.steps.none"), () -> lessonList.teach(steps, false), Styles.SMALL);
        HBox heading = row(subheading(context.text("learn.steps.title")), spacer(), all, none);

        setId("step-chooser");
        setPadding(new Insets(GAP));
        keepWidth(this, WIDTH);
        getChildren().addAll(heading, scrolling, hint(context.text("learn.steps.hint")));
        context.watch(lessonList.current(), current -> showTaught(current.lesson()));
    }

    private CheckBox boxFor(LessonStep step, LessonListViewModel lessonList, ViewContext context) {
        CheckBox box = new CheckBox(context.text(step.content().title()));
        box.setMnemonicParsing(false);
        box.setWrapText(true);
        box.setPrefWidth(WIDTH - 4 * GAP);
        box.setMinHeight(USE_PREF_SIZE);
        box.setOnAction(event -> {
            lessonList.teach(Set.of(step.id()), box.isSelected());
            // The change may not have been saved.
            showTaught(lessonList.currentLesson());
        });
        boxes.put(step.id(), box);
        return box;
    }

    private void showTaught(Lesson lesson) {
        boxes.forEach((step, box) -> box.setSelected(lesson.teaches(step)));
    }
}
