package pl.tariffworkbench.analysis.whatif;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.RateChangeFields;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/**
 * Prices an item under figure overrides. Those in force on its first day are applied to every version of its family.
 * Those that begin later become rows of its {@code changes}, each naming an overridden copy of the version that would
 * have applied, so the rule splits the fees as it does for any change of rates.
 */
final class ItemPricingWithOverrides {
    private static final String FROM = RateChangeFields.FROM.name();
    private static final String TARIFF = RateChangeFields.TARIFF.name();
    private static final String FACTOR = RateChangeFields.FACTOR.name();

    private final ItemWithVersion resolved;
    private final List<FigureOverride> overrides;
    private final Calculator calculator;
    private final TariffLibrary library;

    ItemPricingWithOverrides(ItemWithVersion resolved, List<FigureOverride> overrides, Calculator calculator) {
        this.resolved = resolved;
        this.overrides = overrides;
        this.calculator = calculator;
        this.library = calculator.library();
    }

    Outcome settle() {
        Optional<DayRange> days = resolved.days();
        List<FigureOverride> fromStart = inForceOn(days.map(DayRange::from).orElse(LocalDate.MIN));
        List<FigureOverride> later =
                Lists.without(inForceOn(days.map(DayRange::to).orElse(LocalDate.MAX)), fromStart::contains);

        TariffLibrary overlaid = library;
        for (TariffVersion version : library.of(resolved.version().family())) {
            overlaid = overlaid.with(FigureOverrideApplier.over(version, fromStart));
        }
        for (TariffVersion version : resolved.includedVersions()) {
            overlaid = overlaid.with(FigureOverrideApplier.over(version, fromStart));
            // The item's changes do not reach an included bill, so an override that begins later would do nothing.
            if (later.stream().anyMatch(override -> FigureOverrideApplier.reaches(override, version))) {
                return Outcome.Refused.ofVersion(Message.of("formula.refusal.laterOverride", version.name()));
            }
        }
        if (later.isEmpty()) {
            return withNotices(settle(resolved.item(), overlaid));
        }
        Optional<List<Inputs>> changes =
                RefusalException.attempt(() -> resolved.rule().changes(resolved.inputs()));
        boolean takesStages = days.isPresent() && changes.isPresent() && resolved.takesChanges();
        if (!takesStages || resolved.item().tariff() == null) {
            // Report the item's own errors first. A new row would hide one of them: a day with no version.
            Outcome plain = settle(resolved.item(), overlaid);
            if (plain instanceof Outcome.Refused) {
                return plain;
            }
        }
        if (!takesStages) {
            return Outcome.Refused.ofVersion(
                    Message.of("study.override.noDates", resolved.rule().title()));
        }
        return withNotices(settleInStages(days.get(), changes.get(), fromStart, overlaid));
    }

    private Outcome settleInStages(
            DayRange days, List<Inputs> changes, List<FigureOverride> fromStart, TariffLibrary initial) {
        Item item = resolved.item();
        List<Value.Entries> rows = new ArrayList<>(item.inputs().rows(ItemWithVersion.CHANGES));
        NavigableMap<LocalDate, Integer> ownRows = new TreeMap<>();
        for (int row = 0; row < changes.size(); row++) {
            ownRows.put(changes.get(row).get(RateChangeFields.FROM), row);
        }

        TariffLibrary staged = initial;
        String previousId = "";
        for (LocalDate day : changeDays(days, ownRows.keySet())) {
            List<FigureOverride> inForce = inForceOn(day);
            List<Inputs> soFar = ownRows.headMap(day, true).descendingMap().values().stream()
                    .map(changes::get)
                    .toList();
            Optional<TariffVersion> version = versionOn(day, soFar);
            if (inForce.size() == fromStart.size() || version.isEmpty()) {
                continue;
            }
            TariffVersion stage = stage(version.get(), inForce);
            staged = staged.withOwn(stage);

            Integer own = ownRows.get(day);
            if (own != null) {
                rows.set(own, rows.get(own).with(TARIFF, Value.of(stage.id())));
            } else if (!stage.id().equals(previousId)) {
                rows.add(newRow(day, stage, soFar));
            }
            previousId = stage.id();
        }
        return settle(item.withInputs(item.inputs().with(ItemWithVersion.CHANGES, Value.of(rows))), staged);
    }

