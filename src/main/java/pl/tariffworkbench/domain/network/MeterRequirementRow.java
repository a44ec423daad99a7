package pl.tariffworkbench.domain.network;

import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.value.BilingualText;

/**
 * One row of the table of meters (9.3.2).
 *
 * @param gas empty where any gas will do
 * @param highestPressure included; empty where there is no upper limit
 */
record MeterRequirementRow(
        BilingualText title,
        String clause,
        String pointType,
        Optional<String> gas,
        Optional<Figure> highestPressure,
        RequiredMeterRule.Meter meter,
        Optional<String> smallest,
        Optional<String> largest) {}
