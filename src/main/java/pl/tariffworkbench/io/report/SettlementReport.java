package pl.tariffworkbench.io.report;

import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;

/** One way of printing a case's settlement. */
public interface SettlementReport {

    void begin(Case document);

    void item(Settlement settlement);

    void end(SettlementTotals tally);

    /** Prints the totals and nothing else. */
    void summary(SettlementTotals tally);

    default SettlementTotals print(Case document, Iterable<Settlement> settlements) {
        begin(document);
        SettlementTotals tally = SettlementTotals.none(document.vat());
        for (Settlement settlement : settlements) {
            item(settlement);
            tally = tally.plus(SettlementTotals.of(document.vat(), settlement));
        }
        end(tally);
        return tally;
    }
}
