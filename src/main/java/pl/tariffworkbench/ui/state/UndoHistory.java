package pl.tariffworkbench.ui.state;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;

/** Holds an immutable value, with its earlier and undone states for undo and redo. */
public final class UndoHistory<T> implements UndoTarget {

    private static final int MOST_STEPS = 200;

    private final ObjectProperty<T> current;
    private final BinaryOperator<T> consequences;
    private final Deque<T> past = new ArrayDeque<>();
    private final Deque<T> future = new ArrayDeque<>();
    private final BooleanProperty canUndo = new SimpleBooleanProperty();
    private final BooleanProperty canRedo = new SimpleBooleanProperty();
    private String lastTopic = "";

    public UndoHistory(T initial) {
        this(initial, (before, edited) -> edited);
    }

    /** {@code consequences} is given the value before and after each edit, and returns the one to keep. */
    public UndoHistory(T initial, BinaryOperator<T> consequences) {
        this.consequences = consequences;
        current = new SimpleObjectProperty<>(initial);
    }

    public ObservableValue<T> value() {
        return current;
    }

    public T get() {
        return current.get();
    }

    /** Starts afresh, with nothing to undo. */
    public void reset(T value) {
        past.clear();
        future.clear();
        show(value, "");
    }

    /** Applies a change as one undo step. */
    public void edit(UnaryOperator<T> change) {
        edit("", change);
    }

    /** Edits in a row with the same topic, such as the keystrokes in one field, are undone together. */
    public void edit(String topic, UnaryOperator<T> change) {
        T changed = consequences.apply(get(), change.apply(get()));
        if (changed.equals(get())) {
            return;
        }
        if (topic.isEmpty() || !topic.equals(lastTopic)) {
            past.push(get());
        }
        if (past.size() > MOST_STEPS) {
            past.removeLast();
        }
        future.clear();
        show(changed, topic);
    }

    @Override
    public ObservableBooleanValue canUndo() {
        return canUndo;
    }

    @Override
    public ObservableBooleanValue canRedo() {
        return canRedo;
    }

    @Override
    public void undo() {
        step(past, future);
    }

    @Override
    public void redo() {
        step(future, past);
    }

    private void step(Deque<T> from, Deque<T> to) {
        if (!from.isEmpty()) {
            to.push(get());
            show(from.pop(), "");
        }
    }

    private void show(T value, String topic) {
        lastTopic = topic;
        canUndo.set(!past.isEmpty());
        canRedo.set(!future.isEmpty());
        current.set(value);
    }
}
