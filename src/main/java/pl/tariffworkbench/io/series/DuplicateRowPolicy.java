package pl.tariffworkbench.io.series;

import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;

/** What to make of several rows for the same hour or day. */
public enum DuplicateRowPolicy implements Coded {
    FIRST,
    LAST,
    SUM;

    public Message label() {
        return Message.of("series.duplicates." + code());
    }
}
