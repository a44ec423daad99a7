package pl.tariffworkbench.io.series;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One thing that must be known to read a series.
 *
 * @param value stands in for the answer while it is open, so that there is something to preview
 */
public record ImportSetting<T>(T value, By by) {

    public enum By {
        USER,
        FILE,
        /** The file does not tell, and the user answered for an earlier one like it. */
        LAST_TIME,
        /** Every answer gives the same result. */
        NO_NEED,
        NOBODY
    }

    static <T> ImportSetting<T> of(@Nullable T answer, Supplier<Optional<T>> guess, T standIn) {
        return answer != null
                ? new ImportSetting<>(answer, By.USER)
                : guess.get()
                        .map(value -> new ImportSetting<>(value, By.FILE))
                        .orElseGet(() -> new ImportSetting<>(standIn, By.NOBODY));
    }

    ImportSetting<T> orAsLastTime(@Nullable T answer) {
        return isOpen() && answer != null ? new ImportSetting<>(answer, By.LAST_TIME) : this;
    }

    public boolean isOpen() {
        return by == By.NOBODY;
    }
}
