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
            Outcome outcome = settlement.outcome();
            outcome.lines().forEach(line -> rows.add(new OfLine(line)));
            outcome.findings().forEach(finding -> rows.add(new OfFinding(finding)));
            outcome.whyRefused().ifPresent(refusal -> rows.add(new OfRefusal(refusal)));
        }
        return rows;
    }

    record ItemHeading(Settlement settlement) implements OutcomeRow {}

    record OfLine(Line line) implements OutcomeRow {}

    record OfFinding(Finding finding) implements OutcomeRow {}

    record OfRefusal(Refusal refusal) implements OutcomeRow {}
}
