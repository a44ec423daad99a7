package pl.tariffworkbench.domain.value;

/** Receives the progress of long work. To cancel the work, it throws {@code CancellationException}. */
@FunctionalInterface
public interface Progress {

    Progress IGNORED = (done, total) -> {};

    void reached(long done, long total);
}
