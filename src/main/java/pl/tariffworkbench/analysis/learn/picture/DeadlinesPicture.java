package pl.tariffworkbench.analysis.learn.picture;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.common.TimeLimit;
import pl.tariffworkbench.domain.network.NetworkCode;
import pl.tariffworkbench.domain.network.NominationApprover;
import pl.tariffworkbench.domain.network.NominationRule;
import pl.tariffworkbench.domain.network.NominationTimetable;
import pl.tariffworkbench.domain.network.SupplierSwitchRule;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Periods and the events among them, on one axis of time.
 *
 * @param lanes the periods, grouped by the row in which they are drawn
 */
public record DeadlinesPicture(List<List<Span>> lanes, List<Event> events) implements Picture {
    /** How many days of the old and the new contract are shown before and after the events. */
    private static final int MARGIN_DAYS = 6;

    /** How many hours are shown before nominations close, since they have no opening hour. */
    private static final int MARGIN_HOURS = 7;

    public record Span(Phrase label, HourRange time, ColourRole colour) {}

    /**
     * A point on the time axis.
     *
     * @param given its time, if that is an input
     * @param result the date or status that the rule gives for it; a presenter may hide this
     */
    public record Event(
            Instant at,
            Phrase label,
            Optional<Phrase> result,
            Optional<Phrase> given,
            ColourRole colour,
            LessonResultKeys keys) {}

    static Optional<DeadlinesPicture> of(SettledItemForTeaching example) {
        if (example.rule() instanceof SupplierSwitchRule) {
            return Optional.of(ofSwitch(example));
        }
        return example.rule() instanceof NominationRule ? Optional.of(ofNominations(example)) : Optional.empty();
    }

    private static DeadlinesPicture ofSwitch(SettledItemForTeaching example) {
        NetworkCode code = new NetworkCode(example.tariff());
        GasCalendar calendar = example.tariff().calendar();
        LocalDate submitted = example.inputs().get(SupplierSwitchRule.SUBMITTED);
        LocalDate end = SupplierSwitchRule.endOfContract(example.inputs(), code);
        LocalDate start = example.valueOf(SupplierSwitchRule.START);
        LocalDate readingBy = example.valueOf(SupplierSwitchRule.READING_BY);
        LocalDate dataBy = example.valueOf(SupplierSwitchRule.DATA_BY);
        TimeLimit waiting = code.switchWaitingTime();

        DayRange oldDays = new DayRange(Collections.min(List.of(submitted, end)).minusDays(MARGIN_DAYS), end);
        HourRange oldContract = calendar.timeOf(oldDays);
        HourRange newContract = calendar.timeOf(new DayRange(start, dataBy.plusDays(MARGIN_DAYS)));
        HourRange wait = between(calendar.startOf(submitted), calendar.startOf(waiting.from(submitted)));
        List<Span> contracts = List.of(
                new Span(Message.of("picture.switch.oldSupplier"), oldContract, ColourRole.MAIN),
                new Span(Message.of("picture.switch.newSupplier"), newContract, ColourRole.GOOD));
        Span waitingTime =
                new Span(Message.of("picture.switch.waiting", waiting.days().quantity()), wait, ColourRole.SECOND);

        LessonResultKeys endKeys = LessonResultKeys.of(example.item(), SupplierSwitchRule.OLD_CONTRACT_END);
        List<Event> events = List.of(
                new Event(
                        wait.start(),
                        Message.of("picture.switch.order"),
                        Optional.empty(),
                        inWords(submitted),
                        ColourRole.SECOND,
                        LessonResultKeys.NONE),
                lastDay("picture.switch.end", end, calendar, endKeys),
                new Event(
                        newContract.start(),
                        Message.of("picture.switch.start"),
                        inWords(start),
                        Optional.empty(),
                        ColourRole.GOOD,
                        example.keysOf(SupplierSwitchRule.START)),
                lastDay("picture.switch.reading", readingBy, calendar, example.keysOf(SupplierSwitchRule.READING_BY)),
                lastDay("picture.switch.data", dataBy, calendar, example.keysOf(SupplierSwitchRule.DATA_BY)));
        return new DeadlinesPicture(List.of(contracts, List.of(waitingTime)), events);
    }

    /** An event for a period's last day, placed at the end of that gas day. */
    private static Event lastDay(String labelKey, LocalDate day, GasCalendar calendar, LessonResultKeys keys) {
        Instant end = calendar.startOf(day.plusDays(1)).toInstant();
        return new Event(end, Message.of(labelKey), inWords(day), Optional.empty(), ColourRole.QUIET, keys);
    }

    private static DeadlinesPicture ofNominations(SettledItemForTeaching example) {
        NominationApprover processor = NominationRule.process(example.inputs(), new NetworkCode(example.tariff()));
        NominationTimetable deadlines = processor.deadlines();
        HourRange gasDay = deadlines.gasDay();
        ZonedDateTime closes = deadlines.nominationsClose();
        ZonedDateTime opens = deadlines.eveningOpens();
        ZonedDateTime shuts = deadlines.eveningCloses();

        List<Event> events = new ArrayList<>();
        ZonedDateTime first = closes.minusHours(MARGIN_HOURS);
        for (NominationApprover.Decision decision : processor.decisions()) {
            ZonedDateTime sent = decision.submission().sent();
            first = sent.isBefore(first) ? sent : first;
            events.add(new Event(
                    sent.toInstant(),
                    Message.of(
                            "picture.nomination.submission",
                            decision.submission().row()),
                    Optional.of(decision.status().label()),
                    inWords(sent),
                    ColourRole.of(decision.status()),
                    example.keysOf(NominationRule.statusOf(decision.submission()))));
        }

        HourRange eve = new HourRange(first.toInstant(), gasDay.start());
        LocalDate day = example.inputs().get(NominationRule.DAY);
        List<Span> days = List.of(
                new Span(Message.of("picture.nomination.eve"), eve, ColourRole.QUIET),
                new Span(Message.of("picture.nomination.gasDay", day), gasDay, ColourRole.GOOD));

        Message until = Message.of("picture.nomination.until", closes.toLocalTime());
        Message evening = Message.of("picture.nomination.evening", opens.toLocalTime(), shuts.toLocalTime());
        Message onTheDay = Message.of("picture.nomination.onTheDay", Quantity.of(deadlines.leadHours(), Unit.HOUR));
        List<Span> submissionTimes = List.of(
                new Span(until, between(first, closes), ColourRole.MAIN),
                new Span(evening, between(opens, shuts), ColourRole.SECOND),
                new Span(onTheDay, gasDay, ColourRole.SECOND));
        return new DeadlinesPicture(List.of(days, submissionTimes), events);
    }

    private static HourRange between(ZonedDateTime start, ZonedDateTime end) {
        return new HourRange(start.toInstant(), end.toInstant());
    }

    private static Optional<Phrase> inWords(Temporal time) {
        return Optional.of(Message.of("core.itself", time));
    }
}
