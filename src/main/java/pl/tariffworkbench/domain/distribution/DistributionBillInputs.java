package pl.tariffworkbench.domain.distribution;

import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;

/**
 * The checked inputs of one distribution bill: its group, term, period, capacity, meters and quantities.
 *
 * @param capacity rounded to whole units; empty where a small group needs none
 * @param quantities by billing period, in the order of time; in the version's unit or, for a bill between readings, as metered
 */
record DistributionBillInputs(
        DistributionGroup group,
        DistributionContractTerm term,
        DayRange period,
        Optional<Term.Symbolic> capacity,
        Input meters,
        Map<DayRange, Term.Symbolic> quantities) {}