    /** The days after the first on which an override begins, or the underlying version may change. */
    private List<LocalDate> changeDays(DayRange days, Set<LocalDate> ownChanges) {
        NavigableSet<LocalDate> changeDays = new TreeSet<>(ownChanges);
        overrides.forEach(override -> Optional.ofNullable(override.from()).ifPresent(changeDays::add));
        for (TariffVersion version : library.of(resolved.version().family())) {
            Optional.ofNullable(version.validity().from()).ifPresent(changeDays::add);
            Optional.ofNullable(version.validity().to()).ifPresent(last -> changeDays.add(last.plusDays(1)));
        }
        return List.copyOf(changeDays.subSet(days.from(), false, days.to(), true));
    }

    /** The changes are listed latest first. Empty for an unusable version, which the rule itself will refuse. */
    private Optional<TariffVersion> versionOn(LocalDate day, List<Inputs> changes) {
        Family family = resolved.version().family();
        return changes.stream()
                .flatMap(change -> change.find(RateChangeFields.TARIFF).stream())
                .findFirst()
                .or(() -> Optional.ofNullable(resolved.item().tariff()))
                .map(library::find)
                .orElseGet(() -> library.inForce(family, resolved.item().operator(), day))
                .filter(version -> version.family() == family);
    }

    /** An overridden copy of a version. Overrides begin but never end, so their count is enough for its id. */
    private static TariffVersion stage(TariffVersion version, List<FigureOverride> inForce) {
        return FigureOverrideApplier.over(version, inForce)
                .withId(version.id() + " +" + inForce.size())
                .withParent(version.id());
    }

    /** A row of changes ends any earlier indexation, so the new row repeats its factor. */
    private static Value.Entries newRow(LocalDate day, TariffVersion stage, List<Inputs> earlier) {
        Value.Entries row = Value.Entries.EMPTY.with(FROM, Value.of(day)).with(TARIFF, Value.of(stage.id()));
        return earlier.stream()
                .findFirst()
                .flatMap(latest -> latest.find(RateChangeFields.FACTOR))
                .map(factor -> row.with(FACTOR, Value.of(factor.number())))
                .orElse(row);
    }

    private List<FigureOverride> inForceOn(LocalDate day) {
        return overrides.stream()
                .filter(override -> override.from() == null || !override.from().isAfter(day))
                .toList();
    }

    private Outcome settle(Item item, TariffLibrary versions) {
        return calculator.withLibrary(versions).settle(item).outcome();
    }

    private Outcome withNotices(Outcome outcome) {
        if (!(outcome instanceof Outcome.Settled settled)) {
            return outcome;
        }
        List<Notice> notices = new ArrayList<>();
        overrides.forEach(override -> notices.add(noticeOf(override, settled.versions())));
        notices.addAll(settled.notices());
        return new Outcome.Settled(settled.lines(), settled.findings(), settled.results(), notices, settled.versions());
    }

    private Notice noticeOf(FigureOverride override, List<TariffVersion> used) {
        Message described = resolved.overridableFigures().describe(override);
        LocalDate from = override.from();
        if (from != null
                && resolved.days().filter(days -> from.isAfter(days.to())).isPresent()) {
            return Notice.information("", Message.of("study.override.tooLate", described));
        }
        if (used.stream().noneMatch(version -> FigureOverrideApplier.reaches(override, version))) {
            return Notice.information("", Message.of("study.override.noFigure", described));
        }
        return new Notice(Notice.Type.ASSUMPTION, "", Message.of("study.override.supposed", described));
    }
}
