package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.hint;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.screen.WorkingSymbolAction;

/** The lines and findings of some items. The selected one unfolds to its working, by mouse or by arrow keys. */
public final class OutcomeList extends ListView<Property<OutcomeListRow>> {

    /**
     * Makes an empty list.
     *
     * @param describe gives an item's heading
     * @param actions offered beside each symbol
     */
    public OutcomeList(Function<Item, String> describe, List<WorkingSymbolAction> actions, ViewContext context) {
        getStyleClass().add("outcomes");
        setAccessibleText(context.text("shell.outcomes"));
        setPlaceholder(hint(context.text("shell.outcomes.none")));
        setCellFactory(list -> new OutcomeListCell(describe, actions, context));
        Focus.selectFirstOnArrival(this, getSelectionModel());
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && openSelectedClause(context.documents())) {
                event.consume();
            }
        });
    }

    /** The row at the same position stays unfolded; at first, that is the first with something to show. */
    public void show(List<Settlement> settlements) {
        int selected = getSelectionModel().getSelectedIndex();
        List<OutcomeListRow> rows = OutcomeListRow.of(settlements);
        if (rows.size() == getItems().size()) {
            // The list itself stays, so a keystroke redraws the rows in view and measures no others.
            IntStream.range(0, rows.size()).forEach(i -> getItems().get(i).setValue(rows.get(i)));
            return;
        }

        boolean wasEmpty = getItems().isEmpty();
        getItems().setAll(rows.stream().map(SimpleObjectProperty::new).toList());
        if (selected < 0 && !wasEmpty) {
            return;
        }
        boolean stillThere = selected >= 0 && selected < getItems().size();
        int position = stillThere ? selected : 0;
        boolean isHeading = !rows.isEmpty() && rows.get(position) instanceof OutcomeListRow.ItemHeading;
        getSelectionModel().select(isHeading ? position + 1 : position);
    }

    /** Unfolds one row, or none. */
    public void unfold(OptionalInt row) {
        row.ifPresentOrElse(getSelectionModel()::select, getSelectionModel()::clearSelection);
        scrollTo(0);
    }

    private boolean openSelectedClause(DocumentLinks documents) {
        Property<OutcomeListRow> selected = getSelectionModel().getSelectedItem();
        if (selected == null || selected.getValue().clause().isEmpty()) {
            return false;
        }

        OutcomeListRow row = selected.getValue();
        Optional<TariffVersion> version = row.version().filter(documents::canOpen);
        version.ifPresent(found -> documents.openClause(found, row.clause()));
        return version.isPresent();
    }
}
