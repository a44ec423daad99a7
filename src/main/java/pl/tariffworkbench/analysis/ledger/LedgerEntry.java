package pl.tariffworkbench.analysis.ledger;

import java.math.BigDecimal;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.Expectation;
import pl.tariffworkbench.domain.cases.Item;

/**
 * An item in brief.
 *
 * @param position in the case, from 0
 */
public record LedgerEntry(int position, Item item, ItemSummary summary) {

    public Optional<BigDecimal> invoiced() {
        return Optional.ofNullable(item.expect()).map(Expectation::net);
    }

    /** The invoiced amount less the calculated one; empty unless there are both. */
    public Optional<BigDecimal> overcharge() {
        return invoiced().filter(amount -> !summary.isRefused()).map(amount -> amount.subtract(summary.net()));
    }

    public Verdict verdict() {
        Expectation expect = item.expect();
        if (expect == null) {
            return Verdict.UNCHECKED;
        }
        if (summary.isRefused()) {
            return expect.refused() ? Verdict.AGREES : Verdict.REFUSED;
        }
        int sign = overcharge().map(BigDecimal::signum).orElse(0);
        if (sign != 0) {
            return sign > 0 ? Verdict.TOO_HIGH : Verdict.TOO_LOW;
        }
        return summary.otherDifferences().isEmpty() ? Verdict.AGREES : Verdict.OTHER_RESULT;
    }
}
