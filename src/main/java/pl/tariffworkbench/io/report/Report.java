package pl.tariffworkbench.io.report;

import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;

/** One way of printing a case's settlement. */
public interface Report {

    void begin(Case document);

    void item(Settlement settlement);

    void end(Tally tally);

    /** Prints the totals and nothing else. */
    void summary(Tally tally);

    default Tally print(Case document, Calculator calculator) {
        begin(document);
        Tally tally = Tally.none(document.vat());
        for (Settlement settlement : calculator.settle(document)) {
            item(settlement);
            tally = tally.plus(Tally.of(document.vat(), settlement));
        }
        end(tally);
        return tally;
    }
}
