package pl.tariffworkbench.io.series.item;

import java.math.BigDecimal;
import java.util.Optional;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.series.MeterColumnReadings;
import pl.tariffworkbench.io.series.layout.SeriesUnit;

/** Converts a column's readings to a field's unit. Sums are converted last, so that nothing is rounded twice. */
record ReadingsInFieldUnit(MeterColumnReadings readings, SeriesUnit found, SeriesUnit wanted, BigDecimal calorific) {

    Value valueOf(BigDecimal reading) {
        return Value.of(wanted == SeriesUnit.OTHER ? reading : found.convert(reading, wanted, calorific));
    }

    /** The sum of a quantity; the mean of anything else. */
    Optional<Value> over(DayRange days) {
        return readings.of(days).map(period -> valueOf(wanted == SeriesUnit.OTHER ? period.mean() : period.sum()));
    }

    Optional<Value> peakIn(DayRange days) {
        return readings.of(days).map(period -> valueOf(period.peak()));
    }
}
