package pl.tariffworkbench.domain.storage;

import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.RatePeriod;

/** The fee for one component over the days of one set of rates. */
record StorageComponentFee(StorageFeeComponent component, RatePeriod rates, String clause, Step working) {

    Line line() {
        return new Line(component.label(), rates.days(), clause, working);
    }
}
