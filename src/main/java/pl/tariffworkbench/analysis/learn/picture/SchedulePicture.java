package pl.tariffworkbench.analysis.learn.picture;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import pl.tariffworkbench.analysis.learn.InputsByName;
import pl.tariffworkbench.analysis.learn.WorkedExample;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.network.NetworkCode;
import pl.tariffworkbench.domain.network.NominationDeadlines;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** Periods and the events among them, on one axis of time. */
public record SchedulePicture(List<Span> spans, List<Event> events) implements Picture {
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
    public record Event(Instant at, Phrase label, Optional<Phrase> result, Optional<Phrase> given, ColourRole tone) {}

    static Optional<SchedulePicture> of(WorkedExample example) {
        return switch (example.rule().id()) {
            case "network.switch" -> Optional.of(ofSwitch(example));
            case "network.nomination" -> Optional.of(ofNominations(example));
            default -> Optional.empty();
        };
    }

    private static SchedulePicture ofSwitch(WorkedExample example) {
        GasCalendar calendar = example.tariff().calendar();
        LocalDate submitted = example.given().day("submitted").orElseThrow();
        List<Finding> findings = example.outcome().findings();
        LocalDate end = dayOf(findings.get(0));
        LocalDate start = dayOf(findings.get(1));
        Figure waiting = new NetworkCode(example.tariff()).deadline("8.1.9.2").days();

        List<Event> events = new ArrayList<>();
        events.add(new Event(
                calendar.startOf(submitted).toInstant(),
                Message.of("picture.switch.order"),
                Optional.empty(),
                Optional.of(Message.of("core.itself", submitted)),
                ColourRole.SECOND));
        List<String> names = List.of("end", "start", "reading", "data");
        for (int i = 0; i < names.size(); i++) {
            Finding finding = findings.get(i);
            // The new supplier starts as its day begins; the other days are the last of something.
            LocalDate edge = i == 1 ? start : dayOf(finding).plusDays(1);
            events.add(new Event(
                    calendar.startOf(edge).toInstant(),
                    Message.of("picture.switch." + names.get(i)),
                    Optional.of(finding.answer()),
                    Optional.empty(),
                    i == 1 ? ColourRole.GOOD : ColourRole.QUIET));
        }

        LocalDate first = Collections.min(List.of(submitted, end)).minusDays(MARGIN_DAYS);
        LocalDate last = dayOf(findings.get(names.size() - 1)).plusDays(MARGIN_DAYS);
        HourRange wait = new HourRange(
                calendar.startOf(submitted).toInstant(),
                calendar.startOf(submitted.plusDays(waiting.count())).toInstant());
        return new SchedulePicture(
                List.of(
                        new Span(
                                0,
                                Message.of("picture.switch.oldSupplier"),
                                calendar.timeOf(new DayRange(first, end)),
                                ColourRole.MAIN),
                        new Span(
                                0,
                                Message.of("picture.switch.newSupplier"),
                                calendar.timeOf(new DayRange(start, last)),
                                ColourRole.GOOD),
                        new Span(1, Message.of("picture.switch.waiting", waiting.quantity()), wait, ColourRole.SECOND)),
                events);
    }

    private static LocalDate dayOf(Finding finding) {
        return (LocalDate) ((Message) finding.answer()).arguments().get(0);
    }

    private static SchedulePicture ofNominations(WorkedExample example) {
        LocalDate day = example.given().day("day").orElseThrow();
        NominationDeadlines clock = new NetworkCode(example.tariff()).nominationDeadlines(day);
        HourRange gasDay = clock.gasDay();
        ZonedDateTime closes = clock.nominationsClose();
        ZonedDateTime opens = clock.eveningOpens();
        ZonedDateTime shuts = clock.eveningCloses();

        List<Value> statuses =
                ((Value.Sequence) example.outcome().results().find("statuses").orElseThrow()).values();
        List<Event> events = new ArrayList<>();
        for (InputsByName row : example.given().rows("submissions")) {
            ZonedDateTime sent = row.moment("at").orElseThrow();
            String status = ((Value.Text) statuses.get(events.size())).text();
            events.add(new Event(
                    sent.toInstant(),
                    Message.of("picture.nomination.submission", events.size() + 1),
                    Optional.of(Message.of("network.nomination.status." + status)),
                    Optional.of(Message.of("core.itself", sent)),
                    switch (status) {
                        case "approved" -> ColourRole.GOOD;
                        case "rejected" -> ColourRole.BAD;
                        default -> ColourRole.QUIET;
                    }));
        }

        Instant first = events.stream()
                .map(Event::at)
                .reduce(closes.minusHours(MARGIN_HOURS).toInstant(), BinaryOperator.minBy(Comparator.naturalOrder()));
        return new SchedulePicture(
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
                                Message.of("picture.nomination.onTheDay", Quantity.of(clock.leadHours(), Unit.HOUR)),
                                gasDay,
                                ColourRole.SECOND)),
                events);
    }
}
