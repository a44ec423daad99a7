package pl.tariffworkbench.ui.whatif.shared;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** What the screen asks about. */
public enum WhatIfMode implements CodedEnum {
    ITEM,
    CASE,
    GOAL;

    Message label() {
        return Message.of("revenue.mode." + code());
    }
}
