package pl.tariffworkbench.ui.formulas;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Popup;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.formula.syntax.TextSpan;

/** The pop-up list of suggestions under a formula field. The field keeps the focus while the list is open. */
final class FormulaCompletionList {

    private static final int VISIBLE_ROWS = 8;
    private static final double ROW_HEIGHT = 26;
    private static final double WIDTH = 680;

    private final Popup popup = new Popup();
    private final ListView<FormulaCompletion.Suggestion> list =
            withId("suggestions", styled(new ListView<>(), "suggestions"));
    private final BiConsumer<TextSpan, String> insert;
    private FormulaCompletion shown = FormulaCompletion.NONE;

    /** {@code insert} replaces a span of the formula with the chosen text. */
    FormulaCompletionList(BiConsumer<TextSpan, String> insert) {
        this.insert = insert;
        list.getStylesheets().add(stylesheet("formulas.css"));
        list.setFocusTraversable(false);
        list.setFixedCellSize(ROW_HEIGHT);
        list.setCellFactory(view -> new SuggestionCell());
        popup.getContent().add(list);
        popup.setAutoHide(true);
        popup.setConsumeAutoHidingEvents(false);
        // An open pop-up gets the window's keys first.
        popup.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    }

    void show(FormulaCompletion completion, Region field) {
        shown = completion;
        Bounds onScreen = field.localToScreen(field.getLayoutBounds());
        if (completion.suggestions().isEmpty() || onScreen == null) {
            hide();
            return;
        }
        list.getItems().setAll(completion.suggestions());
        list.setPrefSize(WIDTH, Math.min(VISIBLE_ROWS, completion.suggestions().size()) * ROW_HEIGHT + 4);
        select(0);
        popup.show(field, onScreen.getMinX(), onScreen.getMaxY());
    }

    void hide() {
        popup.hide();
    }

    private void press(KeyEvent event) {
        int selected = list.getSelectionModel().getSelectedIndex();
        switch (event.getCode()) {
            case DOWN -> select(Math.min(selected + 1, list.getItems().size() - 1));
            case UP -> select(Math.max(selected - 1, 0));
            case ENTER, TAB -> accept(list.getItems().get(selected));
            case ESCAPE -> hide();
            case LEFT, RIGHT, HOME, END -> {
                hide();
                return;
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void select(int index) {
        list.getSelectionModel().select(index);
        list.scrollTo(Math.max(0, index - VISIBLE_ROWS / 2));
    }

    private void accept(FormulaCompletion.Suggestion suggestion) {
        insert.accept(shown.word(), suggestion.text());
        hide();
    }

    private final class SuggestionCell extends ListCell<FormulaCompletion.Suggestion> {
        private final Label name = label("", "formula");
        private final Label meaning = styled(new Label(), Styles.TEXT_SMALL);
        private final HBox content = row(name, meaning);

        SuggestionCell() {
            setPrefWidth(0);
            setGraphic(content);
            content.maxWidthProperty().bind(widthProperty().subtract(2 * GAP));
            // Consumed before the list sees it, or the list would take the focus.
            addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
                Optional.ofNullable(getItem()).ifPresent(FormulaCompletionList.this::accept);
                event.consume();
            });
        }

        @Override
        protected void updateItem(FormulaCompletion.@Nullable Suggestion suggestion, boolean empty) {
            super.updateItem(suggestion, empty);
            content.setVisible(suggestion != null);
            if (suggestion != null) {
                name.setText(suggestion.text());
                meaning.setText(suggestion.meaning());
                setAccessibleText(suggestion.text() + ", " + suggestion.meaning());
            }
        }
    }
}
