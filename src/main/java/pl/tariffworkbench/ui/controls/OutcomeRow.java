package pl.tariffworkbench.ui.controls;

import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Refusal;

/** One row of an {@link OutcomeList}. */
sealed interface OutcomeRow {

    /** Under a heading each, where there are several. */
    static List<OutcomeRow> of(List<Settlement> settlements) {
        List<OutcomeRow> rows = new ArrayList<>();
        for (Settlement settlement : settlements) {
            if (settlements.size() > 1) {
                rows.add(new ItemHeading(settlement));
            }
            if (settlement.outcome() instanceof Outcome.Settled settled) {
                settled.lines().forEach(line -> rows.add(new OfLine(line)));
                settled.findings().forEach(finding -> rows.add(new OfFinding(finding)));
            } else if (settlement.outcome() instanceof Outcome.Refused refused) {
                rows.add(new OfRefusal(refused.refusal()));
            }
        }
        return rows;
    }

    record ItemHeading(Settlement settlement) implements OutcomeRow {}

    record OfLine(Line line) implements OutcomeRow {}

    record OfFinding(Finding finding) implements OutcomeRow {}

    record OfRefusal(Refusal refusal) implements OutcomeRow {}
}
