package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A what-if scenario for every item of a case. It holds only what it changes, and never affects the case's own totals.
 *
 * @param name may be blank
 * @param tariff the id of a version that prices every item of its family; null leaves each item its own
 * @param ratesPercent added to every rate, before the overrides
 * @param volumesPercent added to what the items take or book
 */
public record CaseScenario(
        String name,
        @Nullable String tariff,
        BigDecimal ratesPercent,
        BigDecimal volumesPercent,
        List<FigureOverride> overrides) {

    public static final CaseScenario UNCHANGED =
            new CaseScenario("", null, BigDecimal.ZERO, BigDecimal.ZERO, List.of());

    /** A rate or a volume cannot fall by more than 100%. */
    public static final BigDecimal LEAST_PERCENT = BigDecimal.valueOf(-100);

    public CaseScenario {
        overrides = List.copyOf(overrides);
    }

    public CaseScenario withName(String newName) {
        return new CaseScenario(newName, tariff, ratesPercent, volumesPercent, overrides);
    }

    public CaseScenario withTariff(@Nullable String newTariff) {
        return new CaseScenario(name, newTariff, ratesPercent, volumesPercent, overrides);
    }

    public CaseScenario withRatesPercent(BigDecimal percent) {
        return new CaseScenario(name, tariff, percent, volumesPercent, overrides);
    }

    public CaseScenario withVolumesPercent(BigDecimal percent) {
        return new CaseScenario(name, tariff, ratesPercent, percent, overrides);
    }

    public CaseScenario withOverrides(List<FigureOverride> newOverrides) {
        return new CaseScenario(name, tariff, ratesPercent, volumesPercent, newOverrides);
    }
}
