package pl.tariffworkbench.domain.common;

import java.util.List;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Rule;

/** A rule whose items may list curtailments. */
public interface CurtailableRule extends Rule {

    /** The curtailments of an item that the rule has accepted, each with the share of capacity lost. */
    List<SharedCurtailmentsField.Cut> cuts(Inputs inputs);
}
