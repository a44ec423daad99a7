package pl.tariffworkbench.analysis.whatif;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Refusal;

/** An outcome without its lines, which a sweep has no room to keep. */
public record OutcomeWithoutLines(boolean hasLines, Money net, List<Finding> findings, Optional<Refusal> refusal) {

    /** The findings as they are read, without their reasons. */
    public List<Message> statements() {
        return findings.stream()
                .map(finding -> Message.of("study.labelled", finding.label(), finding.answer()))
                .toList();
    }
}
