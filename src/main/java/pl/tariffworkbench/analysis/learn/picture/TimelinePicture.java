package pl.tariffworkbench.analysis.learn.picture;

import java.time.LocalDate;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.learn.InputsByName;
import pl.tariffworkbench.analysis.learn.WorkedExample;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.common.Curtailment;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.RateChanges;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;

/**
 * Gas days in real hours, with what happened in them.
 *
 * @param served from the start of the service, which may be later than that of its first gas day
 * @param rates one stretch for each set of rates
 */
public record TimelinePicture(
        GasCalendar calendar, DayRange days, HourRange served, List<Stretch> rates, List<Cut> cuts) implements Picture {

    /** Time under one set of rates. */
    public record Stretch(HourRange time, Phrase label) {}

    /**
     * A curtailment.
     *
     * @param depth the share of the capacity that was lost, from 0 to 1
     */
    public record Cut(HourRange time, Rational depth, Phrase cause) {}

    static Optional<TimelinePicture> of(WorkedExample example) {
        return example.days()
                .map(days -> new TimelinePicture(
                        example.tariff().calendar(),
                        days,
                        example.time().orElseThrow(),
                        rates(example, days),
                        cuts(example.given())));
    }

    /** The moments at which the clocks are put forward or back. */
    public List<ZoneOffsetTransition> clockChanges() {
        HourRange time = calendar.timeOf(days);
        ZoneRules rules = GasCalendar.POLAND.getRules();
        return Stream.iterate(
                        rules.nextTransition(time.start()),
                        change -> change.getInstant().isBefore(time.end()),
                        change -> rules.nextTransition(change.getInstant()))
                .toList();
    }

    boolean isEventful() {
        return rates.size() > 1 || !cuts.isEmpty() || days.length() == 1;
    }

    private static List<Stretch> rates(WorkedExample example, DayRange days) {
        NavigableMap<LocalDate, Inputs> changes = new TreeMap<>();
        example.rule().changes(example.given().inputs()).forEach(row -> changes.put(row.get(RateChanges.FROM), row));

        NavigableMap<LocalDate, Phrase> labels = new TreeMap<>();
        String version = example.tariff().version().name();
        labels.put(days.from(), LocalText.verbatim(version));
        for (Map.Entry<LocalDate, Inputs> change :
                changes.headMap(days.to(), true).entrySet()) {
            Inputs row = change.getValue();
            String name = row.find(RateChanges.TARIFF)
                    .flatMap(id -> nameOf(id, example))
                    .orElse(version);
            version = name;
            labels.put(
                    Collections.max(List.of(change.getKey(), days.from())),
                    row.find(RateChanges.FACTOR)
                            .<Phrase>map(factor -> Message.of("picture.timeline.indexed", name, factor.number()))
                            .orElse(LocalText.verbatim(name)));
        }

        List<Stretch> stretches = new ArrayList<>();
        labels.forEach((first, label) -> {
            LocalDate next = labels.higherKey(first);
            DayRange part = new DayRange(first, next == null ? days.to() : next.minusDays(1));
            stretches.add(new Stretch(example.tariff().calendar().timeOf(part), label));
        });
        return stretches;
    }

    private static Optional<String> nameOf(String id, WorkedExample example) {
        return new TariffLibrary(example.outcome().versions()).find(id).map(TariffVersion::name);
    }

    private static List<Cut> cuts(InputsByName given) {
        return given.rows("curtailments").stream()
                .map(row -> new Cut(
                        HourRange.of(
                                row.inputs().get(Curtailment.START),
                                row.inputs().get(Curtailment.HOURS).intValue()),
                        depth(row, given),
                        row.inputs().get(Curtailment.CAUSE).label()))
                .sorted(Comparator.comparing(cut -> cut.time().start()))
                .toList();
    }

    private static Rational depth(InputsByName row, InputsByName item) {
        return row.number("percent")
                .map(Term::percent)
                .or(() -> item.number("capacity")
                        .filter(Term::isPositive)
                        .flatMap(booked -> row.number("available")
                                .map(left -> booked.minus(left).dividedBy(booked))))
                .map(Term::value)
                .orElse(Rational.ZERO);
    }
}
