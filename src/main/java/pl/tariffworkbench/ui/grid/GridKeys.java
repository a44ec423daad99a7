package pl.tariffworkbench.ui.grid;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Handles the grid's keys as a spreadsheet does. Tab leaves the grid at its last cell; Ctrl+Tab, or Escape and then
 * Tab, leaves it at once.
 */
final class GridKeys {

    /** A row or column distance beyond the edge of any grid. */
    private static final int FAR = 100_000_000;

    private final GridViewModel grid;
    private final GridViewport viewport;
    private final Runnable showChoices;
    private boolean leaving;

    /** True if editing began by typing, so that an arrow key ends it. After F2 the arrows move the caret. */
    private boolean overtyping;

    GridKeys(GridViewModel grid, GridViewport viewport, Runnable showChoices) {
        this.grid = grid;
        this.viewport = viewport;
        this.showChoices = showChoices;
    }

    void pressed(KeyEvent event) {
        boolean handled = event.getCode() == KeyCode.TAB ? tab(event) : otherKey(event);
        if (!event.getCode().isModifierKey()) {
            leaving = event.getCode() == KeyCode.ESCAPE && !handled;
        }
        if (handled) {
            event.consume();
        }
    }

    void typed(KeyEvent event) {
        String character = event.getCharacter();
        // AltGr, which types Polish letters, comes as Ctrl+Alt on Windows.
        boolean shortcut = event.isMetaDown() || (event.isControlDown() && !event.isAltDown());
        if (!grid.typing().getValue()
                && !shortcut
                && !character.isBlank()
                && !Character.isISOControl(character.charAt(0))) {
            overtyping = true;
            grid.type(character);
            event.consume();
        }
    }

    /** Starts editing the current cell, or opens its drop-down, for F2 or a double click. */
    void open() {
        overtyping = false;
        if (grid.choices().isEmpty()) {
            grid.edit();
        } else {
            showChoices.run();
        }
    }

    private boolean tab(KeyEvent event) {
        if (event.isControlDown()) {
            if (grid.commit()) {
                leaving = true;
                viewport.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), false, false, false));
            }
            return true;
        }
        return !leaving && grid.step(event.isShiftDown() ? -1 : 1);
    }

    private boolean otherKey(KeyEvent event) {
        return grid.typing().getValue() ? whileTyping(event) : navigate(event) || command(event);
    }

    private boolean whileTyping(KeyEvent event) {
        return switch (event.getCode()) {
            case ESCAPE -> run(grid::cancel);
            case ENTER, UP, DOWN -> navigate(event);
            case LEFT, RIGHT -> overtyping && !event.isShiftDown() && navigate(event);
            case F2 -> run(() -> overtyping = false);
            default -> false;
        };
    }

    private boolean navigate(KeyEvent event) {
        int distance = event.isShortcutDown() ? FAR : 1;
        return switch (event.getCode()) {
            case ENTER -> run(() -> grid.move(event.isShiftDown() ? -1 : 1, 0));
            case UP -> moveOrExtend(event, -distance, 0);
            case DOWN -> event.isAltDown() ? run(showChoices) : moveOrExtend(event, distance, 0);
            case LEFT -> moveOrExtend(event, 0, -distance);
            case RIGHT -> moveOrExtend(event, 0, distance);
            case PAGE_UP -> moveOrExtend(event, -viewport.rowsInView(), 0);
            case PAGE_DOWN -> moveOrExtend(event, viewport.rowsInView(), 0);
            case HOME -> moveOrExtend(event, event.isShortcutDown() ? -FAR : 0, -FAR);
            case END -> moveOrExtend(event, event.isShortcutDown() ? FAR : 0, FAR);
            default -> false;
        };
    }

    private boolean command(KeyEvent event) {
        if (event.isShortcutDown() && !event.isAltDown()) {
            return switch (event.getCode()) {
                case A -> run(grid::selectAll);
                case C, INSERT -> run(grid::copy);
                case X -> run(grid::cut);
                case V -> run(grid::paste);
                case D -> run(grid::fillDown);
                case SPACE -> run(this::selectColumns);
                default -> false;
            };
        }
        return switch (event.getCode()) {
            case F2 -> run(this::open);
            case DELETE, BACK_SPACE -> run(grid::clear);
            case INSERT -> event.isShiftDown() && run(grid::paste);
            case SPACE -> run(event.isShiftDown() ? this::selectRows : showChoices);
            default -> false;
        };
    }

    private void selectColumns() {
        GridSelection block = grid.selection();
        grid.select(new GridSelection(0, block.column(), FAR, block.farColumn()));
    }

    private void selectRows() {
        GridSelection block = grid.selection();
        grid.select(new GridSelection(block.row(), 0, block.farRow(), FAR));
    }

    private boolean moveOrExtend(KeyEvent event, int rows, int columns) {
        if (event.isShiftDown()) {
            grid.extend(rows, columns);
        } else {
            grid.move(rows, columns);
        }
        return true;
    }

    private static boolean run(Runnable action) {
        action.run();
        return true;
    }
}
