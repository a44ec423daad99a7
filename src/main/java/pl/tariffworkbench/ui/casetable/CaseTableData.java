package pl.tariffworkbench.ui.casetable;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.ledger.CaseBreakdown;
import pl.tariffworkbench.analysis.ledger.InvoiceCheck;
import pl.tariffworkbench.analysis.ledger.ItemSummaries;
import pl.tariffworkbench.analysis.ledger.SummarisedItem;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.text.Texts;

/**
 * All that the screen shows of one state of the case. It is worked out off the JavaFX thread.
 *
 * @param shown the entries that the query admits, in its order
 */
record CaseTableData(
        Request request,
        ItemSummaries ledger,
        ItemSummaryTexts words,
        List<SummarisedItem> shown,
        Money shownNet,
        Sums sums) {

    /** What a listing depends on. */
    record Request(List<Item> items, Vat vat, Calculator calculator, Texts texts, ItemFilterAndSort query) {

        boolean hasSameAmountsAs(Request other) {
            return items.equals(other.items) && calculator.equals(other.calculator);
        }
    }

    /** The sums of the whole case, whatever the query. */
    record Sums(
            Totals totals,
            long refused,
            Map<CaseBreakdown, List<CaseBreakdown.Sum>> breakdowns,
            List<CaseBreakdown.Sum> spreadOverMonths,
            InvoiceCheck invoices) {

        static Sums of(ItemSummaries ledger, Vat vat) {
            return new Sums(
                    ledger.totals(vat),
                    ledger.entries().stream()
                            .filter(entry -> entry.summary().isRefused())
                            .count(),
                    Arrays.stream(CaseBreakdown.values())
                            .collect(Collectors.toMap(breakdown -> breakdown, breakdown -> breakdown.of(ledger))),
                    CaseBreakdown.spreadOverMonths(ledger),
                    InvoiceCheck.of(ledger));
        }
    }

    static CaseTableData empty(Calculator calculator, Texts texts) {
        ItemSummaries ledger = ItemSummaries.empty(calculator);
        return new CaseTableData(
                new Request(List.of(), Vat.STANDARD, calculator, texts, ItemFilterAndSort.ALL),
                ledger,
                new ItemSummaryTexts(calculator, texts),
                List.of(),
                Money.ZERO,
                Sums.of(ledger, Vat.STANDARD));
    }

    /** Keeps whatever of this listing still holds. */
    CaseTableData next(Request wanted, Progress progress) {
        boolean sameAmounts = wanted.hasSameAmountsAs(request);
        ItemSummaries nextLedger =
                sameAmounts ? ledger : ledger.under(wanted.calculator()).updated(wanted.items(), progress);
        ItemSummaryTexts nextWords = sameAmounts && wanted.texts().equals(request.texts())
                ? words
                : words.carriedTo(nextLedger, wanted.texts());
        List<SummarisedItem> found = wanted.query().select(nextLedger.entries(), nextWords, progress);
        return new CaseTableData(
                wanted,
                nextLedger,
                nextWords,
                found,
                ItemSummaries.netOf(found),
                sameAmounts && wanted.vat().equals(request.vat()) ? sums : Sums.of(nextLedger, wanted.vat()));
    }
}
