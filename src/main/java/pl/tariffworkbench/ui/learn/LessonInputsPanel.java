package pl.tariffworkbench.ui.learn;

import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.learn.CalculatedLesson;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.ui.form.FormView;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Builds the panel of forms in which a lesson's inputs are edited. */
final class LessonInputsPanel {
    private static final double WIDTH = 380;

    private LessonInputsPanel() {}

    /** A scroll pane with the given nodes above the forms. */
    static ScrollPane create(LessonViewModel lesson, ViewContext context, Node... above) {
        VBox forms = column();
        context.rebuildOn(lesson.forms(), (current, child) -> {
            forms.getChildren().clear();
            current.forEach(form -> forms.getChildren().add(draw(form, lesson.calculated(), child)));
        });
        VBox content = column(above);
        content.getChildren().add(forms);
        ScrollPane pane = scrolling(content);
        keepWidth(pane, WIDTH);
        return pane;
    }

    /** A form that covers only some of the items is headed by their names. */
    private static Node draw(LessonInputFormsViewModel.Form form, CalculatedLesson calculated, ViewContext context) {
        VBox box = new VBox(4, new FormView(form.model(), context));
        if (form.inputs().items().size() < calculated.items().size()) {
            List<Phrase> names = calculated.items().stream()
                    .filter(form.inputs()::covers)
                    .map(calculated::nameOf)
                    .toList();
            box.getChildren().add(0, paragraph(context.texts().join(" · ", names), "form-owner"));
        }
        return box;
    }
}
