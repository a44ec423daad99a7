package pl.tariffworkbench.io.series;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.GroupKind;
import pl.tariffworkbench.domain.input.ListKind;
import pl.tariffworkbench.domain.input.MapKind;
import pl.tariffworkbench.domain.input.NumberKind;
import pl.tariffworkbench.domain.rule.FormVersion;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleBook;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.io.examples.Examples;
import pl.tariffworkbench.io.file.FileProblem;

/**
 * What a series fills in the items of one rule.
 *
 * @param field the name of the field that is filled
 * @param main the name of the number, within that field or the field itself, that the series' values usually are
 */
public record SeriesTarget(Rule rule, Shape shape, String field, String main) {

    /** How values are laid into a field. */
    public enum Shape implements Coded {
        MONTHLY_QUANTITIES,
        PEAK,
        MONTHLY_PEAKS,
        MONTHS,
        DAYS,
        USES,
        NOMINATION;

        public Message description() {
            return Message.of("series.shape." + code());
        }
    }

    public static List<SeriesTarget> all(RuleBook rules) {
        return rules.rules().stream().flatMap(rule -> of(rule).stream()).toList();
    }

    public static Optional<SeriesTarget> of(Rule rule) {
        return Optional.ofNullable(
                switch (rule.id()) {
                    case "distribution.supply" ->
                        new SeriesTarget(rule, Shape.MONTHLY_QUANTITIES, "quantities", "taken");
                    case "distribution.overrun", "transit.overrun" ->
                        new SeriesTarget(rule, Shape.PEAK, "peak", "peak");
                    case "distribution.regroup" -> new SeriesTarget(rule, Shape.MONTHLY_PEAKS, "peaks", "peak");
                    case "network.underuse" -> new SeriesTarget(rule, Shape.MONTHS, "months", "quantity");
                    case "network.deviation" -> new SeriesTarget(rule, Shape.DAYS, "days", "taken");
                    case "network.quality", "transit.quality" -> new SeriesTarget(rule, Shape.DAYS, "days", "quantity");
                    case "storage.intraday" -> new SeriesTarget(rule, Shape.USES, "uses", "nominated");
                    case "network.nomination" -> new SeriesTarget(rule, Shape.NOMINATION, "submissions", "hours");
                    default -> null;
                });
    }

    /** The numbers that each take a column of the file. Most targets have only the main one. */
    public List<Field<?>> numbers() {
        return switch (shape) {
            case DAYS ->
                parts().stream()
                        .filter(part -> part.kind() instanceof NumberKind)
                        .toList();
            case MONTHS -> List.of(part(main), part("nominated"));
            default -> List.of(part(main));
        };
    }

    /** The rule's example without its dates and readings, so that none of those can pass for the file's. */
    public Item newItem(String id) {
        Item example = Examples.of(rule, id);
        return example.withInputs(example.inputs().without(field, "from", "to", "month", "day"));
    }

    /** The version that gives the units and the start of the gas day. */
    public TariffVersion versionFor(Item item, TariffLibrary library) throws FileProblem {
        TariffVersion version = FormVersion.of(item.versionRequest(), rule, item.inputs(), library)
                .orElseThrow();
        try {
            Figures.of(version).calendar();
            return version;
        } catch (RefusalException unusable) {
            throw new FileProblem(unusable.refusal().message(), unusable);
        }
    }

    /** Whether it needs each hour's value. A daily series of hourly rates will do for a peak. */
    boolean needsHours(SeriesUnit unit) {
        return switch (shape) {
            case MONTHLY_QUANTITIES, DAYS -> false;
            case PEAK, MONTHLY_PEAKS -> !unit.isRate();
            case MONTHS, USES, NOMINATION -> true;
        };
    }

    Field<?> part(String name) {
        return parts().stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private List<Field<?>> parts() {
        Field<?> filled = rule.fields().stream()
                .filter(candidate -> candidate.name().equals(field))
                .findFirst()
                .orElseThrow();
        if (filled.kind() instanceof MapKind<?, ?> map) {
            return List.of(map.entry());
        }
        return filled.kind() instanceof ListKind<?> list && list.element() instanceof GroupKind row
                ? row.fields()
                : List.of(filled);
    }
}
