package pl.tariffworkbench.analysis.learn;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** The topics of exercises. A topic's code is part of the random seed, so it must never be renamed. */
public enum ExerciseTopic implements CodedEnum {
    GAS_DAY,
    MONTH_HOURS,
    FLEXIBLE,
    SHORT_TERM,
    RATE_CHANGE,
    REBATE,
    SMALLER_PACKAGE,
    TRANSIT_PRODUCT,
    INTERRUPTIBLE,
    GROUP,
    BILL,
    OVERRUN,
    NOMINATION,
    DEVIATION,
    ALLOCATION,
    QUALITY,
    SUPPLY_LEVELS,
    SWITCH,
    HOUSEHOLD_BILL,
    ENTRY_EXIT,
    STORAGE_VALUE;

    public Message label() {
        return Message.of("exercise.topic." + code());
    }
}
