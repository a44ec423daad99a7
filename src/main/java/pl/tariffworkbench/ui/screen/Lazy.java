package pl.tariffworkbench.ui.screen;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made when it is first asked for, such as a screen's view-model. For the JavaFX thread only. */
public final class Lazy<T> implements Supplier<T> {

    private final Supplier<T> create;
    private @Nullable T value;

    public Lazy(Supplier<T> create) {
        this.create = create;
    }

    @Override
    public T get() {
        if (value == null) {
            value = create.get();
        }
        return value;
    }

    /** Empty until the first {@link #get}. */
    public Optional<T> ifCreated() {
        return Optional.ofNullable(value);
    }
}
