package pl.tariffworkbench.ui.form;

import java.util.HashSet;
import java.util.Set;
import pl.tariffworkbench.domain.input.Field;

/** Which of a form's rare fields are out of view. One that has held a value or a problem stays in view. */
final class FieldFolding {

    private final Set<String> inUse = new HashSet<>();
    private boolean open;

    /** This is remembered, so that a field does not vanish when the user empties it. */
    void keepInView(String name) {
        inUse.add(name);
    }

    boolean canFold(Field<?> field) {
        return field.isRare() && !inUse.contains(field.name());
    }

    boolean isOpen() {
        return open;
    }

    void toggle() {
        open = !open;
    }

    /** For another item. */
    void reset() {
        inUse.clear();
        open = false;
    }
}
