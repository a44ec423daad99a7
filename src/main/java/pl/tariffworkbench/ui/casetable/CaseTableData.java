package pl.tariffworkbench.ui.casetable;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.summary.CaseTotalsGrouping;
import pl.tariffworkbench.analysis.summary.InvoiceCheck;
import pl.tariffworkbench.analysis.summary.SettledItemSummaries;
import pl.tariffworkbench.analysis.summary.SummarisedItem;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.text.Texts;

/**
 * The rows, texts and sums that the Case screen shows for one state of the case. It can be computed off the JavaFX
 * thread.
 *
 * @param shown the items that pass the query's filter, in its sort order
 */
record CaseTableData(
        Request request,
        SettledItemSummaries summaries,
        ItemSummaryTexts itemTexts,
        List<SummarisedItem> shown,
        Money shownNet,
        Sums sums) {

    /** The inputs from which the data is computed. */
    record Request(List<Item> items, Vat vat, Calculator calculator, Texts texts, ItemFilterAndSort query) {

        boolean hasSameAmountsAs(Request other) {
            return items.equals(other.items) && calculator.equals(other.calculator);
        }
    }

    /** The sums of the whole case, whatever the query. */
    record Sums(
            Totals totals,
            int refused,
            Map<CaseTotalsGrouping, List<CaseTotalsGrouping.Sum>> byGrouping,
            List<CaseTotalsGrouping.Sum> spreadOverMonths,
            InvoiceCheck invoices) {

        static Sums of(SettledItemSummaries summaries, Vat vat) {
            return new Sums(
                    summaries.totals(vat),
                    Lists.count(summaries.entries(), entry -> entry.summary().isRefused()),
                    Arrays.stream(CaseTotalsGrouping.values())
                            .collect(Collectors.toMap(grouping -> grouping, grouping -> grouping.of(summaries))),
                    CaseTotalsGrouping.spreadOverMonths(summaries),
                    InvoiceCheck.of(summaries));
        }
    }

    static CaseTableData empty(Calculator calculator, Texts texts) {
        SettledItemSummaries summaries = SettledItemSummaries.empty(calculator);
        Request request = new Request(List.of(), Vat.STANDARD, calculator, texts, ItemFilterAndSort.ALL);
        ItemSummaryTexts itemTexts = new ItemSummaryTexts(calculator, texts);
        return new CaseTableData(
                request, summaries, itemTexts, List.of(), Money.ZERO, Sums.of(summaries, Vat.STANDARD));
    }

    /** Computes the data for a new request, reusing the parts of this data that are still valid. */
    CaseTableData next(Request wanted, Progress progress) {
        boolean sameAmounts = wanted.hasSameAmountsAs(request);
        SettledItemSummaries nextSummaries =
                sameAmounts ? summaries : summaries.under(wanted.calculator()).updated(wanted.items(), progress);
        ItemSummaryTexts nextItemTexts = sameAmounts && wanted.texts().equals(request.texts())
                ? itemTexts
                : itemTexts.forSummaries(nextSummaries, wanted.texts());
        List<SummarisedItem> found = wanted.query().select(nextSummaries.entries(), nextItemTexts, progress);
        Sums nextSums = sameAmounts && wanted.vat().equals(request.vat()) ? sums : Sums.of(nextSummaries, wanted.vat());
        return new CaseTableData(
                wanted, nextSummaries, nextItemTexts, found, SettledItemSummaries.netOf(found), nextSums);
    }
}
