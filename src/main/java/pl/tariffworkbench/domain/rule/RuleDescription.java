package pl.tariffworkbench.domain.rule;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.formula.QuantityForFormulas;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffVersion;

/** What a {@link BuiltInRule} declares about itself, in one chain of calls. Only its id, family and fields are needed. */
public final class RuleDescription {

    final String id;
    final Set<Family> families;
    List<Field<?>> fields = List.of();
    List<Result<?>> results = List.of();
    Function<Inputs, Optional<DayRange>> days = inputs -> Optional.empty();
    Function<Inputs, List<Inputs>> changes = inputs -> List.of();
    Function<TariffVersion, List<QuantityForFormulas>> exposedQuantities = version -> List.of();

    @Nullable
    MeterSeriesFieldMapping seriesInput;

    boolean headlineIsAmount;
    boolean slow;
    boolean needsVersion = true;

    /** Starts a description. The families are those whose versions can price the rule. */
    public RuleDescription(String id, Family... families) {
        this.id = id;
        this.families = Set.of(families);
    }

    /** The rule's inputs, in the order that a form shows them. */
    public RuleDescription fields(Field<?>... inOrder) {
        return fields(List.of(inOrder));
    }

    public RuleDescription fields(List<Field<?>> inOrder) {
        fields = List.copyOf(inOrder);
        return this;
    }

    /** The rule's results. The first is the headline, unless {@link #headlineIsAmount} is called too. */
    public RuleDescription results(Result<?>... all) {
        results = List.of(all);
        return this;
    }

    /** The rule has results, but its answer is the net amount. */
    public RuleDescription headlineIsAmount() {
        headlineIsAmount = true;
        return this;
    }

    /** An item is about one gas day, which picks the version in force. */
    public RuleDescription day(Field<LocalDate> day) {
        return days(inputs -> DayRange.of(inputs.get(day)));
    }

    /** An item is about one gas month. */
    public RuleDescription month(Field<YearMonth> month) {
        return days(inputs -> DayRange.of(inputs.get(month)));
    }

    /** An item is about the days from the earliest to the latest in a column of a table. */
    public RuleDescription daysOfRows(Field<List<Inputs>> table, Field<LocalDate> date) {
        return daysIfAny(inputs -> DayRange.spanning(
                inputs.get(table).stream().map(row -> row.get(date)).toList()));
    }

    /** An item's days follow from its inputs in some other way. */
    public RuleDescription days(Function<Inputs, DayRange> ofItem) {
        return daysIfAny(ofItem.andThen(Optional::of));
    }

    public RuleDescription daysIfAny(Function<Inputs, Optional<DayRange>> ofItem) {
        days = ofItem;
        return this;
    }

    /** The field, made by {@link RateChangeFields#field}, in which an item may change its rates part of the way through. */
    public RuleDescription changes(Field<List<Inputs>> table) {
        changes = inputs -> inputs.all(table);
        return this;
    }

    /** How a series of meter readings fills the fields. */
    public RuleDescription seriesInput(MeterSeriesFieldMapping mapping) {
        seriesInput = mapping;
        return this;
    }

    /** The quantities that the rule hands to a version's formulas, beside its inputs. */
    public RuleDescription exposes(Function<TariffVersion, List<QuantityForFormulas>> quantities) {
        exposedQuantities = quantities;
        return this;
    }

    /** The rule runs a search, and so may take too long to run between keystrokes. */
    public RuleDescription slow() {
        slow = true;
        return this;
    }

    /** The rule takes no figure from a version, so its items need not name one. */
    public RuleDescription needsNoVersion() {
        needsVersion = false;
        return this;
    }
}
