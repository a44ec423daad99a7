package pl.tariffworkbench.domain.ownrule;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.formula.FormulaVocabulary;
import pl.tariffworkbench.domain.formula.QuantityForFormulas;
import pl.tariffworkbench.domain.formula.QuantityValuesForFormulas;
import pl.tariffworkbench.domain.formula.RuleFormulasCompiler;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.FlagFieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.MapFieldKind;
import pl.tariffworkbench.domain.input.MonthFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping;
import pl.tariffworkbench.domain.tariff.InputDefinition;
import pl.tariffworkbench.domain.tariff.RuleDefinition;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/** The fields of the inputs that a rule's definition declares. */
public final class OwnRuleFields {

    static final Field<YearMonth> MONTH = Field.required("formula.field.month", new MonthFieldKind());

    /** A placeholder key: {@link Field#named} replaces the name and texts of each declared field. */
    private static final String KEY = "formula.field.amount";

    private final RuleDefinition rule;
    private final List<Field<?>> fields = new ArrayList<>();
    private final Map<InputDefinition, Field<Input>> totals = new LinkedHashMap<>();
    private final Map<InputDefinition, Field<Map<YearMonth, Input>>> monthlies = new LinkedHashMap<>();

    /** The inputs' compiled conditions, cached by version and then by the input's id. */
    private final Map<TariffVersion, Map<String, Predicate<Inputs>>> conditions =
            Collections.synchronizedMap(new IdentityHashMap<>());

    public OwnRuleFields(RuleDefinition rule) {
        this.rule = rule;
        rule.inputs().forEach(input -> fields.add(fieldOf(input)));
    }

    List<Field<?>> fields() {
        return fields;
    }

    /** An input's condition can name only the inputs before it, and the version's figures. */
    public FormulaVocabulary vocabularyOf(InputDefinition input, Inputs inputs) {
        List<Field<?>> earlier = new ArrayList<>();
        for (int i = 0; i < fields.size() && !rule.inputs().get(i).id().equals(input.id()); i++) {
            if (rule.inputs().get(i).type() != InputDefinition.Type.MONTHLY) {
                earlier.add(fields.get(i));
            }
        }
        return new FormulaVocabulary(inputs.tariff().version(), List.of(), earlier, List.of(), inputs);
    }

    /** The total and monthly inputs, of which formulas see each billing period's share. */
    List<QuantityForFormulas> exposedQuantities() {
        return Stream.concat(totals.keySet().stream(), monthlies.keySet().stream())
                .map(input -> new QuantityForFormulas(input.symbol(), input.unit(), input.title()))
                .toList();
    }

    Optional<MeterSeriesFieldMapping> seriesInput() {
        return monthlies.entrySet().stream().findFirst().map(first -> {
            Field<Input> amount = amountOf(first.getKey());
            return new MeterSeriesFieldMapping.MonthlyQuantities(
                    first.getValue(),
                    amount,
                    ServicePeriodFields.FROM,
                    ServicePeriodFields.TO,
                    amount,
                    values -> false);
        });
    }

    /**
     * Gives formulas the value of each amount whose symbol is not yet in {@code exposed}, and adds the symbol to it.
     */
    void expose(Inputs inputs, DayRange period, QuantityValuesForFormulas values, Set<String> exposed) {
        totals.forEach((input, field) -> inputs.find(field)
                .filter(total -> exposed.add(input.symbol()))
                .ifPresent(total -> values.taken(input.symbol(), period, total)));
        monthlies.forEach((input, field) -> {
            if (inputs.find(field).isPresent() && exposed.add(input.symbol())) {
                byMonth(inputs, field).forEach((days, amount) -> values.taken(input.symbol(), days, amount));
            }
        });
    }

    /** The amount of each month of the period. A month that is missing, or outside the period, is refused. */
    static Map<DayRange, Input> byMonth(Inputs inputs, Field<Map<YearMonth, Input>> field) {
        return ServicePeriodFields.amountsByMonth(
                inputs, field, "formula.refusal.monthMissing", "formula.refusal.monthOutside");
    }

    private Field<?> fieldOf(InputDefinition input) {
        NumberFieldKind number = NumberFieldKind.nonNegative(input.symbol(), input.unit());
        return switch (input.type()) {
            case NUMBER -> declare(input, number, input.defaultValue());
            case TOTAL -> totals.computeIfAbsent(input, unused -> declare(input, number, input.defaultValue()));
            case MONTHLY ->
                monthlies.computeIfAbsent(
                        input, unused -> declare(input, new MapFieldKind<>(MONTH, amountOf(input)), null));
            case ROW -> declare(input, ChoiceFieldKind.rowOf(input.table()), input.defaultValue());
            case FLAG ->
                declare(input, new FlagFieldKind(), Objects.requireNonNullElse(input.defaultValue(), Value.of(false)));
        };
    }

    private static Field<Input> amountOf(InputDefinition monthly) {
        return Field.required(KEY, NumberFieldKind.nonNegative(monthly.symbol(), monthly.unit()));
    }

    private <T> Field<T> declare(InputDefinition input, FieldKind<T> kind, @Nullable Value defaultValue) {
        Field<T> field = (defaultValue == null ? Field.required(KEY, kind) : Field.withDefault(KEY, kind, defaultValue))
                .named(input.id(), Message.of("core.itself", input.title()), Message.of("core.itself", input.help()));
        return input.condition().isBlank() ? field : field.ignoredUnless(inputs -> isAsked(input, inputs));
    }

    private boolean isAsked(InputDefinition input, Inputs inputs) {
        Map<String, Predicate<Inputs>> ofVersion =
                conditions.computeIfAbsent(inputs.tariff().version(), version -> new ConcurrentHashMap<>());
        return ofVersion
                .computeIfAbsent(
                        input.id(), id -> new RuleFormulasCompiler(vocabularyOf(input, inputs)).conditionOf(input))
                .test(inputs);
    }
}
