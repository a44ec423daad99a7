package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.ListFieldKind.table;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;
import static pl.tariffworkbench.domain.input.NumberFieldKind.signed;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.DateTimeFieldKind;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.network.NominationApprover.Ceiling;
import pl.tariffworkbench.domain.network.NominationApprover.Decision;
import pl.tariffworkbench.domain.network.NominationApprover.Submission;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A large customer tells the operator, the day before, what it will take in each hour, and may change that later, some
 * hours ahead (3.1–3.3). A profile that is sent outside the allowed times, has the wrong number of hours or exceeds the
 * capacity is rejected, and the one before it stands. {@link NominationApprover} makes the decisions.
 *
 * <pre>
 * NZ = Σ the hours of the profile that stands
 * </pre>
 */
public final class NominationRule extends BuiltInRule {

    public static final String ID = "network.nomination";

    public static final Field<LocalDate> DAY = required("network.nomination.day", new DayFieldKind());
    public static final Field<Input> CAPACITY = required("network.field.capacity", nonNegative("M", Unit.M3_PER_HOUR));
    public static final Field<Input> LIMIT = optional("network.nomination.limit", nonNegative("Mo", Unit.M3_PER_HOUR))
            .rare();
    public static final Field<ZonedDateTime> AT = required("network.nomination.at", DateTimeFieldKind.anyTime());

    /** Accepts any numbers, since a faulty profile is a rejected submission and not a refused item. */
    public static final Field<List<Input>> HOURS =
            required("network.nomination.hours", ListFieldKind.of(signed("h", Unit.M3)));

    public static final Field<List<Inputs>> SUBMISSIONS = optional("network.nomination.submissions", table(AT, HOURS));

    /** The status of each submission, in their order. A finding sums them up, and one for each follows. */
    public static final Result<List<NominationStatus>> STATUSES =
            Result.constant("statuses", NominationStatus.class).list();

    /** The day's quantity that stands in the end, in m³. */
    public static final Result<BigDecimal> TOTAL = Result.number("total");

    /** Whether a point of this capacity must nominate at all. */
    public static final Result<Boolean> REQUIRED = Result.flag("required");

    public NominationRule() {
        super(new RuleDescription(ID, Family.NETWORK)
                .fields(DAY, CAPACITY, LIMIT, SUBMISSIONS)
                .results(STATUSES, TOTAL, REQUIRED)
                .day(DAY)
                .seriesInput(new MeterSeriesFieldMapping.Nomination(SUBMISSIONS, DAY, AT, HOURS)));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        NetworkCode code = new NetworkCode(outcome.tariff());
        NominationApprover processor = process(inputs, code);
        List<Decision> decisions = processor.decisions();
        Step total = Term.sum(processor.standing().map(Submission::hours).orElse(List.of()))
                .named("NZ", Unit.M3, "network.nomination.total");

        Message standing = Message.of("network.nomination.summary.total", processor.whatStands(), total.quantity());
        outcome.add(summary(decisions, standing).reporting(STATUSES.whole()));
        CapacityReachesDutyFinding.reportReached(
                REQUIRED,
                Message.of("network.nomination.required"),
                inputs.get(CAPACITY),
                code.nominationCapacity(),
                outcome);
        decisions.forEach(decision -> outcome.add(finding(decision).reporting(statusOf(decision.submission()))));
        STATUSES.set(outcome, decisions.stream().map(Decision::status).toList());

        String clause = processor.standing().isPresent() ? "3.1.5" : "3.2.5–6";
        TOTAL.set(outcome, total.value().round(0), Finding.computed(clause, total, processor.whatStands()));

        NominationTimetable timetable = processor.deadlines();
        if (!decisions.stream()
                .allMatch(
                        decision -> timetable.isNomination(decision.submission().sent()))) {
            outcome.noteReading("3.3.1, 3.3.2", "network.reading.renomination");
        }
    }

    public static NominationApprover process(Inputs inputs, NetworkCode code) {
        return new NominationApprover(code.nominationTimetable(inputs.get(DAY)), ceilings(inputs), submissions(inputs));
    }

    public static Finding.Subject statusOf(Submission submission) {
        return STATUSES.element(submission.row());
    }

    /** Whether any submission is rejected, and why the first such one is. */
    private static Finding summary(List<Decision> decisions, Message total) {
        Message label = Message.of("network.nomination.summary.label");
        List<Decision> rejected = decisions.stream()
                .filter(decision -> decision.status() == NominationStatus.REJECTED)
                .toList();
        if (rejected.isEmpty()) {
            Message answer = Message.of(
                    decisions.isEmpty()
                            ? "network.nomination.summary.noneSent"
                            : "network.nomination.summary.noneRejected");
            return Finding.summary(label, "3.2.1, 3.3.1", answer, total).passed(!decisions.isEmpty());
        }

        Decision first = rejected.get(0);
        Message answer = Message.of("network.nomination.summary.rejected", rejected.size(), decisions.size());
        Message why = Message.of(
                "network.nomination.summary.why",
                first.submission().row(),
                first.reasons().get(0));
        return Finding.summary(label, first.clause(), answer, why, total).passed(false);
    }

    private static List<Submission> submissions(Inputs inputs) {
        List<Submission> submissions = new ArrayList<>();
        for (Inputs row : inputs.all(SUBMISSIONS)) {
            submissions.add(new Submission(submissions.size() + 1, row.get(AT), row.get(HOURS)));
        }
        return submissions;
    }

    private static List<Ceiling> ceilings(Inputs inputs) {
        List<Ceiling> ceilings = new ArrayList<>();
        ceilings.add(new Ceiling(inputs.get(CAPACITY), "3.1.4"));
        inputs.find(LIMIT).ifPresent(limit -> ceilings.add(new Ceiling(limit, "3.2.4.3")));
        return ceilings;
    }

    /** A rejection carries its reason in the answer, as the operator must give it (3.2.5). */
    private static Finding finding(Decision decision) {
        Submission submission = decision.submission();
        Message label = Message.of("network.nomination.submission", submission.row(), submission.sent());
        Message status = decision.status().label();
        List<Message> reasons = decision.reasons();
        if (decision.status() == NominationStatus.REJECTED) {
            Message answer = Message.of("network.nomination.because", status, reasons.get(0));
            return Finding.stated(label, decision.clause(), answer, reasons.subList(1, reasons.size()))
                    .passed(false);
        }
        return Finding.stated(label, decision.clause(), status, reasons);
    }
}
