package pl.tariffworkbench.analysis.learn.picture;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import pl.tariffworkbench.analysis.learn.RevealableResults;
import pl.tariffworkbench.analysis.learn.WorkedExample;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.common.TimeLimit;
import pl.tariffworkbench.domain.network.NetworkCode;
import pl.tariffworkbench.domain.network.NominationProcessor;
import pl.tariffworkbench.domain.network.NominationRule;
import pl.tariffworkbench.domain.network.NominationTimetable;
import pl.tariffworkbench.domain.network.SupplierSwitchRule;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/** Periods and the events among them, on one axis of time. */
public record DeadlinesPicture(List<Span> spans, List<Event> events) implements Picture {
    /** The old and the new contract run on beyond the picture, by so many days. */
    private static final int MARGIN_DAYS = 6;

    /** Nominations have no opening hour, so this much is shown before they close. */
    private static final int MARGIN_HOURS = 7;

    /** Spans of one lane share a row. */
    public record Span(int lane, Phrase label, HourRange time, ColourRole tone) {}

    /**
     * A moment.
     *
     * @param given its time, where the story tells it
     * @param result what the engine says of it; a presenter may hide this
     */
    public record Event(
            Instant at,
            Phrase label,
            Optional<Phrase> result,
            Optional<Phrase> given,
            ColourRole tone,
            RevealableResults sources) {}

    static Optional<DeadlinesPicture> of(WorkedExample example) {
        if (example.rule() instanceof SupplierSwitchRule) {
            return Optional.of(ofSwitch(example));
        }
        return example.rule() instanceof NominationRule ? Optional.of(ofNominations(example)) : Optional.empty();
    }

    private static DeadlinesPicture ofSwitch(WorkedExample example) {
        NetworkCode code = new NetworkCode(example.tariff());
        GasCalendar calendar = example.tariff().calendar();
        LocalDate submitted = example.inputs().get(SupplierSwitchRule.SUBMITTED);
        LocalDate end = SupplierSwitchRule.endOfContract(example.inputs(), code);
        LocalDate start = SupplierSwitchRule.START.in(example.outcome()).orElseThrow();
        LocalDate readingBy =
                SupplierSwitchRule.READING_BY.in(example.outcome()).orElseThrow();
        LocalDate dataBy = SupplierSwitchRule.DATA_BY.in(example.outcome()).orElseThrow();
        TimeLimit waiting = code.switchWaitingTime();
        Instant ordered = calendar.startOf(submitted).toInstant();

        List<Event> events = List.of(
                new Event(
                        ordered,
                        Message.of("picture.switch.order"),
                        Optional.empty(),
                        inWords(submitted),
                        ColourRole.SECOND,
                        RevealableResults.NONE),
                lastDay(
                        "picture.switch.end",
                        end,
                        calendar,
                        RevealableResults.ofFinding(example.item(), SupplierSwitchRule.OLD_CONTRACT_END)),
                new Event(
                        calendar.startOf(start).toInstant(),
                        Message.of("picture.switch.start"),
                        inWords(start),
                        Optional.empty(),
                        ColourRole.GOOD,
                        RevealableResults.union(example.sourcesOf(SupplierSwitchRule.START))),
                lastDay(
                        "picture.switch.reading",
                        readingBy,
                        calendar,
                        RevealableResults.union(example.sourcesOf(SupplierSwitchRule.READING_BY))),
                lastDay(
                        "picture.switch.data",
                        dataBy,
                        calendar,
                        RevealableResults.union(example.sourcesOf(SupplierSwitchRule.DATA_BY))));

        DayRange oldContract =
                new DayRange(Collections.min(List.of(submitted, end)).minusDays(MARGIN_DAYS), end);
        DayRange newContract = new DayRange(start, dataBy.plusDays(MARGIN_DAYS));
        HourRange wait =
                new HourRange(ordered, calendar.startOf(waiting.from(submitted)).toInstant());
        return new DeadlinesPicture(
                List.of(
                        new Span(
                                0,
                                Message.of("picture.switch.oldSupplier"),
                                calendar.timeOf(oldContract),
                                ColourRole.MAIN),
                        new Span(
                                0,
                                Message.of("picture.switch.newSupplier"),
                                calendar.timeOf(newContract),
                                ColourRole.GOOD),
                        new Span(
                                1,
                                Message.of(
                                        "picture.switch.waiting", waiting.days().quantity()),
                                wait,
                                ColourRole.SECOND)),
                events);
    }

    /** The last day of something is marked at its end. */
    private static Event lastDay(String labelKey, LocalDate day, GasCalendar calendar, RevealableResults sources) {
        return new Event(
                calendar.startOf(day.plusDays(1)).toInstant(),
                Message.of(labelKey),
                inWords(day),
                Optional.empty(),
                ColourRole.QUIET,
                sources);
    }

    private static Optional<Phrase> inWords(Temporal time) {
        return Optional.of(Message.of("core.itself", time));
    }

    private static DeadlinesPicture ofNominations(WorkedExample example) {
        LocalDate day = example.inputs().get(NominationRule.DAY);
        NominationProcessor processor = NominationRule.process(example.inputs(), new NetworkCode(example.tariff()));
        NominationTimetable deadlines = processor.deadlines();
        HourRange gasDay = deadlines.gasDay();
        ZonedDateTime closes = deadlines.nominationsClose();
        ZonedDateTime opens = deadlines.eveningOpens();
        ZonedDateTime shuts = deadlines.eveningCloses();

        List<RevealableResults> sources = example.sourcesOf(NominationRule.STATUSES);
        List<Event> events = new ArrayList<>();
        for (NominationProcessor.Decision decision : processor.decisions()) {
            ZonedDateTime sent = decision.submission().sent();
            events.add(new Event(
                    sent.toInstant(),
                    Message.of(
                            "picture.nomination.submission",
                            decision.submission().row()),
                    Optional.of(decision.status().label()),
                    inWords(sent),
                    ColourRole.of(decision.status()),
                    sources.get(events.size())));
        }

        Instant first = events.stream()
                .map(Event::at)
                .reduce(closes.minusHours(MARGIN_HOURS).toInstant(), BinaryOperator.minBy(Comparator.naturalOrder()));
        return new DeadlinesPicture(
                List.of(
                        new Span(
                                0,
                                Message.of("picture.nomination.eve"),
                                new HourRange(first, gasDay.start()),
                                ColourRole.QUIET),
                        new Span(0, Message.of("picture.nomination.gasDay", day), gasDay, ColourRole.GOOD),
                        new Span(
                                1,
                                Message.of("picture.nomination.until", closes.toLocalTime()),
                                new HourRange(first, closes.toInstant()),
                                ColourRole.MAIN),
                        new Span(
                                1,
                                Message.of("picture.nomination.evening", opens.toLocalTime(), shuts.toLocalTime()),
                                new HourRange(opens.toInstant(), shuts.toInstant()),
                                ColourRole.SECOND),
                        new Span(
                                1,
                                Message.of(
                                        "picture.nomination.onTheDay", Quantity.of(deadlines.leadHours(), Unit.HOUR)),
                                gasDay,
                                ColourRole.SECOND)),
                events);
    }
}
