package pl.tariffworkbench.ui.form;

import java.util.function.Consumer;
import javafx.scene.control.ListCell;
import javafx.scene.control.cell.TextFieldListCell;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.Picker;

/** Makes the drop-down lists of a form, whose long entries wrap. */
final class OptionPicker {

    private OptionPicker() {}

    static Picker<DropDownOption> create(String id, Consumer<DropDownOption> whenChosen) {
        Picker<DropDownOption> picker = Nodes.withId(id, new Picker<>(DropDownOption::label, whenChosen));
        picker.setMaxWidth(Double.MAX_VALUE);
        picker.setMinWidth(0);
        picker.setPrefWidth(0);
        picker.setCellFactory(list -> {
            ListCell<DropDownOption> cell = new TextFieldListCell<>(picker.getConverter());
            cell.setWrapText(true);
            cell.setPrefWidth(0);
            cell.getStyleClass().add("option");
            return cell;
        });
        return picker;
    }
}
