package pl.tariffworkbench.ui.whatif.shared;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** What the What-if screen works on: one item, the whole case, or the rates for a revenue. */
public enum ItemCaseOrGoalSeekMode implements CodedEnum {
    ITEM,
    CASE,
    GOAL;

    Message label() {
        return Message.of("revenue.mode." + code());
    }
}
