package pl.tariffworkbench.analysis.wholecase;

import pl.tariffworkbench.analysis.whatif.VariantRowSums.RowKey;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/** Ways to divide a case's revenue. */
public enum RevenueBreakdownKind implements CodedEnum {
    GROUP,
    COMPONENT,
    MONTH;

    public Message label() {
        return Message.of("revenue.by." + code());
    }

    /** The label of the row that holds an item's line. As on a bill, a line counts in the month in which it begins. */
    public Phrase labelOf(Phrase group, Line line) {
        return keyOf(group, line).label();
    }

    RowKey keyOf(Phrase group, Line line) {
        return switch (this) {
            case GROUP -> RowKey.undated(group);
            case COMPONENT -> RowKey.undated(line.component());
            case MONTH -> RowKey.ofMonth(line.month());
        };
    }
}
