package pl.tariffworkbench.io.report;

import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;

/** Prints a case's settlements one at a time, and then their totals, in one output format. */
public interface SettlementPrinter {

    void begin(Case document);

    void item(Settlement settlement);

    void end(SettlementTotalsAndCounts tally);

    /** Prints the totals and nothing else. */
    void summary(SettlementTotalsAndCounts tally);

    default SettlementTotalsAndCounts print(Case document, Iterable<Settlement> settlements) {
        begin(document);
        SettlementTotalsAndCounts tally = SettlementTotalsAndCounts.none(document.vat());
        for (Settlement settlement : settlements) {
            item(settlement);
            tally = tally.plus(SettlementTotalsAndCounts.of(document.vat(), settlement));
        }
        end(tally);
        return tally;
    }
}
