package pl.tariffworkbench.domain.rule;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.tariff.OperatorVersions;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;

/** Which version and factor apply on each of an item's days. An item with no dates has a version but no periods. */
public record RateSchedule(Figures first, List<RatePeriod> periods) {

    // The keys of the notices that an offer treats apart from the others.
    public static final String OUTSIDE_VALIDITY_KEY = "core.validity.outside";
    public static final String UNKNOWN_VALIDITY_KEY = "core.validity.notKnown";
    public static final String ASSUMED_FACTOR_KEY = "core.change.assumed";

    /** The periods of an item that its rule has accepted. */
    public static List<RatePeriod> periodsOf(Rule rule, VersionRequest request, Inputs inputs, TariffLibrary library) {
        return plan(rule, inputs, new VersionChoice(rule, request, inputs.values(), library), notice -> {})
                .periods();
    }

    /**
     * Splits the item's days into periods at each change of rates, and reports where a version is used outside its
     * validity. If the item names no version, the versions in force apply until a change names one.
     */
    static RateSchedule plan(Rule rule, Inputs inputs, VersionChoice versions, Consumer<Notice> notices) {
        TariffVersion initial = inputs.tariff().version();
        Optional<DayRange> dates = rule.days(inputs);
        if (dates.isEmpty()) {
            return new RateSchedule(new Figures(initial, notices), List.of());
        }
        DayRange days = dates.get();
        NavigableMap<LocalDate, Inputs> changes = byDay(rule.changes(inputs), days, notices);

        NavigableMap<LocalDate, TariffVersion> switches = new TreeMap<>();
        changes.forEach(
                (day, change) -> versionNamedIn(change, versions).ifPresent(version -> switches.put(day, version)));
        OperatorVersions byDate = versions.byDate();
        if (byDate == null) {
            switches.put(LocalDate.MIN, initial);
        }

        NavigableSet<LocalDate> starts = new TreeSet<>(changes.keySet());
        starts.add(days.from());
        if (byDate != null) {
            byDate.turningDays().filter(day -> switches.floorKey(day) == null).forEach(starts::add);
        }
        starts.removeIf(day -> !days.contains(day));

        List<RatePeriod> periods = new ArrayList<>();
        for (LocalDate start : starts) {
            LocalDate next = starts.higher(start);
            DayRange part = new DayRange(start, next == null ? days.to() : next.minusDays(1));
            Optional<TariffVersion> asked = latest(switches, start);
            TariffVersion version = asked.orElseGet(() -> versions.inForce(start));
            Optional<Inputs> change = latest(changes, start);
            Optional<Input> factor = change.flatMap(row -> row.find(RateChangeFields.FACTOR));

            append(
                    periods,
                    new RatePeriod(part, new Figures(version, notices), factor.orElse(null), change.orElse(null)));
            validityNotice(version, part, asked.isPresent()).ifPresent(notices);
            if (asked.isPresent()
                    && (version.validity().to() == null || !version.validity().covers(part))) {
                versions.othersInForce(version, part).forEach(other -> notices.accept(otherInForce(other, version)));
            }
            if (byDate != null && asked.isEmpty()) {
                byDate.beginningWith(version, start).forEach(other -> notices.accept(sameFirstDay(version, other)));
            }
            factor.map(given -> assumption(ASSUMED_FACTOR_KEY, requireNonNull(changes.floorKey(start)), given.number()))
                    .map(Notice::leftOutOfSummary)
                    .ifPresent(notices);
        }
        return new RateSchedule(periods.get(0).tariff(), periods);
    }

    List<RatePeriod> within(DayRange days) {
        List<RatePeriod> parts = new ArrayList<>();
        for (RatePeriod period : periods) {
            period.days().overlap(days).map(period::limitedTo).ifPresent(parts::add);
        }
        return parts;
    }

    /** The version that applies on a day; the first version if the day is not one of the item's. */
    Figures tariffOn(LocalDate day) {
        for (RatePeriod period : periods) {
            if (period.days().contains(day)) {
                return period.tariff();
            }
        }
        return first;
    }

    List<TariffVersion> versions() {
        Map<String, TariffVersion> byId = new LinkedHashMap<>();
        byId.put(first.version().id(), first.version());
        periods.forEach(period ->
                byId.putIfAbsent(period.tariff().version().id(), period.tariff().version()));
        return List.copyOf(byId.values());
    }

    private static NavigableMap<LocalDate, Inputs> byDay(
            List<Inputs> changes, DayRange days, Consumer<Notice> notices) {
        NavigableMap<LocalDate, Inputs> byDay = new TreeMap<>();
        for (Inputs change : changes) {
            LocalDate day = change.get(RateChangeFields.FROM);
            if (byDay.put(day, change) != null) {
                throw change.refusal(RateChangeFields.FROM, "", "core.change.sameDay", day);
            }

            if (day.isAfter(days.to())) {
                notices.accept(Notice.information("", Message.of("core.change.tooLate", day)));
            }
        }
        return byDay;
    }

    private static <T> Optional<T> latest(NavigableMap<LocalDate, T> byDay, LocalDate day) {
        return Optional.ofNullable(byDay.floorEntry(day)).map(Map.Entry::getValue);
    }

    private static Optional<TariffVersion> versionNamedIn(Inputs change, VersionChoice versions) {
        return change.find(RateChangeFields.TARIFF)
                .map(id -> versions.named(
                        id, change.placeOf(RateChangeFields.TARIFF).path()));
    }

    /**
     * Adds a period, merged with the previous one if their rates are the same, so that an unused version's dates split
     * no line.
     */
    private static void append(List<RatePeriod> periods, RatePeriod next) {
        int last = periods.size() - 1;
        if (last >= 0 && next.hasSameRatesAs(periods.get(last))) {
            LocalDate from = periods.get(last).days().from();
            periods.set(last, next.limitedTo(new DayRange(from, next.days().to())));
        } else {
            periods.add(next);
        }
    }

    /** Warns that the item names one version while another is in force, so the operator would bill another amount. */
    private static Notice otherInForce(TariffVersion inForce, TariffVersion named) {
        return assumption(
                "version.otherInForce", inForce.name(), inForce.validity().describe(), named.name());
    }

    /** Warns that two versions begin on the same day. They are often copies with one name, so their ids are given. */
    private static Notice sameFirstDay(TariffVersion chosen, TariffVersion other) {
        return assumption("version.sameFirstDay", chosen.id(), other.id());
    }

    private static Notice assumption(String messageKey, Object... arguments) {
        return new Notice(Notice.Type.ASSUMPTION, "", Message.of(messageKey, arguments));
    }

    private static Optional<Notice> validityNotice(TariffVersion version, DayRange days, boolean named) {
        Validity validity = version.validity();
        Message message;
        if (validity.from() == null) {
            message = Message.of(UNKNOWN_VALIDITY_KEY, version.name());
        } else if (!validity.covers(days)) {
            message = Message.of(OUTSIDE_VALIDITY_KEY, version.name(), validity.describe());
        } else if (!named) {
            message = Message.of("core.validity.chosen", version.name(), validity.describe());
        } else {
            return Optional.empty();
        }
        return Optional.of(new Notice(Notice.Type.VALIDITY, "", message));
    }
}
