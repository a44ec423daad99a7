package pl.tariffworkbench.ui.formulas;

import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.TextArea;
import javafx.scene.control.skin.TextAreaSkin;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import pl.tariffworkbench.domain.formula.FormulaDiagnosis;
import pl.tariffworkbench.domain.formula.syntax.TextSpan;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.KeyActions;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A text field for a formula. It suggests names during typing, and marks the text of an error or doubt. */
final class FormulaTextArea extends StackPane {

    private static final int CHARACTERS_IN_ROW = 55;
    private static final int MOST_ROWS = 6;

    private final FormulaEntry entry;
    private final Texts texts;
    private final TextArea area = styled(new TextArea(), "formula-input");
    private final Pane marks = new Pane();
    private final FormulaCompletionList suggestions = new FormulaCompletionList(this::insert);

    FormulaTextArea(FormulaEntry entry, ViewContext context) {
        this.entry = entry;
        this.texts = context.texts();
        area.setWrapText(true);
        context.link(area.textProperty(), entry.text());
        context.watch(
                entry.text(), text -> area.setPrefRowCount(Math.min(MOST_ROWS, text.length() / CHARACTERS_IN_ROW + 1)));

        marks.setManaged(false);
        marks.setMouseTransparent(true);
        getChildren().addAll(area, marks);
        context.watch(entry.diagnosis(), diagnosis -> requestLayout());
        area.scrollTopProperty().subscribe(this::requestLayout);

        KeyActions.intercept(area, event -> event.getCode() == KeyCode.SPACE && event.isControlDown(), this::showNames);
        // A formula is one line, so Enter adds none and Tab goes on to the next field, as Ctrl+Tab does.
        KeyActions.intercept(area, KeyCode.ENTER, () -> {});
        KeyActions.intercept(
                area,
                event -> event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown(),
                () -> area.fireEvent(
                        new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false)));

        addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (!event.isShortcutDown() || event.isAltDown()) {
                suggestAfter(event.getCharacter());
            }
        });
        area.focusedProperty().subscribe(suggestions::hide);
    }

    TextArea control() {
        return area;
    }

    /** Lists every name that fits at the caret. */
    void showNames() {
        area.requestFocus();
        suggest(FormulaCompletion.onRequest(area.getText(), area.getCaretPosition(), entry.names(), texts));
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        area.layout();
        FormulaDiagnosis diagnosis = entry.diagnosis().getValue();
        marks.getChildren()
                .setAll(diagnosis.worst().stream()
                        .flatMap(problem -> boundsOf(problem.span()).stream())
                        .map(bounds -> mark(bounds, diagnosis.error().isPresent()))
                        .toList());
    }

    /** Deferred, since the typed character is not in the text yet. */
    private void suggestAfter(String character) {
        if (character.chars().anyMatch(letter -> letter == '\b' || !Character.isISOControl(letter))) {
            Platform.runLater(() -> suggest(
                    FormulaCompletion.whileTyping(area.getText(), area.getCaretPosition(), entry.names(), texts)));
        }
    }

    private void suggest(FormulaCompletion completion) {
        suggestions.show(area.isEditable() && area.isFocused() ? completion : FormulaCompletion.NONE, this);
    }

    private void insert(TextSpan word, String text) {
        area.replaceText(Math.min(word.start(), area.getLength()), Math.min(word.end(), area.getLength()), text);
    }

    /** One rectangle for each row of the text that the span touches. */
    private List<Rectangle2D> boundsOf(TextSpan span) {
        List<Rectangle2D> rows = new ArrayList<>();
        if (!(area.getSkin() instanceof TextAreaSkin skin)) {
            return rows;
        }
        for (int i = span.start(); i < Math.min(span.end(), area.getLength()); i++) {
            Rectangle2D letter = skin.getCharacterBounds(i);
            Rectangle2D last = rows.isEmpty() ? null : Lists.last(rows);
            if (last != null && Math.abs(last.getMinY() - letter.getMinY()) < 1) {
                double width = Math.max(0, letter.getMaxX() - last.getMinX());
                rows.set(rows.size() - 1, new Rectangle2D(last.getMinX(), last.getMinY(), width, last.getHeight()));
            } else if (letter.getMinY() >= 0 && letter.getMaxY() <= area.getHeight()) {
                rows.add(letter);
            }
        }
        return rows;
    }

    private Region mark(Rectangle2D bounds, boolean isError) {
        Region mark = styled(new Region(), "formula-mark", isError ? "error" : "doubt");
        mark.setManaged(false);
        mark.resizeRelocate(
                bounds.getMinX() + area.snappedLeftInset(),
                bounds.getMinY() + area.snappedTopInset(),
                bounds.getWidth(),
                bounds.getHeight() + 1);
        return mark;
    }
}
