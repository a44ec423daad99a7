package pl.tariffworkbench.analysis.summary;

import java.math.BigDecimal;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.ExpectedOutcome;
import pl.tariffworkbench.domain.cases.Item;

/**
 * An item's summary, with its place in the case.
 *
 * @param position in the case, from 0
 */
public record SummarisedItem(int position, Item item, SettledItemSummary summary) {

    public Optional<BigDecimal> invoiced() {
        return Optional.ofNullable(item.expect()).map(ExpectedOutcome::net);
    }

    /** The invoiced amount less the calculated one; empty unless there are both. */
    public Optional<BigDecimal> overcharge() {
        return invoiced()
                .filter(amount -> !summary.isRefused())
                .map(amount -> amount.subtract(summary.net().zloty()));
    }

    public InvoiceStatus invoiceStatus() {
        ExpectedOutcome expect = item.expect();
        if (expect == null) {
            return InvoiceStatus.UNCHECKED;
        }
        if (summary.isRefused()) {
            return expect.refused() ? InvoiceStatus.AGREES : InvoiceStatus.REFUSED;
        }
        int sign = overcharge().map(BigDecimal::signum).orElse(0);
        if (sign != 0) {
            return sign > 0 ? InvoiceStatus.TOO_HIGH : InvoiceStatus.TOO_LOW;
        }
        return summary.otherDifferences().isEmpty() ? InvoiceStatus.AGREES : InvoiceStatus.OTHER_RESULT;
    }
}
