package pl.tariffworkbench.domain.common;

import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Rule;

/** A rule that charges excess × hours × multiplier × rate for taking more than a capacity. */
public interface RuleWithOverrunFee extends Rule {

    Overrun overrun(Inputs inputs, Figures tariff);

    Figure multiplier(Inputs inputs, Figures tariff);
}
