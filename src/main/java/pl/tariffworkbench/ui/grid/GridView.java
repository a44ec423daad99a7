package pl.tariffworkbench.ui.grid;

import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;

import atlantafx.base.theme.Styles;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.ui.controls.ContextMenuKey;
import pl.tariffworkbench.ui.controls.MenuButtonFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/**
 * An editable grid, with a line under it for the current problem. A cell's node id is {@code cell-ROW-COLUMN}, counted
 * from 0, with rows counted from the top one in view.
 */
public final class GridView extends VBox {

    private final GridViewModel grid;
    private final ViewContext context;
    private final String name;
    private final TextField editor = styled(new TextField(), "grid-editor");
    private final StackPane dropDown = styled(new StackPane(new FontIcon(Feather.CHEVRON_DOWN)), "drop-down");
    private final Label problem = paragraph("", "grid-problem");
    private final Tooltip tip = new Tooltip();
    private final ContextMenu commands = new ContextMenu();
    private final ContextMenu choices = new ContextMenu();
    private final GridViewport viewport;
    private final GridKeys keys;

    /** The name is what a screen reader calls the grid. */
    public GridView(String name, GridViewModel grid, ViewContext context) {
        this.name = name;
        this.grid = grid;
        this.context = context;
        viewport = growing(new GridViewport(grid, editor, dropDown));
        keys = new GridKeys(grid, viewport, this::showChoices);
        getStyleClass().add("grid");
        getStylesheets().add(stylesheet("grid.css"));
        getChildren().addAll(viewport, problem);
        problem.pseudoClassStateChanged(Styles.STATE_DANGER, true);
        viewport.setFocusTraversable(true);
        viewport.setAccessibleHelp(context.text("grid.help"));
        viewport.addEventFilter(KeyEvent.KEY_PRESSED, keys::pressed);
        viewport.addEventFilter(KeyEvent.KEY_TYPED, keys::typed);
        ContextMenuKey.enable(viewport);
        setUpMouse();
        setUpEditor();
        addCommand(context.text("grid.cut"), grid::cut);
        addCommand(context.text("grid.copy"), grid::copy);
        addCommand(context.text("grid.paste"), grid::paste);
        addCommand(context.text("grid.fillDown"), grid::fillDown);
        addCommand(context.text("grid.clear"), grid::clear);
        context.watch(grid.model().changes(), changed -> {
            viewport.refresh();
            describeCurrent();
        });
        context.watch(grid.selectionChanges(), changed -> {
            viewport.reveal();
            describeCurrent();
        });
        context.watch(grid.complaint(), changed -> describeCurrent());
    }

    /** Adds an item to the context menu. */
    public void addCommand(String label, Runnable action) {
        commands.getItems().add(MenuButtonFactory.item(label, action));
    }

    @Override
    public void requestFocus() {
        (editor.isVisible() ? editor : viewport).requestFocus();
    }

    private void setUpEditor() {
        editor.setFocusTraversable(false);
        context.link(editor.textProperty(), grid.draft());
        context.watch(grid.typing(), typing -> {
            if (!typing && editor.isFocused()) {
                viewport.requestFocus();
            }
            editor.setVisible(typing);
            if (typing) {
                viewport.reveal();
                editor.requestFocus();
                editor.end();
            }
        });
        editor.focusedProperty().addListener((property, before, focused) -> {
            // Switching to another window, perhaps to look a figure up, leaves the cell's editor open.
            if (!focused && getScene() != null && !editor.equals(getScene().getFocusOwner())) {
                grid.commit();
            }
        });
    }

    private void setUpMouse() {
        viewport.setOnMousePressed(this::press);
        viewport.setOnMouseDragged(event -> {
            if (event.isPrimaryButtonDown() && !grid.typing().getValue()) {
                GridSelection block = grid.selection();
                boolean wholeColumns = viewport.isColumnHeader(event.getY())
                        && block.height() == grid.model().rowCount();
                boolean wholeRows = viewport.isRowHeader(event.getX())
                        && block.width() == grid.model().columns().size();
                grid.select(block.reaching(
                        wholeColumns ? block.farRow() : viewport.rowAt(event.getY()),
                        wholeRows ? block.farColumn() : viewport.columnAt(event.getX())));
            }
        });
        viewport.setOnMouseMoved(this::showTip);
        viewport.setOnContextMenuRequested(event -> {
            if (event.isKeyboardTrigger()) {
                showUnderCell(commands);
            } else {
                commands.show(viewport.getScene().getWindow(), event.getScreenX(), event.getScreenY());
            }
            event.consume();
        });
        dropDown.setOnMousePressed(event -> {
            viewport.requestFocus();
            showChoices();
            event.consume();
        });
        tip.setWrapText(true);
        tip.setMaxWidth(420);
    }

    private void press(MouseEvent event) {
        int row = viewport.rowAt(event.getY());
        int column = viewport.columnAt(event.getX());
        boolean wholeColumn = viewport.isColumnHeader(event.getY());
        boolean wholeRow = viewport.isRowHeader(event.getX());
        GridSelection clicked = new GridSelection(
                wholeColumn ? 0 : row,
                wholeRow ? 0 : column,
                wholeColumn ? Integer.MAX_VALUE : row,
                wholeRow ? Integer.MAX_VALUE : column);
        if (event.isShiftDown()) {
            grid.select(grid.selection().reaching(clicked.farRow(), clicked.farColumn()));
        } else if (event.isPrimaryButtonDown() || !grid.selection().contains(row, column)) {
            grid.select(clicked);
        }
        requestFocus();
        boolean onCell = !wholeColumn && !wholeRow;
        if (event.getClickCount() == 2 && onCell && !grid.typing().getValue()) {
            keys.open();
        }
        event.consume();
    }

    private void showTip(MouseEvent event) {
        int row = viewport.rowAt(event.getY());
        String text = "";
        if (!grid.isEmpty()
                && !viewport.isColumnHeader(event.getY())
                && row < grid.model().rowCount()) {
            GridCell cell = grid.model().cell(row, viewport.columnAt(event.getX()));
            text = viewport.isRowHeader(event.getX())
                    ? grid.model().rowHeader(row)
                    : (cell.problem() + "\n" + cell.tip()).strip();
        }
        tip.setText(text);
        if (text.isEmpty()) {
            tip.hide();
            Tooltip.uninstall(viewport, tip);
        } else {
            Tooltip.install(viewport, tip);
        }
    }

    private void showChoices() {
        choices.getItems()
                .setAll(grid.choices().stream()
                        .map(choice -> MenuButtonFactory.item(choice, () -> grid.choose(choice)))
                        .toList());
        showUnderCell(choices);
    }

    /** The editor lies over the current cell even while it is hidden. */
    private void showUnderCell(ContextMenu menu) {
        Bounds cell = editor.localToScreen(editor.getLayoutBounds());
        menu.show(viewport.getScene().getWindow(), cell.getMinX(), cell.getMaxY());
    }

    private void describeCurrent() {
        String ofCell = "";
        String spoken = name;
        if (!grid.isEmpty()) {
            GridSelection block = grid.selection();
            GridCell cell = grid.model().cell(block.row(), block.column());
            GridColumn column = grid.model().columns().get(block.column());
            ofCell = cell.problem();
            spoken = String.join(", ", name, grid.model().rowHeader(block.row()), column.header(), cell.text(), ofCell);
            editor.setAlignment(column.numeric() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
        }
        viewport.setAccessibleText(spoken);
        editor.setAccessibleText(spoken);
        showText(problem, grid.complaint().getValue().map(context::text).orElse(ofCell));
    }
}
