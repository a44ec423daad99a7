package pl.tariffworkbench.analysis.whatif;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.RateChangeFields;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.RefusalException;

/** An item with its rule and its first version, which are enough to read its inputs without pricing it. */
public record ItemWithVersion(Item item, Rule rule, TariffVersion version) {
    static final String CHANGES = RateChangeFields.field().name();

    /** Empty where the rule or the version is unknown. */
    public static Optional<ItemWithVersion> of(Item item, Calculator calculator) {
        String named = item.tariff();
        return calculator
                .readingVersion(item)
                .filter(version -> named == null || version.id().equalsIgnoreCase(named.strip()))
                .map(version -> new ItemWithVersion(
                        item, calculator.rules().find(item.rule()).orElseThrow(), version));
    }

    /** Whether the rule has a {@code changes} field, and so can switch rates during the item's period. */
    public boolean takesChanges() {
        return rule.fields().stream().anyMatch(field -> field.name().equals(CHANGES));
    }

    /** The figures of its version, and the further tables of a version whose fees its bill includes. */
    public OverridableFigures overridableFigures() {
        Map<String, TariffTable> tables = new LinkedHashMap<>();
        version.tables().forEach(table -> tables.put(table.id(), table));
        List<TariffVersion> included = includedVersions();
        if (!included.isEmpty()) {
            Lists.last(included).tables().forEach(table -> tables.putIfAbsent(table.id(), table));
        }
        return new OverridableFigures(version.withTables(List.copyOf(tables.values())));
    }

    List<TariffVersion> includedVersions() {
        return rule.includedVersions(inputs());
    }

    /** Empty where the item has no dates, or they cannot be read. */
    public Optional<DayRange> days() {
        return RefusalException.attempt(() -> rule.days(inputs())).flatMap(days -> days);
    }

    /** The item's {@code from} and {@code to}, where it has both. */
    public Optional<DayRange> period() {
        return RefusalException.attempt(() -> ServicePeriodFields.read(inputs()));
    }

    /** The item's {@code from}, even while its {@code to} is unusable. */
    public Optional<LocalDate> firstDay() {
        return RefusalException.attempt(() -> inputs().get(ServicePeriodFields.FROM));
    }

    Inputs inputs() {
        return Inputs.of(item.inputs(), version);
    }
}
