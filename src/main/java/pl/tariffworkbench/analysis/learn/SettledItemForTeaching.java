package pl.tariffworkbench.analysis.learn;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.distribution.DistributionTariff;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.RatePeriod;
import pl.tariffworkbench.domain.rule.RateSchedule;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.storage.StorageBookingFields;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.transit.TransitBookingRule;
import pl.tariffworkbench.domain.transit.TransitTariff;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/** A settled item, with the look-ups that lesson steps, pictures and exercises make in it. */
public record SettledItemForTeaching(
        Item item, Phrase name, Rule rule, Outcome.Settled outcome, Inputs inputs, TariffLibrary library) {

    private static final Set<String> SEASONAL_TABLES = Set.copyOf(List.of(
            StorageTariff.COEFFICIENTS,
            DistributionTariff.COEFFICIENTS,
            TransitTariff.MONTH_COEFFICIENTS,
            TransitTariff.QUARTER_COEFFICIENTS));

    /** Empty if the item was refused. */
    public static Optional<SettledItemForTeaching> of(Settlement settlement, Phrase name, Calculator calculator) {
        if (!(settlement.outcome() instanceof Outcome.Settled settled)) {
            return Optional.empty();
        }
        Item item = settlement.item();
        Rule rule = calculator.rules().find(item.rule()).orElseThrow();
        Inputs inputs = Inputs.of(item.inputs(), settled.versions().get(0));
        return Optional.of(new SettledItemForTeaching(item, name, rule, settled, inputs, calculator.library()));
    }

    /** The item's days, split wherever the version or the indexation changes. */
    public List<RatePeriod> ratePeriods() {
        return RateSchedule.periodsOf(rule, item.versionRequest(), inputs, library);
    }

    /** The key of the finding that reports one value of a result. The rule must have given that value. */
    public LessonResultKeys keysOf(Finding.Subject subject) {
        return outcome.findings().stream()
                .filter(finding -> subject.equals(finding.subject()))
                .map(finding -> LessonResultKeys.of(item, finding))
                .findFirst()
                .orElseThrow();
    }

    /** The keys of all the findings that report a result. */
    public LessonResultKeys keysOf(Result<?> result) {
        return LessonResultKeys.union(result.findingsIn(outcome).stream()
                .map(finding -> LessonResultKeys.of(item, finding))
                .toList());
    }

    /** The rule must have given the result. */
    public <T> T valueOf(Result<T> result) {
        return result.in(outcome).orElseThrow();
    }

    /** The keys of all the lines, which the net amount depends on. */
    public LessonResultKeys keysOfNet() {
        return LessonResultKeys.of(item, outcome.lines());
    }

    public boolean isPriced() {
        return !outcome.lines().isEmpty();
    }

    public Figures tariff() {
        return inputs.tariff();
    }

    public Optional<DayRange> days() {
        return rule.days(inputs);
    }

    /** The start and end of the service, allowing for clock changes. */
    public Optional<HourRange> time() {
        return rule instanceof TransitBookingRule
                ? Optional.of(TransitBookingRule.timeServed(inputs))
                : days().map(tariff().calendar()::timeOf);
    }

    /** The working volume of a storage booking in packages. */
    public Optional<Quantity> packedVolume() {
        return packageSize()
                .map(size -> new Quantity(
                        size.times(inputs.get(StorageBookingFields.PACKAGES)).value(), size.unit()));
    }

    /** Empty unless the item is a storage booking in packages. */
    public Optional<Figure> packageSize() {
        boolean inPackages = rule instanceof StorageBookingRule && inputs.has(StorageBookingFields.PACKAGES);
        return inPackages ? packageSize(inputs) : Optional.empty();
    }

    static Optional<Figure> packageSize(Inputs booking) {
        StorageTariff storage = new StorageTariff(booking.tariff());
        StorageGroup group = storage.group(booking.get(StorageBookingFields.GROUP));
        return storage.packageContent(group, StorageFeeComponent.VOLUME);
    }

    /** The workings of the lines, then of the findings. */
    public List<Step> workings() {
        return Stream.concat(
                        outcome.lines().stream().map(Line::working),
                        outcome.findings().stream().flatMap(finding -> Stream.ofNullable(finding.working())))
                .toList();
    }

    /** Every symbol of every working, in the order of working, once each. */
    public Stream<Term.Symbolic> symbols() {
        return workings().stream()
                .flatMap(working -> TermTraversal.symbolsIn(working).stream())
                .distinct();
    }

    private <T extends Term.Symbolic> Stream<T> symbols(Class<T> type) {
        return symbols().filter(type::isInstance).map(type::cast);
    }

    public Optional<Term.Symbolic> symbol(String symbol) {
        return symbols().filter(term -> term.symbol().equals(symbol)).findFirst();
    }

    /** The counts of hours, or of days, in the workings. */
    public List<CalendarOrCountFact> countsOf(Unit unit) {
        return symbols(CalendarOrCountFact.class)
                .filter(fact -> fact.unit() == unit)
                .toList();
    }

    public List<Figure> figures() {
        return symbols(Figure.class).toList();
    }

    public List<Figure> seasonalCoefficients() {
        return figures().stream()
                .filter(figure -> SEASONAL_TABLES.contains(figure.address().table()))
                .toList();
    }
}
