package pl.tariffworkbench.io.examples;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.ownrule.OwnRule;
import pl.tariffworkbench.domain.ownrule.OwnRuleGasTakenCalculator;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * Makes up an example item for an own rule, with round numbers and, of each table, the row with the fewest unknown
 * figures.
 */
final class OwnRuleExample {

    private static final BigDecimal AMOUNT = BigDecimal.valueOf(1_000);
    private static final BigDecimal SMALL_AMOUNT = BigDecimal.TEN;
    private static final BigDecimal CONVERSION_FACTOR = new BigDecimal("11.2");

    /** The month of an example for a version that has no dates, where today's date is not at hand. */
    private static final YearMonth ANY_MONTH = YearMonth.of(2027, 1);

    private OwnRuleExample() {}

    static Item of(OwnRule rule, String id) {
        return under(rule.definingVersions().get(0), rule, id, ANY_MONTH);
    }

    /** The example under the latest version that can price it, or else under the latest of all. */
    static Item of(OwnRule rule, String id, Calculator calculator, LocalDate today) {
        List<Item> items = rule.definingVersions().stream()
                .map(version -> under(version, rule, id, YearMonth.from(today).plusMonths(1)))
                .toList();
        return items.stream()
                .filter(item -> calculator.settle(item).outcome().whyRefused().isEmpty())
                .findFirst()
                .orElse(items.get(0));
    }

    /** The example for the wanted month or, if the version is not in force then, for its first whole month. */
    static Item under(TariffVersion version, Rule rule, String id, YearMonth wanted) {
        LocalDate first = version.validity().from();
        YearMonth month = first == null || version.validity().covers(DayRange.of(wanted))
                ? wanted
                : YearMonth.from(first.minusDays(1)).plusMonths(1);
        Value.Entries values = ExampleItems.periodOf(DayRange.of(month));
        for (Field<?> field : rule.fieldsUnder(version)) {
            Inputs soFar = Inputs.of(values, version);
            Optional<Value> value = values.find(field.name()).isPresent()
                    ? Optional.empty()
                    : RefusalException.attempt(() -> valueOf(field, soFar, month))
                            .flatMap(found -> found);
            if (value.isPresent()) {
                values = values.with(field.name(), value.get());
            }
        }
        return new Item(id, rule.id(), version.id(), values, null);
    }

    private static Optional<Value> valueOf(Field<?> field, Inputs inputs, YearMonth month) {
        if (field.equals(OwnRuleGasTakenCalculator.CONVERSION)) {
            return Optional.of(Value.of(CONVERSION_FACTOR));
        }
        if (!field.isRequired() || !field.appliesTo(inputs)) {
            return Optional.empty();
        }
        if (field.equals(OwnRuleGasTakenCalculator.CURRENT)) {
            return Optional.of(Value.of(
                    inputs.get(OwnRuleGasTakenCalculator.PREVIOUS).number().add(BigDecimal.valueOf(100))));
        }
        return switch (field.kind().type()) {
            case NUMBER -> {
                Unit unit = ((NumberFieldKind) field.kind()).unit().apply(inputs);
                yield Optional.of(Value.of(isLarge(unit) ? AMOUNT : SMALL_AMOUNT));
            }
            case CHOICE ->
                ((ChoiceFieldKind<?>) field.kind())
                        .choices().apply(inputs).stream()
                                .map(Choice::code)
                                .min(Comparator.comparingLong(code ->
                                        unknownFiguresOf(code, inputs.tariff().version())))
                                .map(Value::of);
            case MAP -> Optional.of(Value.Entries.EMPTY.with(month.toString(), Value.of(AMOUNT)));
            case TEXT, FLAG, DAY, MONTH, MOMENT, GROUP, LIST -> Optional.empty();
        };
    }

    private static long unknownFiguresOf(String row, TariffVersion version) {
        return version.tables().stream()
                .flatMap(table -> table.row(row).stream())
                .flatMap(found -> found.cells().values().stream())
                .filter(cell -> cell.value() == null)
                .count();
    }

    private static boolean isLarge(Unit unit) {
        return Set.of(Unit.KWH, Unit.KWH_PER_HOUR, Unit.KWH_PER_YEAR, Unit.M3, Unit.MWH, Unit.PLN)
                .contains(unit);
    }
}
