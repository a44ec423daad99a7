package pl.tariffworkbench.ui.importing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ListCell;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.io.series.Decided;
import pl.tariffworkbench.io.table.TableFile;
import pl.tariffworkbench.ui.controls.FormField;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.controls.ViewContext;

/** A labelled drop-down list that can be marked as a question still to be answered. */
final class ChoiceField<T> extends VBox {

    private final Picker<T> picker;
    private final FormField field;
    private final ViewContext context;

    ChoiceField(String id, String label, Function<T, String> toText, Consumer<T> whenChosen, ViewContext context) {
        this.context = context;
        picker = Nodes.withId(id, new Picker<>(toText, whenChosen));
        picker.setMaxWidth(Double.MAX_VALUE);
        picker.setMinWidth(0);
        picker.setPrefWidth(0);
        picker.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setText(item == null || empty ? context.text("import.choose") : toText.apply(item));
            }
        });
        picker.setPromptText(context.text("import.choose"));
        field = new FormField(label, picker);
        getChildren().add(field);
    }

    static ChoiceField<String> ofSheets(TableFile source, Consumer<String> whenChosen, ViewContext context) {
        ChoiceField<String> sheets =
                new ChoiceField<>("import-sheet", context.text("import.sheet"), name -> name, whenChosen, context);
        sheets.show(source.sheets(), source.sheet());
        Nodes.setShown(sheets, source.sheets().size() > 1);
        return sheets;
    }

    void show(List<T> choices, @Nullable T chosen) {
        show(choices, chosen, "", "");
    }

    /** The help and the problem may be empty. */
    void show(List<T> choices, @Nullable T chosen, String help, String problem) {
        picker.show(choices, chosen);
        field.withHelp(help).setProblem(Optional.of(problem).filter(text -> !text.isEmpty()));
    }

    /** Says who decided, and is hidden where it makes no difference. */
    void show(List<T> choices, Decided<T> decided) {
        Nodes.setShown(this, decided.by() != Decided.By.NO_NEED);
        show(
                choices,
                decided.isOpen() ? null : decided.value(),
                decided.by() == Decided.By.FILE ? context.text("import.guessed") : "",
                decided.isOpen() ? context.text("import.open") : "");
    }
}
