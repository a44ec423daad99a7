package pl.tariffworkbench.ui.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.OutcomeClauseVersionFinder;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Refusal;

/** One row of an {@link OutcomeList}. */
sealed interface OutcomeListRow {

    /** The rows of the settlements. Where there are several, each begins with a heading. */
    static List<OutcomeListRow> of(List<Settlement> settlements) {
        List<OutcomeListRow> rows = new ArrayList<>();
        for (Settlement settlement : settlements) {
            if (settlements.size() > 1) {
                rows.add(new ItemHeading(settlement));
            }
            Outcome outcome = settlement.outcome();
            outcome.lines().forEach(line -> rows.add(new OfLine(line, outcome)));
            outcome.findings().forEach(finding -> rows.add(new OfFinding(finding, outcome)));
            outcome.whyRefused().ifPresent(refusal -> rows.add(new OfRefusal(refusal)));
        }
        return rows;
    }

    /** Empty for a heading, and for an input that is simply unusable. */
    default String clause() {
        return "";
    }

    /** The version whose document holds the clause. */
    default Optional<TariffVersion> version() {
        return Optional.empty();
    }

    record ItemHeading(Settlement settlement) implements OutcomeListRow {}

    record OfLine(Line line, Outcome outcome) implements OutcomeListRow {

        @Override
        public String clause() {
            return line.clause();
        }

        @Override
        public Optional<TariffVersion> version() {
            return OutcomeClauseVersionFinder.of(line, outcome);
        }
    }

    record OfFinding(Finding finding, Outcome outcome) implements OutcomeListRow {

        @Override
        public String clause() {
            return finding.clause();
        }

        @Override
        public Optional<TariffVersion> version() {
            return OutcomeClauseVersionFinder.of(outcome);
        }
    }

    record OfRefusal(Refusal refusal) implements OutcomeListRow {

        @Override
        public String clause() {
            return refusal.clause();
        }
    }
}
