package pl.tariffworkbench.domain.transit;

import java.util.List;
import pl.tariffworkbench.domain.rule.Rule;

/** The rules of the transit family. */
public final class TransitRules {

    private TransitRules() {}

    public static List<Rule> all() {
        return List.of(
                new TransitBookingRule(),
                new TransitOverrunRule(),
                new TransitExitQualityRule(),
                new TransitEntryQualityRule(),
                new LaboratoryTestRule(),
                new TransitConnectionRule(),
                new AdvanceNoticeRule());
    }
}
