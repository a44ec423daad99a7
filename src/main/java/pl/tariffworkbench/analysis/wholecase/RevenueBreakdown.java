package pl.tariffworkbench.analysis.wholecase;

import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/** Ways to divide a case's revenue. */
public enum RevenueBreakdown implements CodedEnum {
    GROUP,
    COMPONENT,
    MONTH;

    public Message label() {
        return Message.of("revenue.by." + code());
    }

    /** The label of the row that holds an item's line. As on a bill, a line counts in the month in which it begins. */
    public Phrase labelOf(Phrase group, Line line) {
        return switch (this) {
            case GROUP -> group;
            case COMPONENT -> line.component();
            case MONTH ->
                line.month().map(month -> Message.of("core.itself", month)).orElseGet(() -> Message.of("study.noDate"));
        };
    }
}
