package pl.tariffworkbench.ui.state;

import javafx.beans.value.ObservableValueBase;

/** Tells views that something in a view-model has changed, where its state is more than one value. */
public final class ChangeSignal extends ObservableValueBase<Integer> {

    private int count;

    public void fire() {
        count++;
        fireValueChangedEvent();
    }

    /** How often it has fired. */
    @Override
    public Integer getValue() {
        return count;
    }
}
