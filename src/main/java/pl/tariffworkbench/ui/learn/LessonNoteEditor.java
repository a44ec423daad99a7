package pl.tariffworkbench.ui.learn;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.fullWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.ui.controls.KeyActions;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The editor for a step's note. It is hidden unless a note is being edited. */
final class LessonNoteEditor extends HBox {

    private static final int ROWS = 3;

    LessonNoteEditor(LessonListViewModel lessonList, ViewContext context) {
        super(GAP);
        TextArea text = withId("note-text", growing(new TextArea()));
        text.setWrapText(true);
        text.setPrefRowCount(ROWS);
        text.setAccessibleText(context.text("learn.note.edit"));
        context.link(text.textProperty(), lessonList.draft());

        Button save = button("save-note", context.text("learn.note.save"), lessonList::saveNote, Styles.ACCENT);
        Button cancel = button("drop-note", context.text("shell.cancel"), lessonList::dropNote);

        // A text area would keep Tab for itself.
        KeyActions.intercept(text, event -> event.getCode() == KeyCode.TAB && !event.isShiftDown(), save::requestFocus);
        KeyActions.intercept(this, KeyCode.ESCAPE, lessonList::dropNote);

        Label hint = hint("");
        VBox writing = growing(new VBox(4, text, hint));
        getChildren().addAll(writing, new VBox(6, fullWidth(save), fullWidth(cancel)));
        setMinHeight(USE_PREF_SIZE);
        context.watch(lessonList.editedNote(), step -> {
            setShown(this, step.isPresent());
            if (step.isPresent()) {
                hint.setText(context.text(
                        "learn.note.hint",
                        lessonList.lesson().slide().getValue().samplePlaceholder()));
                text.requestFocus();
                text.end();
            }
        });
    }
}
