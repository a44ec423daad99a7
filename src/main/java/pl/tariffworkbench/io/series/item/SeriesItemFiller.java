package pl.tariffworkbench.io.series.item;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping;
import pl.tariffworkbench.domain.rule.VersionForForms;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.io.cells.UnreadableCellException;
import pl.tariffworkbench.io.series.GasPeriodSummary;
import pl.tariffworkbench.io.series.MeterColumnReadings;
import pl.tariffworkbench.io.series.SeriesImportState;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.series.time.SeriesResolution;
import pl.tariffworkbench.text.parse.Parsed;

/**
 * Fills an item from a series.
 *
 * @param sources the column that fills each numeric field, by the field's name
 * @param calorific in kWh/m³, for a series in energy and a field in volume, or the reverse
 */
public record SeriesItemFiller(
        SeriesImportState series,
        SeriesFillableRule target,
        Item item,
        TariffVersion version,
        Map<String, Integer> sources,
        Optional<BigDecimal> calorific) {

    private static final int MOST_DAYS_OFFERED = 400;

    /** The filled item, and what the user should know about it. */
    public record Filled(Item item, List<Message> warnings) {}

    /**
     * Maps each numeric field to the column headed by its name or label. If none takes the value column, the main field
     * does.
     */
    public static Map<String, Integer> likelySources(SeriesImportState series, SeriesFillableRule target) {
        Map<String, Integer> sources = new HashMap<>();
        List<String> headings = series.table().table().headings().stream()
                .map(heading -> HeadingAndUnitNormalizer.fold(HeadingAndUnitNormalizer.withoutUnit(heading)))
                .toList();
        if (target.numbers().size() > 1) {
            for (Field<?> number : target.numbers()) {
                HeadingAndUnitNormalizer.headingsOf(number).stream()
                        .filter(headings::contains)
                        .findFirst()
                        .ifPresent(heading -> sources.put(number.name(), headings.indexOf(heading)));
            }
        }
        if (!sources.containsValue(series.valueColumn().column())) {
            sources.put(target.main().name(), series.valueColumn().column());
        }
        return sources;
    }

    /** The periods that can fill the item, the likeliest first: the item's own, if the series has values in it. */
    public List<DayRange> periods() {
        MeterColumnReadings readings = series.readings();
        Stream<DayRange> months = readings.byMonth().stream().map(GasPeriodSummary::days);
        Stream<DayRange> offered = switch (target.input().shape()) {
            case PEAK -> months;
            case NOMINATION ->
                readings.byDay().stream()
                        .sorted(Comparator.comparing(day -> !day.isComplete()))
                        .limit(MOST_DAYS_OFFERED)
                        .map(GasPeriodSummary::days);
            case MONTHLY_QUANTITIES, MONTHLY_PEAKS, MONTHS, DAYS, USES ->
                Stream.concat(readings.span().stream(), months);
        };
        return Stream.concat(ownPeriod().filter(days -> !readings.during(days).isEmpty()).stream(), offered)
                .distinct()
                .toList();
    }

    public boolean needsCalorific() {
        return given().stream().anyMatch(number -> unitInFile(number).needsCalorificFor(SeriesUnit.of(unitOf(number))));
    }

    public Parsed<Filled> fill(DayRange period) {
        try {
            SeriesResolution longest = target.longestStep(series.unit().value());
            if (series.step().compareTo(longest) > 0) {
                throw new UnreadableCellException(
                        longest == SeriesResolution.HOUR ? "series.fill.needsHours" : "series.fill.needsDays");
            }
            if (!sources.containsKey(target.main().name())
                    && (sources.isEmpty() || target.input().shape() != MeterSeriesFieldMapping.Shape.DAYS)) {
                throw new UnreadableCellException(
                        "series.fill.noColumn", target.main().label());
            }
            List<Message> warnings = new ArrayList<>(series.findings().estimates());
            Map<String, ReadingsInFieldUnit> byNumber = new LinkedHashMap<>();
            for (Field<?> number : given()) {
                byNumber.put(number.name(), readingsFor(number, period, warnings));
            }
            Value.Entries inputs =
                    new SeriesToInputsWriter(target.input(), item.inputs(), byNumber, period, warnings).write();
            return Parsed.of(new Filled(
                    item.withInputs(inputs), warnings.stream().distinct().toList()));
        } catch (UnreadableCellException problem) {
            return Parsed.failure(problem.reason());
        }
    }

    private List<Field<?>> given() {
        return target.numbers().stream()
                .filter(number -> sources.containsKey(number.name()))
                .toList();
    }

    private ReadingsInFieldUnit readingsFor(Field<?> number, DayRange period, List<Message> warnings)
            throws UnreadableCellException {
        int column = columnOf(number);
        Unit unit = unitOf(number);
        SeriesUnit wanted = SeriesUnit.of(unit);
        SeriesUnit found = unitInFile(number);
        String written = series.table().column(column).writtenUnit();
        boolean unfit = wanted == SeriesUnit.OTHER
                ? !written.isEmpty() && !HeadingAndUnitNormalizer.isSame(written, unit)
                : found == SeriesUnit.OTHER || (!wanted.isRate() && !series.addsUp(found));
        if (unfit) {
            throw new UnreadableCellException(
                    "series.fill.unit", series.table().label(column), number.label(), unit.code());
        }
        if (found.needsCalorificFor(wanted) && calorific.isEmpty()) {
            throw new UnreadableCellException("series.fill.needsCalorific");
        }

        MeterColumnReadings readings = series.readingsIn(column, wanted == SeriesUnit.OTHER ? wanted : found);
        long missing = readings.stepsIn(period) - readings.during(period).size();
        if (missing > 0 && wanted != SeriesUnit.OTHER) {
            warnings.add(Message.of(
                    series.step() == SeriesResolution.HOUR ? "series.fill.missingHours" : "series.fill.missingDays",
                    missing,
                    readings.stepsIn(period)));
        }
        if (wanted == SeriesUnit.OTHER && series.step() == SeriesResolution.HOUR) {
            warnings.add(Message.of("series.fill.means"));
        }
        return new ReadingsInFieldUnit(readings, found, wanted, calorific.orElse(BigDecimal.ONE));
    }

    /** Another column is in the series' unit unless it names its own. */
    private SeriesUnit unitInFile(Field<?> number) {
        String written = columnOf(number) == series.valueColumn().column()
                ? ""
                : series.table().column(columnOf(number)).writtenUnit();
        return written.isEmpty()
                ? series.unit().value()
                : SeriesUnit.written(written, series.step() == SeriesResolution.DAY)
                        .orElse(SeriesUnit.OTHER);
    }

    private int columnOf(Field<?> number) {
        return requireNonNull(sources.get(number.name()));
    }

    private Unit unitOf(Field<?> number) {
        return SeriesFillableRule.unitOf(number, item, version);
    }

    /** The item's current period. Empty for a rule that takes a table of days, since the series replaces those days. */
    private Optional<DayRange> ownPeriod() {
        return target.input().dates().isEmpty()
                ? Optional.empty()
                : VersionForForms.days(target.rule(), item.inputs(), version);
    }
}
