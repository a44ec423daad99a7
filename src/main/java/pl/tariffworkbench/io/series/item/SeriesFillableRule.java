package pl.tariffworkbench.io.series.item;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleRegistry;
import pl.tariffworkbench.domain.rule.VersionForForms;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.series.time.SeriesResolution;
import pl.tariffworkbench.text.parse.FieldValueTextConverter;

/** A rule whose items a meter series can fill, with the mapping of readings to its fields. */
public record SeriesFillableRule(Rule rule, MeterSeriesFieldMapping input) {

    /** The likeliest first. */
    public static List<SeriesFillableRule> all(RuleRegistry rules) {
        return rules.rules().stream()
                .flatMap(rule -> of(rule).stream())
                .sorted(Comparator.comparing(target -> target.input().shape()))
                .toList();
    }

    public static Optional<SeriesFillableRule> of(Rule rule) {
        return rule.seriesInput().map(input -> new SeriesFillableRule(rule, input));
    }

    /** The number that the series' own values usually are. */
    public Field<?> main() {
        return input.main();
    }

    /** The numbers that each take a column of the file. Most targets have only the main one. */
    public List<Field<?>> numbers() {
        if (input instanceof MeterSeriesFieldMapping.MonthRows months) {
            return List.of(months.main(), months.second());
        }
        if (input instanceof MeterSeriesFieldMapping.DayRows
                && input.field().kind() instanceof ListFieldKind<?> list
                && list.element() instanceof CompositeFieldKind row) {
            return row.fields().stream()
                    .filter(part -> part.kind() instanceof NumberFieldKind)
                    .toList();
        }
        return List.of(main());
    }

    /** The rule's example without its dates and readings, so that none of those can pass for the file's. */
    public Item newItem(Item example) {
        String[] filled = Stream.concat(Stream.of(input.field()), input.dates().stream())
                .map(Field::name)
                .toArray(String[]::new);
        return example.withInputs(example.inputs().without(filled));
    }

    /** The version that gives the units and the start of the gas day. */
    public TariffVersion versionFor(Item item, TariffLibrary library) {
        return VersionForForms.of(item.versionRequest(), rule, item.inputs(), library)
                .orElseThrow();
    }

    public static GasCalendar calendarOf(TariffVersion version) throws FileProblem {
        try {
            return Figures.of(version).calendar();
        } catch (RefusalException unusable) {
            throw new FileProblem(unusable.refusal().message(), unusable);
        }
    }

    /** The unit in which an item takes one of the numbers. */
    public static Unit unitOf(Field<?> number, Item item, TariffVersion version) {
        FieldKind<?> kind = number.kind() instanceof ListFieldKind<?> list ? list.element() : number.kind();
        return FieldValueTextConverter.unitOf((NumberFieldKind) kind, Inputs.of(item.inputs(), version, notice -> {}));
    }

    /** The longest time that a row may cover. A daily or monthly series of hourly rates will do for a peak. */
    SeriesResolution longestStep(SeriesUnit unit) {
        return switch (input.shape()) {
            case MONTHLY_QUANTITIES -> SeriesResolution.PERIOD;
            case DAYS -> SeriesResolution.DAY;
            case PEAK, MONTHLY_PEAKS -> unit.isRate() ? SeriesResolution.PERIOD : SeriesResolution.HOUR;
            case MONTHS, USES, NOMINATION -> SeriesResolution.HOUR;
        };
    }
}
