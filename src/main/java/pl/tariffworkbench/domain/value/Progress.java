package pl.tariffworkbench.domain.value;

/** Hears how far long work has come. To cancel the work, it throws {@code CancellationException}. */
@FunctionalInterface
public interface Progress {

    Progress IGNORED = (done, total) -> {};

    void reached(long done, long total);
}
