package pl.tariffworkbench.io.series.time;

import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;

/** The time that a row covers, where the rows are dated more than a day apart. */
public enum RowSpan implements Coded {
    DAY,
    MONTH,
    SINCE_PREVIOUS,
    UNTIL_NEXT;

    public Message label() {
        return Message.of("series.span." + code());
    }
}
