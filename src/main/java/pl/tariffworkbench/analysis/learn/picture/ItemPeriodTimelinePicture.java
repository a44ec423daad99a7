package pl.tariffworkbench.analysis.learn.picture;

import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.common.CurtailableRule;
import pl.tariffworkbench.domain.rule.RatePeriod;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A timeline of an item's gas days, with its rate changes, curtailments and clock changes.
 *
 * @param served the hours of the service, which may begin later than its first gas day
 * @param rates one span for each set of rates
 * @param countedHours the keys of the steps that count hours, by the number of hours
 */
public record ItemPeriodTimelinePicture(
        GasCalendar calendar,
        DayRange days,
        HourRange served,
        List<RateSpan> rates,
        List<Cut> cuts,
        Map<Long, LessonResultKeys> countedHours)
        implements Picture {

    /** Time under one set of rates. */
    public record RateSpan(HourRange time, Phrase label) {}

    /**
     * A curtailment.
     *
     * @param depth the share of the capacity that was lost, from 0 to 1
     */
    public record Cut(HourRange time, Rational depth, Phrase cause) {}

    static Optional<ItemPeriodTimelinePicture> of(SettledItemForTeaching example) {
        GasCalendar calendar = example.tariff().calendar();
        return example.days()
                .map(days -> new ItemPeriodTimelinePicture(
                        calendar,
                        days,
                        example.time().orElseThrow(),
                        rates(example),
                        cuts(example),
                        countedHours(example)));
    }

    /**
     * The keys of the step that counts these hours or, if none does, of all that count any. Empty if none count hours.
     */
    public LessonResultKeys keysOf(HourRange time) {
        return countedHours.getOrDefault(time.hours(), LessonResultKeys.union(countedHours.values()));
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

    /** Whether there is more to see than a plain run of days. */
    boolean isEventful() {
        return rates.size() > 1 || !cuts.isEmpty() || days.length() == 1;
    }

    private static Map<Long, LessonResultKeys> countedHours(SettledItemForTeaching example) {
        Map<Long, LessonResultKeys> byCount = new HashMap<>();
        // The hours that are charged come last, after any that a rate is divided by.
        example.countsOf(Unit.HOUR)
                .forEach(count -> byCount.put(count.number(), LessonResultKeys.of(example.item(), count)));
        return byCount;
    }

    private static List<RateSpan> rates(SettledItemForTeaching example) {
        GasCalendar calendar = example.tariff().calendar();
        return example.ratePeriods().stream()
                .map(period -> new RateSpan(calendar.timeOf(period.days()), labelOf(period)))
                .toList();
    }

    private static Phrase labelOf(RatePeriod period) {
        String version = period.tariff().version().name();
        Input factor = period.factor();
        return factor == null
                ? BilingualText.verbatim(version)
                : Message.of("picture.timeline.indexed", version, factor.number());
    }

    private static List<Cut> cuts(SettledItemForTeaching example) {
        if (!(example.rule() instanceof CurtailableRule rule)) {
            return List.of();
        }
        return rule.cuts(example.inputs()).stream()
                .map(cut -> new Cut(
                        cut.curtailment().time(),
                        cut.shareLost().value(),
                        cut.curtailment().cause().label()))
                .sorted(Comparator.comparing(cut -> cut.time().start()))
                .toList();
    }
}
