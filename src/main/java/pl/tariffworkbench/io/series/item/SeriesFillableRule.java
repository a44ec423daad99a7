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

    /** Every rule that a series can fill, ordered by the shape of its mapping, so that the commonest come first. */
    public static List<SeriesFillableRule> all(RuleRegistry rules) {
        return rules.rules().stream()
                .flatMap(rule -> of(rule).stream())
                .sorted(Comparator.comparing(target -> target.input().shape()))
                .toList();
    }

    public static Optional<SeriesFillableRule> of(Rule rule) {
        return rule.seriesInput().map(input -> new SeriesFillableRule(rule, input));
    }

    /** The numeric field that the series' value column usually fills. */
    public Field<?> main() {
        return input.main();
    }

    /** The numeric fields that can each be filled from a column. Most rules have only the main one. */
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

    /** The rule's example without its dates and readings, so that none of those can be mistaken for the file's. */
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

    /** The unit of one of the numeric fields, which may depend on the item's other inputs. */
    public static Unit unitOf(Field<?> number, Item item, TariffVersion version) {
        FieldKind<?> kind = number.kind() instanceof ListFieldKind<?> list ? list.element() : number.kind();
        return FieldValueTextConverter.unitOf((NumberFieldKind) kind, Inputs.of(item.inputs(), version));
    }

    /** The coarsest resolution that can fill the rule. A daily or monthly series of hourly rates will do for a peak. */
    SeriesResolution longestStep(SeriesUnit unit) {
        return switch (input.shape()) {
            case MONTHLY_QUANTITIES -> SeriesResolution.PERIOD;
            case DAYS -> SeriesResolution.DAY;
            case PEAK, MONTHLY_PEAKS -> unit.isRate() ? SeriesResolution.PERIOD : SeriesResolution.HOUR;
            case MONTHS, USES, NOMINATION -> SeriesResolution.HOUR;
        };
    }
}
