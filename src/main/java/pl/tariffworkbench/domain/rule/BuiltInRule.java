package pl.tariffworkbench.domain.rule;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.formula.QuantityForFormulas;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffVersion;

/**
 * The base class of the rules written in Java. A subclass passes its description to this constructor, and implements
 * only {@link #settle}.
 */
public abstract class BuiltInRule implements Rule {

    private final RuleDescription description;

    protected BuiltInRule(RuleDescription description) {
        this.description = description;
    }

    @Override
    public final String id() {
        return description.id;
    }

    @Override
    public final Set<Family> families() {
        return description.families;
    }

    @Override
    public final List<Field<?>> fields() {
        return description.fields;
    }

    @Override
    public final List<Result<?>> results() {
        return description.results;
    }

    @Override
    public final Optional<Result<?>> headline() {
        return description.headlineIsAmount ? Optional.empty() : Rule.super.headline();
    }

    @Override
    public final Optional<DayRange> days(Inputs inputs) {
        return description.days.apply(inputs);
    }

    @Override
    public final List<Inputs> changes(Inputs inputs) {
        return description.changes.apply(inputs);
    }

    @Override
    public final Optional<MeterSeriesFieldMapping> seriesInput() {
        return Optional.ofNullable(description.seriesInput);
    }

    @Override
    public final List<QuantityForFormulas> exposedQuantities(TariffVersion version) {
        return description.exposedQuantities.apply(version);
    }

    @Override
    public final boolean isSlow() {
        return description.slow;
    }

    @Override
    public final boolean needsVersion() {
        return description.needsVersion;
    }
}
