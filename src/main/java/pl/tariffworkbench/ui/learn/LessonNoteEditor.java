package pl.tariffworkbench.ui.learn;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The note of one step, being written. It takes no room at other times. */
final class LessonNoteEditor extends HBox {

    private static final int ROWS = 3;

    LessonNoteEditor(LessonListViewModel course, ViewContext context) {
        super(NodeFactory.GAP);
        TextArea text = NodeFactory.withId("note-text", NodeFactory.growing(new TextArea()));
        text.setWrapText(true);
        text.setPrefRowCount(ROWS);
        text.setAccessibleText(context.text("learn.note.edit"));
        context.link(text.textProperty(), course.draft());

        Button save = NodeFactory.button("save-note", context.text("learn.note.save"), course::saveNote, Styles.ACCENT);
        Button cancel = NodeFactory.button("drop-note", context.text("shell.cancel"), course::dropNote);
        save.setMaxWidth(Double.MAX_VALUE);
        cancel.setMaxWidth(Double.MAX_VALUE);

        // A text area would keep Tab for itself.
        text.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isShiftDown()) {
                save.requestFocus();
                event.consume();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                course.dropNote();
                event.consume();
            }
        });

        Label hint = NodeFactory.hint("");
        VBox writing = NodeFactory.growing(new VBox(4, text, hint));
        getChildren().addAll(writing, new VBox(6, save, cancel));
        setMinHeight(USE_PREF_SIZE);
        context.watch(course.editedNote(), step -> {
            NodeFactory.setShown(this, step.isPresent());
            if (step.isPresent()) {
                hint.setText(context.text(
                        "learn.note.hint", course.lesson().slide().getValue().samplePlaceholder()));
                text.requestFocus();
                text.end();
            }
        });
    }
}
