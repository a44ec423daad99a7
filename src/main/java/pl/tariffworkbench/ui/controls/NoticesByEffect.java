package pl.tariffworkbench.ui.controls;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.OutcomeClauseVersionFinder;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Notice;

/**
 * The distinct notices of some items, split by whether they affect an amount.
 *
 * @param affectingAmount those on which an amount rests, such as an assumed figure or the reason why a rebate is not due
 */
public record NoticesByEffect(List<Entry> affectingAmount, List<Entry> others) {

    public static final NoticesByEffect NONE = new NoticesByEffect(List.of(), List.of());

    /** A notice with the version whose clause it cites. */
    public record Entry(Notice notice, Optional<TariffVersion> version) {}

    public static NoticesByEffect of(List<Settlement> settlements) {
        Set<Notice> seen = new HashSet<>();
        List<Entry> affecting = new ArrayList<>();
        List<Entry> others = new ArrayList<>();
        for (Settlement settlement : settlements) {
            Outcome outcome = settlement.outcome();
            for (Notice notice : outcome.notices()) {
                if (seen.add(notice)) {
                    (notice.affectsAmount() ? affecting : others)
                            .add(new Entry(notice, OutcomeClauseVersionFinder.of(outcome)));
                }
            }
        }
        return new NoticesByEffect(List.copyOf(affecting), List.copyOf(others));
    }

    public int count() {
        return affectingAmount.size() + others.size();
    }
}
