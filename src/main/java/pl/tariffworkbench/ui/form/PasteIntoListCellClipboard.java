package pl.tariffworkbench.ui.form;

import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.ui.services.TextClipboard;

/** Lets a row or a column of cells be pasted into the one cell that holds a list, which is a table's last column. */
record PasteIntoListCellClipboard(TextClipboard clipboard, List<Field<?>> columns, IntSupplier selectedColumn)
        implements TextClipboard {
    @Override
    public Optional<String> paste() {
        int last = columns.size() - 1;
        Optional<String> copied = clipboard.paste();
        return columns.get(last).kind() instanceof ListFieldKind<?> list
                ? copied.map(text -> TableFieldPasteFitter.gatherList(
                        text, last - selectedColumn.getAsInt(), list.element() instanceof NumberFieldKind))
                : copied;
    }

    @Override
    public void copy(String text) {
        clipboard.copy(text);
    }
}
