package pl.tariffworkbench.domain.network;

import static java.util.Objects.requireNonNull;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;

/**
 * Approves or rejects one gas day's nominations in the order of time, as the operator does, and keeps the last approved
 * one.
 */
public final class NominationApprover {

    /** One hourly profile, with its row in the user's list, counted from 1. */
    public record Submission(int row, ZonedDateTime sent, List<Input> hours) {}

    public record Decision(Submission submission, NominationStatus status, String clause, List<Message> reasons) {}

    /** The most that one hour may hold, with the clause that rejects more. */
    public record Ceiling(Input most, String clause) {}

    private final NominationTimetable timetable;
    private final List<Ceiling> ceilings;
    private final List<Decision> decisions = new ArrayList<>();
    private @Nullable Submission standing;

    NominationApprover(NominationTimetable timetable, List<Ceiling> ceilings, List<Submission> submissions) {
        this.timetable = timetable;
        this.ceilings = ceilings;

        // The sort is stable: of two sent at the same moment, the one listed later is the last.
        List<Submission> byTime = submissions.stream()
                .sorted(Comparator.comparing(Submission::sent))
                .toList();
        Map<ZonedDateTime, Submission> lastOfRound = new HashMap<>();
        byTime.forEach(each -> timetable.roundOf(each.sent()).ifPresent(round -> lastOfRound.put(round, each)));
        for (Submission submission : byTime) {
            decisions.add(timetable
                    .roundOf(submission.sent())
                    .map(round -> consider(submission, requireNonNull(lastOfRound.get(round)), round))
                    .orElseGet(() -> closed(submission)));
        }
        decisions.sort(Comparator.comparingInt(decision -> decision.submission().row()));
    }

    /** A decision for each submission, in the order of the user's list. */
    public List<Decision> decisions() {
        return List.copyOf(decisions);
    }

    public NominationTimetable deadlines() {
        return timetable;
    }

    public List<Ceiling> ceilings() {
        return ceilings;
    }

    /** The last approved submission. If there is none, the nomination is zero for every hour (3.2.5–6). */
    public Optional<Submission> standing() {
        return Optional.ofNullable(standing);
    }

    private Decision consider(Submission submission, Submission lastOfRound, ZonedDateTime round) {
        boolean nomination = timetable.isNomination(submission.sent());
        if (submission.row() != lastOfRound.row()) {
            String key = nomination ? "network.nomination.laterNomination" : "network.nomination.laterRenomination";
            Message reason = Message.of(key, lastOfRound.row(), lastOfRound.sent());
            return new Decision(
                    submission, NominationStatus.SUPERSEDED, nomination ? "3.2.2" : "3.3.3", List.of(reason));
        }

        Optional<Decision> rejection =
                faultInProfile(submission).or(() -> nomination ? Optional.empty() : tooLate(submission));
        if (rejection.isPresent()) {
            return rejection.get();
        }
        Decision approval = nomination ? approveNomination(submission) : approveRenomination(submission, round);
        standing = submission;
        return approval;
    }

    private Decision approveNomination(Submission submission) {
        List<Message> reasons = List.of(
                Message.of("network.nomination.inTime", timetable.nominationsClose()),
                Message.of("network.nomination.answerBy", timetable.nominationsAnswered()));
        return new Decision(submission, NominationStatus.APPROVED, "3.2.1", reasons);
    }

    private Decision approveRenomination(Submission submission, ZonedDateTime round) {
        List<Message> reasons = new ArrayList<>();
        reasons.add(firstChange(submission)
                .map(hour -> Message.of("network.nomination.changesFrom", hour, timetable.leadHours()))
                .orElseGet(() -> Message.of("network.nomination.noChange")));
        reasons.add(Message.of("network.nomination.answerBy", round.plusHours(timetable.answerHours())));
        if (submission.sent().isAfter(timetable.phoneAfter())) {
            reasons.add(Message.of(
                    "network.nomination.phone", timetable.phoneAfter().toLocalTime()));
        }
        return new Decision(submission, NominationStatus.APPROVED, "3.3.1", reasons);
    }

    private Optional<Decision> faultInProfile(Submission submission) {
        List<Input> hours = submission.hours();
        long realHours = timetable.gasDay().hours();
        if (hours.size() != realHours) {
            return Optional.of(reject(
                    submission, "3.1.2, 3.1.6", Message.of("network.nomination.wrongLength", hours.size(), realHours)));
        }

        for (int i = 0; i < hours.size(); i++) {
            Input hour = hours.get(i);
            if (hour.value().signum() < 0 || !hour.value().fitsIn(0)) {
                Message reason =
                        Message.of("network.nomination.notNatural", i + 1, timetable.startOfHour(i), hour.quantity());
                return Optional.of(reject(submission, "3.1.3", reason));
            }
            for (Ceiling ceiling : ceilings) {
                if (hour.exceeds(ceiling.most())) {
                    Message reason = Message.of(
                            "network.nomination.tooMuch",
                            i + 1,
                            timetable.startOfHour(i),
                            hour.quantity(),
                            ceiling.most().meaning(),
                            ceiling.most().quantity());
                    return Optional.of(reject(submission, ceiling.clause(), reason));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Decision> tooLate(Submission submission) {
        return firstChange(submission)
                .filter(hour -> submission.sent().isAfter(hour.minusHours(timetable.leadHours())))
                .map(hour -> reject(
                        submission,
                        "3.3.1",
                        Message.of("network.nomination.tooLate", hour, hour.minusHours(timetable.leadHours()))));
    }

    private Optional<ZonedDateTime> firstChange(Submission submission) {
        for (int i = 0; i < submission.hours().size(); i++) {
            Rational before =
                    standing == null ? Rational.ZERO : standing.hours().get(i).value();
            if (!before.equals(submission.hours().get(i).value())) {
                return Optional.of(timetable.startOfHour(i));
            }
        }
        return Optional.empty();
    }

    private Decision closed(Submission submission) {
        Message reason = Message.of(
                "network.nomination.closed",
                timetable.nominationsClose(),
                timetable.eveningOpens().toLocalTime(),
                timetable.eveningCloses().toLocalTime());
        return reject(submission, "3.2.1, 3.3.1", reason);
    }

    private Decision reject(Submission submission, String clause, Message reason) {
        return new Decision(submission, NominationStatus.REJECTED, clause, List.of(reason, whatStands()));
    }

    Message whatStands() {
        return standing == null
                ? Message.of("network.nomination.zerosStand")
                : Message.of("network.nomination.stands", standing.row());
    }
}
