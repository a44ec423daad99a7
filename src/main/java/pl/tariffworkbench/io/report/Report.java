package pl.tariffworkbench.io.report;

import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;

/** One way of printing a case's settlement. */
public interface Report {

    void begin(Case document);

    void item(Settlement settlement);

    void end(Tally tally);

    /** Prints the totals and nothing else. */
    void summary(Tally tally);

    default Tally print(Case document, Iterable<Settlement> settlements) {
        begin(document);
        Tally tally = Tally.none(document.vat());
        for (Settlement settlement : settlements) {
            item(settlement);
            tally = tally.plus(Tally.of(document.vat(), settlement));
        }
        end(tally);
        return tally;
    }
}
