package pl.tariffworkbench.domain.cases;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The what-if questions asked of an item. The item itself is their baseline.
 *
 * @param sweep null until the user has set one up
 * @param swing the percentage by which the tornado moves each variable, down and up
 */
public record Study(List<Scenario> scenarios, @Nullable SweepPlan sweep, int swing) {
    public static final int MOST_SCENARIOS = 3;
    public static final int WIDEST_SWING = 100;
    public static final Study NONE = new Study(List.of(), null, 10);

    public Study {
        scenarios = List.copyOf(scenarios);
    }

    public Study withScenarios(List<Scenario> newScenarios) {
        return new Study(newScenarios, sweep, swing);
    }

    public Study withSweep(SweepPlan newSweep) {
        return new Study(scenarios, newSweep, swing);
    }

    public Study withSwing(int newSwing) {
        return new Study(scenarios, sweep, newSwing);
    }
}
