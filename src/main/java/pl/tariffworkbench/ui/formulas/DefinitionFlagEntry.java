package pl.tariffworkbench.ui.formulas;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** The state of a check box in a definition form. */
final class DefinitionFlagEntry extends DefinitionEntry {

    private final BooleanSupplier value;
    private final Consumer<Boolean> whenSet;
    private final BooleanProperty ticked = new SimpleBooleanProperty();

    DefinitionFlagEntry(String id, BooleanSupplier value, Consumer<Boolean> whenSet) {
        super(id);
        this.value = value;
        this.whenSet = whenSet;
    }

    ObservableValue<Boolean> ticked() {
        return ticked;
    }

    void set(boolean on) {
        attempt(() -> whenSet.accept(on));
    }

    @Override
    void read() {
        ticked.set(value.getAsBoolean());
    }
}
