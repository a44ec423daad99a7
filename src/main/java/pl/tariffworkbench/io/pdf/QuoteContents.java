package pl.tariffworkbench.io.pdf;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import pl.tariffworkbench.analysis.cheapest.CheapestRule;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.text.Texts;

/** What a quote says of a case, gathered item by item so that no working has to be kept. */
final class QuoteContents {
    private final List<BookingRow> entries = new ArrayList<>();
    private final PaymentSchedule schedule = new PaymentSchedule();
    private final CitedSources sources = new CitedSources();
    private final Set<Notice> notices = new LinkedHashSet<>();
    private Totals totals;

    QuoteContents(Case document, Calculator calculator, Texts texts, Progress progress) {
        totals = Totals.none(document.vat());
        int done = 0;
        for (Settlement settlement : calculator.settle(document)) {
            // The customer is offered the bookings that a search found, not the search.
            List<Settlement> found = CheapestRule.bookingsIn(settlement.outcome()).stream()
                    .map(calculator::settle)
                    .toList();
            for (Settlement offered : found.isEmpty() ? List.of(settlement) : found) {
                entries.add(BookingRow.of(offered, calculator, texts));
                add(new Settlement(offered.item().withVat(settlement.item().vat()), offered.outcome()));
            }
            progress.reached(++done, document.items().size());
        }
    }

    List<BookingRow> entries() {
        return entries;
    }

    PaymentSchedule schedule() {
        return schedule;
    }

    CitedSources sources() {
        return sources;
    }

    Set<Notice> notices() {
        return notices;
    }

    Totals totals() {
        return totals;
    }

    long refused() {
        return entries.stream().filter(entry -> entry.net().isEmpty()).count();
    }

    private void add(Settlement settlement) {
        Outcome outcome = settlement.outcome();
        totals = totals.plus(Totals.of(totals.terms(), settlement));
        outcome.lines().forEach(schedule::add);
        if (outcome instanceof Outcome.Settled settled) {
            sources.add(settled);
            notices.addAll(settled.notices());
        }
    }
}
