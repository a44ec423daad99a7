package pl.tariffworkbench.analysis.summary;

import java.math.BigDecimal;
import java.util.List;
import pl.tariffworkbench.domain.value.Money;

/**
 * The invoiced amounts of a case, compared with the calculated ones.
 *
 * @param checked how many items have an invoiced amount or another expectation
 * @param invoiced the sum invoiced for items that have a result; refused ones have nothing to be compared with
 * @param calculated the sum calculated for those same items
 */
public record InvoiceCheck(int checked, List<SummarisedItem> differing, BigDecimal invoiced, Money calculated) {

    public static InvoiceCheck of(SettledItemSummaries summaries) {
        List<SummarisedItem> checked = summaries.entries().stream()
                .filter(entry -> entry.item().expect() != null)
                .toList();
        List<SummarisedItem> compared =
                checked.stream().filter(entry -> entry.overcharge().isPresent()).toList();
        return new InvoiceCheck(
                checked.size(),
                checked.stream()
                        .filter(entry -> entry.invoiceStatus().differs())
                        .toList(),
                compared.stream().flatMap(entry -> entry.invoiced().stream()).reduce(BigDecimal.ZERO, BigDecimal::add),
                SettledItemSummaries.netOf(compared));
    }

    public BigDecimal overcharge() {
        return invoiced.subtract(calculated.zloty());
    }
}
