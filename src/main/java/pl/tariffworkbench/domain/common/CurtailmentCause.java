package pl.tariffworkbench.domain.common;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** Why capacity was curtailed. Each family decides which causes earn a rebate. */
public enum CurtailmentCause implements CodedEnum {
    OPERATOR,
    EXTERNAL,
    CUSTOMER,
    LEGAL,
    INTERRUPTION,
    CALORIFIC,
    SHUTDOWN,
    IGNORED;

    static final String KEY_PREFIX = "core.cause.";

    public Message label() {
        return Message.of(KEY_PREFIX + code());
    }
}
