package pl.tariffworkbench.analysis.whatif;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Refusal;

/** An outcome without its lines, whose workings would take too much memory in a sweep. */
public record OutcomeNetAndFindings(boolean hasLines, Money net, List<Finding> findings, Optional<Refusal> refusal) {

    /** Each finding as its label and its answer, without its reasons. */
    public List<Message> statements() {
        return findings.stream()
                .map(finding -> Message.of("study.labelled", finding.label(), finding.answer()))
                .toList();
    }
}
