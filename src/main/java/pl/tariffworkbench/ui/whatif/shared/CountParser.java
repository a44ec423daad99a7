package pl.tariffworkbench.ui.whatif.shared;

import java.math.BigDecimal;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.value.Value;

/** Reads small whole numbers from what was typed. */
public final class CountParser {
    private CountParser() {}

    public static Optional<Integer> between(int least, int most, Optional<Value> typed) {
        return number(typed).flatMap(number -> WhatIfStudy.count(number, least, most));
    }

    static Optional<BigDecimal> number(Optional<Value> typed) {
        return typed.map(value -> value instanceof Value.Numeric numeric ? numeric.number() : null);
    }
}
