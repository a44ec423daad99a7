package pl.tariffworkbench.domain.distribution;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/**
 * The criteria that put a delivery point in a group (3.1), in the order in which they are applied. Each has a band in
 * the table of groups.
 */
public enum GroupCriterion implements CodedEnum {
    PRESSURE,
    CAPACITY,
    ANNUAL,
    LOAD;

    public Message label() {
        return Message.of("distribution.criterion." + code());
    }
}
