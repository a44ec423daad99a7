package pl.tariffworkbench.io.series;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One thing that must be known to read a series.
 *
 * @param value stands in for the answer while it is open, so that there is something to preview
 */
public record Decided<T>(T value, By by) {

    public enum By {
        USER,
        FILE,
        /** The file does not tell, and the user answered for an earlier one like it. */
        LAST_TIME,
        /** Every answer gives the same result. */
        NO_NEED,
        NOBODY
    }

    static <T> Decided<T> of(@Nullable T answer, Supplier<Optional<T>> guess, T standIn) {
        return answer != null
                ? new Decided<>(answer, By.USER)
                : guess.get()
                        .map(value -> new Decided<>(value, By.FILE))
                        .orElseGet(() -> new Decided<>(standIn, By.NOBODY));
    }

    Decided<T> orAsLastTime(@Nullable T answer) {
        return isOpen() && answer != null ? new Decided<>(answer, By.LAST_TIME) : this;
    }

    public boolean isOpen() {
        return by == By.NOBODY;
    }
}
