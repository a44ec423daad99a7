package pl.tariffworkbench.ui.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.services.TextClipboard;

/** A grid's selection, its open cell and its spreadsheet commands. Keep one instance when the view is rebuilt. */
public final class GridViewModel {

    private final GridModel model;
    private final TextClipboard clipboard;
    private final ObjectProperty<GridSelection> selection = new SimpleObjectProperty<>(GridSelection.cell(0, 0));
    private final BooleanProperty typing = new SimpleBooleanProperty();
    private final StringProperty draft = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Message>> complaint = new SimpleObjectProperty<>(Optional.empty());

    public GridViewModel(GridModel model, TextClipboard clipboard) {
        this.model = model;
        this.clipboard = clipboard;
    }

    public GridModel model() {
        return model;
    }

    /** Fires when the selection changes. Read it from {@link #selection}, which allows for rows removed since. */
    public ObservableValue<?> selectionChanges() {
        return selection;
    }

    public GridSelection selection() {
        return selection.get().within(model.rowCount(), model.columns().size());
    }

    public boolean isEmpty() {
        return model.rowCount() == 0 || model.columns().isEmpty();
    }

    public ObservableValue<Boolean> typing() {
        return typing;
    }

    /** The text being typed. */
    public StringProperty draft() {
        return draft;
    }

    /** Why the last command changed nothing. */
    public ObservableValue<Optional<Message>> complaint() {
        return complaint;
    }

    /** Commits any typing first. False if that was refused, and the selection stays. */
    public boolean select(GridSelection block) {
        if (!commit()) {
            return false;
        }
        complaint.set(Optional.empty());
        selection.set(block.within(model.rowCount(), model.columns().size()));
        return true;
    }

    void move(int rows, int columns) {
        select(GridSelection.cell(selection().row() + rows, selection().column() + columns));
    }

    void extend(int rows, int columns) {
        GridSelection block = selection();
        select(block.reaching(block.farRow() + rows, block.farColumn() + columns));
    }

    public void selectAll() {
        select(new GridSelection(0, 0, model.rowCount() - 1, model.columns().size() - 1));
    }

    /** Goes one cell on (1) or back (-1) in reading order. False at either end, where Tab leaves the grid. */
    boolean step(int direction) {
        if (!commit()) {
            return true;
        }
        int width = model.columns().size();
        int next = selection().row() * width + selection().column() + direction;
        return next >= 0 && next < width * model.rowCount() && select(GridSelection.cell(next / width, next % width));
    }

    /** Opens the current cell with its text, as F2 does. */
    public void edit() {
        if (!isEmpty()) {
            type(current().text());
        }
    }

    /** Opens the current cell with this text replacing its own. */
    public void type(String text) {
        if (isEmpty()) {
            return;
        }
        if (current().editable()) {
            draft.set(text);
            typing.set(true);
        } else {
            complaint.set(Optional.of(readOnly(selection().row(), selection().column())));
        }
    }

    /** Passes the open cell's text to the model; call it before saving. False if refused, and the cell stays open. */
    public boolean commit() {
        if (!typing.get()) {
            return true;
        }
        GridSelection block = selection();
        // Closed first, since the model's listeners may well ask for a commit themselves.
        typing.set(false);
        boolean taken = isEmpty()
                || draft.get().equals(current().text())
                || set(List.of(new GridCellEdit(block.row(), block.column(), completed(draft.get()))));
        typing.set(!taken);
        return taken;
    }

    public void cancel() {
        typing.set(false);
        complaint.set(Optional.empty());
    }

    /** What the current cell's drop-down offers. */
    public List<String> choices() {
        return isEmpty() || !current().editable()
                ? List.of()
                : model.columns().get(selection().column()).choices();
    }

    public void choose(String choice) {
        cancel();
        set(List.of(new GridCellEdit(selection().row(), selection().column(), choice)));
    }

    public void copy() {
        if (isEmpty()) {
            return;
        }
        GridSelection block = selection();
        clipboard.copy(TabSeparatedText.write(IntStream.rangeClosed(block.top(), block.bottom())
                .mapToObj(row -> IntStream.rangeClosed(block.left(), block.right())
                        .mapToObj(column -> model.cell(row, column).text())
                        .toList())
                .toList()));
    }

