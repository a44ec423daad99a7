package pl.tariffworkbench.analysis.learn;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** What exercises are about. A code takes part in the seed, so it is never renamed. */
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
