package pl.tariffworkbench.domain.network;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.DayKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListKind;
import pl.tariffworkbench.domain.input.MomentKind;
import pl.tariffworkbench.domain.input.NumberKind;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** Which of a gas day's nominations and renominations are approved, and what stands in the end (3.1 to 3.3). */
final class NominationRule implements NetworkRule {

    private static final Field<LocalDate> DAY = Field.required("network.nomination.day", new DayKind());
    private static final Field<Input> CAPACITY =
            Field.required("network.field.capacity", NumberKind.nonNegative("M", Unit.M3_PER_HOUR));
    private static final Field<Input> LIMIT =
            Field.optional("network.nomination.limit", NumberKind.nonNegative("Mo", Unit.M3_PER_HOUR));
    private static final Field<ZonedDateTime> AT = Field.required("network.nomination.at", MomentKind.anyTime());

    /** Any numbers are read: a faulty profile is for the operator to reject, and no fault of the item. */
    private static final Field<List<Input>> HOURS =
            Field.required("network.nomination.hours", ListKind.of(NumberKind.signed("h", Unit.M3)));

    private static final Field<List<Inputs>> SUBMISSIONS =
            Field.optional("network.nomination.submissions", ListKind.table(AT, HOURS));

    @Override
    public String id() {
        return "network.nomination";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(DAY, CAPACITY, LIMIT, SUBMISSIONS);
    }

    @Override
    public Optional<DayRange> days(Inputs inputs) {
        return Optional.of(DayRange.of(inputs.get(DAY)));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder sheet) {
        NetworkCode code = new NetworkCode(sheet.tariff());
        boolean required = Thresholds.reportReached(
                Message.of("network.nomination.required"), inputs.get(CAPACITY), code.nominationCapacity(), sheet);
        sheet.result("required", Value.of(required));

        NominationDeadlines clock = code.nominationClock(inputs.get(DAY));
        List<NominationProcessor.Submission> submissions = new ArrayList<>();
        for (Inputs row : inputs.all(SUBMISSIONS)) {
            submissions.add(new NominationProcessor.Submission(submissions.size() + 1, row.get(AT), row.get(HOURS)));
        }
        NominationProcessor desk = new NominationProcessor(clock, ceilings(inputs), submissions);
        desk.verdicts().forEach(verdict -> sheet.add(finding(verdict)));
        sheet.result(
                "statuses",
                Value.of(desk.verdicts().stream()
                        .map(verdict -> Value.of(verdict.status().code()))
                        .toList()));

        Step total = Term.sum(desk.standing()
                        .map(NominationProcessor.Submission::hours)
                        .orElse(List.of()))
                .named("NZ", Unit.M3, Message.of("network.nomination.total"));
        sheet.result("total", WholeShares.valueOf(total));
        sheet.add(Finding.computed(desk.standing().isPresent() ? "3.1.5" : "3.2.5–6", total, desk.whatStands()));

        if (submissions.stream().anyMatch(submission -> !clock.isNomination(submission.sent()))) {
            sheet.add(Notice.reading("3.3.1, 3.3.2", Message.of("network.reading.renomination")));
        }
    }

    private static List<NominationProcessor.Ceiling> ceilings(Inputs inputs) {
        List<NominationProcessor.Ceiling> ceilings = new ArrayList<>();
        ceilings.add(new NominationProcessor.Ceiling(inputs.get(CAPACITY), "3.1.4"));
        inputs.find(LIMIT).ifPresent(limit -> ceilings.add(new NominationProcessor.Ceiling(limit, "3.2.4.3")));
        return ceilings;
    }

    /** A rejection carries its reason in the answer, as the operator must give it (3.2.5). */
    private static Finding finding(NominationProcessor.Verdict verdict) {
        Message label = Message.of(
                "network.nomination.submission",
                verdict.submission().row(),
                verdict.submission().sent());
        Message status =
                Message.of("network.nomination.status." + verdict.status().code());
        List<Message> reasons = verdict.reasons();
        if (verdict.status() == NominationProcessor.Status.REJECTED) {
            Message answer = Message.of("network.nomination.because", status, reasons.get(0));
            return Finding.stated(label, verdict.clause(), answer, reasons.subList(1, reasons.size()));
        }
        return Finding.stated(label, verdict.clause(), status, reasons);
    }
}
