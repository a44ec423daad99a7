package pl.tariffworkbench.ui.whatif.shared;

import java.util.Optional;
import pl.tariffworkbench.analysis.whatif.BaselineDifference;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;

/** Formats a scenario's difference from the baseline, the same on every part of the What-if screen. */
public final class WhatIfDifferenceWording {
    private WhatIfDifferenceWording() {}

    /** "+1 234.00 zł (+8.00%)". */
    public static String difference(BaselineDifference difference, Unit unit, Texts texts) {
        String amount = texts.signed(difference.amount(), unit);
        return difference
                .percent()
                .map(percent -> amount + " (" + texts.signed(percent, Unit.PERCENT) + ")")
                .orElse(amount);
    }

    /** A variant's difference from the baseline in one row. Empty if it is zero, or the row has no two numbers. */
    public static Optional<String> change(ScenarioComparison.Row row, int variant, Texts texts) {
        return row.difference(variant)
                .filter(found -> found.amount().signum() != 0)
                .map(found -> difference(found, row.entries().get(variant).unit(), texts));
    }
}
