package pl.tariffworkbench.analysis.repricing;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;

/** What the amounts of many items rest on, worded so that the same sentence comes from each of them. */
public final class RepricingAssumptionNotices {
    private static final Set<String> CARRIED_OVER = Set.of("version.carried.figure", "version.carried.clauses");

    private RepricingAssumptionNotices() {}

    public static List<Message> of(Outcome outcome) {
        return outcome.notices().stream()
                .filter(notice -> notice.type() == Notice.Type.ASSUMPTION)
                .map(Notice::message)
                .filter(message -> !isAboutIndexation(message))
                .map(RepricingAssumptionNotices::forWholeVersion)
                .distinct()
                .toList();
    }

    /** A new draft has carried over nearly every figure. One sentence says so, and the workings name them. */
    private static Message forWholeVersion(Message notice) {
        return CARRIED_OVER.contains(notice.key())
                ? Message.of(
                        "compare.assumption.carriedOver", notice.arguments().get(0))
                : notice;
    }

    /** Each item may have an indexation of its own, and its remark tells of that. Only such a notice names a day. */
    private static boolean isAboutIndexation(Message notice) {
        return notice.arguments().stream().anyMatch(LocalDate.class::isInstance);
    }
}
