package pl.tariffworkbench.ui.whatif.shared;

import java.util.Optional;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.value.Value;

/** Reads small whole numbers from what was typed. */
public final class CountParser {
    private CountParser() {}

    public static Optional<Integer> between(int least, int most, Optional<Value> typed) {
        return typed.flatMap(Value::asNumber).flatMap(number -> WhatIfStudy.count(number, least, most));
    }
}
