package pl.tariffworkbench.ui.casetable;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/**
 * A table whose rows are selected with Shift and Ctrl as usual. JavaFX's own multiple selection takes many seconds over
 * tens of thousands of rows, so its single selection serves as the cursor, and the selected rows are only painted.
 */
abstract class MultiSelectTable<T> extends TableView<T> {

    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
    private static final Set<KeyCode> MOVES =
            EnumSet.of(KeyCode.UP, KeyCode.DOWN, KeyCode.PAGE_UP, KeyCode.PAGE_DOWN, KeyCode.HOME, KeyCode.END);

    private final RowSelection selection = new RowSelection();
    private boolean movingCursor;

    MultiSelectTable() {
        addEventFilter(KeyEvent.KEY_PRESSED, this::selectByKey);
        // A screen reader moves the cursor with neither a key nor the mouse.
        getSelectionModel().selectedIndexProperty().subscribe((before, row) -> {
            if (!movingCursor && row.intValue() >= 0) {
                change(() -> selection.selectOnly(row.intValue()));
            }
        });
    }

    abstract void selectionChanged(List<T> selected);

    final void show(List<T> rows, OptionalInt selected) {
        selection.clear();
        moveCursor(() -> {
            getSelectionModel().clearSelection();
            getItems().setAll(rows);
        });
        selectOnly(selected);
    }

    final void selectOnly(OptionalInt row) {
        moveCursor(() -> row.ifPresentOrElse(getSelectionModel()::select, getSelectionModel()::clearSelection));
        change(() -> row.ifPresentOrElse(selection::selectOnly, selection::clear));
    }

    final boolean isSelected(int row) {
        return selection.contains(row);
    }

    private void selectByKey(KeyEvent event) {
        if (movingCursor || event.isAltDown() || getItems().isEmpty()) {
            return;
        }
        if (MOVES.contains(event.getCode())) {
            KeyEvent plain = new KeyEvent(KeyEvent.KEY_PRESSED, "", "", event.getCode(), false, false, false, false);
            moveCursor(() -> fireEvent(plain));
            boolean onlyMoves =
                    event.isShortcutDown() && (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN);
            if (event.isShiftDown()) {
                change(() -> selection.extendTo(cursor()));
            } else if (!onlyMoves) {
                change(() -> selection.selectOnly(cursor()));
            }
        } else if (event.isShortcutDown() && event.getCode() == KeyCode.SPACE) {
            change(() -> selection.toggle(cursor()));
        } else if (event.isShortcutDown() && event.getCode() == KeyCode.A) {
            change(() -> selection.selectAll(getItems().size()));
        } else {
            return;
        }
        event.consume();
    }

    private void selectByMouse(MouseEvent event, int row) {
        requestFocus();
        moveCursor(() -> getSelectionModel().select(row));
        if (event.isShiftDown()) {
            change(() -> selection.extendTo(row));
        } else if (event.isShortcutDown()) {
            change(() -> selection.toggle(row));
        } else if (event.isPrimaryButtonDown() || !selection.contains(row)) {
            change(() -> selection.selectOnly(row));
        }
    }

    private int cursor() {
        return Math.max(0, getSelectionModel().getSelectedIndex());
    }

    private void moveCursor(Runnable move) {
        movingCursor = true;
        move.run();
        movingCursor = false;
    }

    private void change(Runnable ofSelection) {
        ofSelection.run();
        for (Node node : lookupAll(".table-row-cell")) {
            if (node instanceof MultiSelectTable<?>.Row row) {
                row.paint();
            }
        }
        selectionChanged(selection.among(getItems()));
    }

    /** A row that paints its selection and handles clicks. A subclass's row factory must create rows of this class. */
    class Row extends TableRow<T> {

        Row() {
            indexProperty().subscribe(this::paint);
            addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
                if (!isEmpty()) {
                    selectByMouse(event, getIndex());
                    event.consume();
                }
            });
            // A cell that did not see the press would select its row on the release.
            addEventFilter(MouseEvent.MOUSE_RELEASED, MouseEvent::consume);
        }

        @Override
        public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
            return attribute == AccessibleAttribute.SELECTED
                    ? selection.contains(getIndex())
                    : super.queryAccessibleAttribute(attribute, parameters);
        }

        private void paint() {
            pseudoClassStateChanged(CHOSEN, selection.contains(getIndex()));
        }
    }
}
