package pl.tariffworkbench.ui.formulas;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The state of a text field in a definition form. Refused text stays in the field until the stored value changes. */
sealed class DefinitionTextEntry extends DefinitionEntry permits FormulaEntry {

    private final Supplier<String> value;
    private final StringProperty text = new SimpleStringProperty("");
    private String lastRead = "";
    private boolean updating;

    DefinitionTextEntry(String id, Supplier<String> value, Consumer<String> whenTyped) {
        super(id);
        this.value = value;
        text.subscribe((before, typed) -> {
            if (!updating) {
                updating = true;
                attempt(() -> whenTyped.accept(typed));
                updating = false;
            }
        });
    }

    final StringProperty text() {
        return text;
    }

    @Override
    void read() {
        String now = value.get();
        if (!updating && !now.equals(lastRead)) {
            updating = true;
            text.set(now);
            updating = false;
            showProblem(Optional.empty());
        }
        lastRead = now;
    }
}
