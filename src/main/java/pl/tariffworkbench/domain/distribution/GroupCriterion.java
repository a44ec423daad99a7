package pl.tariffworkbench.domain.distribution;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** What places a delivery point in a group (3.1), in the order of judging. Each has a band in the table of groups. */
public enum GroupCriterion implements CodedEnum {
    PRESSURE,
    CAPACITY,
    ANNUAL,
    LOAD;

    public Message label() {
        return Message.of("distribution.criterion." + code());
    }
}
