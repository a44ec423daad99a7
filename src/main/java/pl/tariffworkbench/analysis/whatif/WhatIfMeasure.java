package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/** The number by which variants are compared: the net amount or, where nothing is charged, a computed finding. */
public record WhatIfMeasure(Phrase label, Unit unit, boolean isNet) {
    public static final WhatIfMeasure NET = new WhatIfMeasure(Message.of("study.net"), Unit.PLN, true);

    private static final int FINDING_PLACES = 6;

    /** Empty if the outcomes hold no number, as when the rule finds a tariff group or a date. */
    public static Optional<WhatIfMeasure> of(List<OutcomeNetAndFindings> outcomes) {
        if (outcomes.stream().anyMatch(OutcomeNetAndFindings::hasLines)
                || outcomes.stream().allMatch(outcome -> outcome.findings().isEmpty())) {
            return Optional.of(NET);
        }
        return outcomes.stream()
                .flatMap(outcome -> outcome.findings().stream())
                .flatMap(finding -> Stream.ofNullable(finding.working())
                        .map(working -> new WhatIfMeasure(finding.label(), working.unit(), false)))
                .findFirst();
    }

    /** Empty for a refusal, and where the finding is missing. */
    public Optional<BigDecimal> in(OutcomeNetAndFindings outcome) {
        if (outcome.refusal().isPresent()) {
            return Optional.empty();
        }
        if (isNet) {
            return Optional.of(outcome.net().zloty());
        }
        return outcome.findings().stream()
                .filter(finding -> finding.label().equals(label))
                .flatMap(finding -> numberIn(finding).stream())
                .findFirst();
    }

    public Quantity quantity(BigDecimal amount) {
        return Quantity.of(amount, unit);
    }

    static Optional<BigDecimal> numberIn(Finding finding) {
        return Optional.ofNullable(finding.working())
                .map(Step::value)
                .map(value -> value.fitsIn(FINDING_PLACES) ? value.approximate() : value.round(FINDING_PLACES));
    }
}