    public void cut() {
        copy();
        clear();
    }

    /** A single pasted cell fills the selection. A block is inserted at its top left corner, whole or not at all. */
    public void paste() {
        if (!commit() || model.columns().isEmpty()) {
            return;
        }
        clipboard.paste().map(TabSeparatedText::read).ifPresent(pasted -> {
            GridModel.PasteResult result = model.paste(pasted, selection().row());
            if (result instanceof GridModel.PasteResult.Handled handled) {
                complaint.set(handled.problem());
                return;
            }
            List<List<String>> rows = ((GridModel.PasteResult.Block) result).rows();
            if (rows.size() == 1 && rows.get(0).size() == 1 && !isEmpty()) {
                fill(selection(), column -> rows.get(0).get(0));
            } else {
                pasteBlock(rows);
            }
        });
    }

    /** Copies the selection's first row into its others or, if it has no others, the row above into it. */
    public void fillDown() {
        GridSelection block = selection();
        int source = block.height() == 1 ? block.top() - 1 : block.top();
        if (commit() && source >= 0) {
            fill(
                    new GridSelection(source + 1, block.left(), block.bottom(), block.right()),
                    column -> model.cell(source, column).text());
        }
    }

    public void clear() {
        cancel();
        fill(selection(), column -> "");
    }

    private void pasteBlock(List<List<String>> rows) {
        int top = selection().top();
        int left = selection().left();
        int width = rows.stream().mapToInt(List::size).max().orElseThrow();
        List<GridCellEdit> texts = new ArrayList<>();
        for (int row = top; row < top + rows.size(); row++) {
            List<String> cells = rows.get(row - top);
            for (int column = left; column < left + cells.size(); column++) {
                String text = cells.get(column - left).strip();
                boolean added = row >= model.rowCount();
                if (column >= model.columns().size() || (added && !model.growsOnPaste())) {
                    if (!text.isEmpty()) {
                        complaint.set(Optional.of(Message.of("grid.tooBig", rows.size(), width)));
                        return;
                    }
                } else if (added || model.cell(row, column).editable()) {
                    texts.add(new GridCellEdit(row, column, text));
                } else if (!text.isEmpty()
                        && !text.equals(model.cell(row, column).text())) {
                    complaint.set(Optional.of(readOnly(row, column)));
                    return;
                }
            }
        }
        if (set(texts)) {
            select(new GridSelection(top, left, top + rows.size() - 1, left + width - 1));
        }
    }

    /** Skips read-only cells. */
    private void fill(GridSelection block, IntFunction<String> textOfColumn) {
        if (isEmpty()) {
            return;
        }
        List<GridCellEdit> texts = new ArrayList<>();
        for (int row = block.top(); row <= block.bottom(); row++) {
            for (int column = block.left(); column <= block.right(); column++) {
                if (model.cell(row, column).editable()) {
                    texts.add(new GridCellEdit(
                            row, column, textOfColumn.apply(column).strip()));
                }
            }
        }
        if (texts.isEmpty()) {
            complaint.set(Optional.of(readOnly(block.top(), block.left())));
        } else {
            set(texts);
        }
    }

    private boolean set(List<GridCellEdit> texts) {
        Optional<Message> refusal = texts.isEmpty() ? Optional.empty() : model.setTexts(texts);
        complaint.set(refusal);
        return refusal.isEmpty();
    }

    /** Completes a text that is the prefix of exactly one choice. */
    private String completed(String typed) {
        String start = typed.strip();
        List<String> matches = choices().stream()
                .filter(choice -> choice.regionMatches(true, 0, start, 0, start.length()))
                .toList();
        return matches.size() == 1 && !start.isEmpty() ? matches.get(0) : start;
    }

    private GridCell current() {
        return model.cell(selection().row(), selection().column());
    }

    private Message readOnly(int row, int column) {
        return Message.of(
                "grid.readOnly",
                model.rowHeader(row),
                model.columns().get(column).header());
    }
}
