package pl.tariffworkbench.text.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.InputLocation;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.MapFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.TextShortener;
import pl.tariffworkbench.text.Texts;

/**
 * Writes an item's inputs for a person to read, as rows or as one line. A value that its field refuses is shown as it
 * was given.
 */
public final class InputSummary {

    private static final String SEPARATOR = " · ";
    private static final int MOST_PARTS = 7;
    private static final int LONGEST_PART = 120;

    /**
     * One input value with its label.
     *
     * @param value without its unit
     * @param input the number as a calculation sees it; null for any other value
     * @param byDefault whether the item left the value out
     */
    public record Row(
            String label,
            String value,
            String unit,
            @Nullable Input input,
            boolean byDefault) {}

    private final Texts texts;
    private final Value.Entries values;
    private final List<Field<?>> fields;
    private final Optional<Inputs> inputs;

    private InputSummary(Item item, Optional<TariffVersion> version, Calculator calculator, Texts texts) {
        this.texts = texts;
        this.values = item.inputs();
        this.fields = calculator
                .rules()
                .find(item.rule())
                .map(rule -> version.map(rule::fieldsUnder).orElse(rule.fields()))
                .orElse(List.of());
        this.inputs = version.map(found -> Inputs.of(values, found));
    }

    public static InputSummary of(Item item, Calculator calculator, Texts texts) {
        return new InputSummary(item, calculator.readingVersion(item), calculator, texts);
    }

    public static InputSummary of(Settlement settlement, Calculator calculator, Texts texts) {
        Optional<TariffVersion> version = settlement.outcome().versions().stream()
                .findFirst()
                .or(() -> calculator.readingVersion(settlement.item()));
        return new InputSummary(settlement.item(), version, calculator, texts);
    }

    /** Every value in the order of the form, with tables taken apart cell by cell. */
    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        inputs.ifPresentOrElse(
                found -> addGroup(fields, values, found, "", rows), () -> addUndeclared(List.of(), values, "", rows));
        return rows;
    }

    /** One line, such as "GIM Kawerna 1p · Monthly · November 2018 · Packages 10". Defaults are left out. */
    public String description() {
        List<String> parts = new ArrayList<>();
        inputs.ifPresent(found -> fields.forEach(field -> values.find(field.name())
                .map(value -> part(field, value, found))
                .ifPresent(parts::add)));
        parts.removeIf(String::isEmpty);
        String shown = parts.stream()
                .limit(MOST_PARTS)
                .map(part -> TextShortener.cut(part, LONGEST_PART))
                .collect(Collectors.joining(SEPARATOR));
        return parts.size() > MOST_PARTS ? shown + SEPARATOR + "…" : shown;
    }

    /**
     * One field's part of the description. It goes by the shape of the value, which in a faulty file need not be that
     * of its field.
     */
    private String part(Field<?> field, Value value, Inputs item) {
        String label = texts.of(field.label());
        if (value instanceof Value.Sequence list) {
            return list.values().isEmpty() ? "" : label + " (" + list.values().size() + ")";
        }
        if (value instanceof Value.Entries entries) {
            return field.kind() instanceof MapFieldKind<?, ?>
                    ? label + " (" + entries.byName().size() + ")"
                    : label;
        }
        if (value instanceof Value.Flag flag) {
            return flag.flag() ? label : "";
        }
        return periodPart(field, item).orElseGet(() -> singlePart(field.kind(), value, item.placeOf(field), label));
    }

    /** The first day stands for the whole period, and the last day is left out. Empty for any other field. */
    private Optional<String> periodPart(Field<?> field, Inputs item) {
        // Rules declare these two with conditions of their own, so they are known by their labels.
        boolean firstDay = field.label().equals(ServicePeriodFields.FROM.label());
        if (!firstDay && !field.label().equals(ServicePeriodFields.TO.label())) {
            return Optional.empty();
        }
        return RefusalException.attempt(() -> ServicePeriodFields.read(item))
                .map(days -> firstDay ? texts.period(days) : "");
    }

    /** A choice and a month are understood without their field's label. */
    private String singlePart(FieldKind<?> kind, Value value, InputLocation place, String label) {
        Row row = single(kind, value, place, label, false);
        return switch (kind.type()) {
            case CHOICE, MONTH -> row.value();
            case NUMBER -> label + " " + (row.input() == null ? row.value() : withUnit(row.input()));
            case TEXT, FLAG, DAY, MOMENT, GROUP, LIST, MAP -> label + " " + row.value();
        };
    }

    /** A bare whole number of four digits may be a year, which takes no thousands separator. */
    private String withUnit(Input input) {
        String digits = input.number().toPlainString();
        return input.unit() == Unit.NONE && digits.matches("\\d{4}") ? digits : texts.quantity(input.quantity());
    }

    private void addGroup(List<Field<?>> declared, Value.Entries given, Inputs group, String owner, List<Row> rows) {
        for (Field<?> field : declared) {
            Optional<Value> own = given.find(field.name());
            String label = inside(owner, texts.of(field.label()));
            own.or(() -> defaultOf(field, group))
                    .ifPresent(value -> add(field.kind(), value, group.placeOf(field), label, own.isEmpty(), rows));
        }
        addUndeclared(declared, given, owner, rows);
    }

    private static Optional<Value> defaultOf(Field<?> field, Inputs group) {
        return field.defaultValue()
                .filter(value ->
                        RefusalException.attempt(() -> field.appliesTo(group)).orElse(false));
    }

    private void addUndeclared(List<Field<?>> declared, Value.Entries given, String owner, List<Row> rows) {
        given.byName().forEach((name, value) -> {
            if (declared.stream().noneMatch(field -> field.name().equals(name))) {
                rows.add(new Row(inside(owner, name), texts.value(value), "", null, false));
            }
        });
    }

    private void add(
            FieldKind<?> kind, Value value, InputLocation place, String label, boolean byDefault, List<Row> rows) {
        if (kind instanceof CompositeFieldKind group && value instanceof Value.Entries entries) {
            addGroup(group.fields(), entries, place.siblings().nested(entries, place), label, rows);
        } else if (kind instanceof ListFieldKind<?> list && value instanceof Value.Sequence sequence) {
            int number = 0;
            for (Value element : sequence.values()) {
                number++;
                String rowLabel = texts.get("core.place.row", label, number);
                add(list.element(), element, place.row(number), rowLabel, byDefault, rows);
            }
        } else if (kind instanceof MapFieldKind<?, ?> map && value instanceof Value.Entries entries) {
            entries.byName().forEach((name, entry) -> {
                InputLocation at = place.entry(name);
                String key = single(map.key().kind(), Value.of(name), at, label, false)
                        .value();
                add(map.entry().kind(), entry, at, inside(label, key), byDefault, rows);
            });
        } else {
            rows.add(single(kind, value, place, label, byDefault));
        }
    }

    private Row single(FieldKind<?> kind, Value value, InputLocation place, String label, boolean byDefault) {
        if (kind instanceof NumberFieldKind number) {
            Input input =
                    RefusalException.attempt(() -> number.read(value, place)).orElse(null);
            return new Row(label, texts.value(value), input == null ? "" : texts.unit(input.unit()), input, byDefault);
        }
        String shown =
                RefusalException.attempt(() -> inWords(kind, value, place)).orElseGet(() -> texts.value(value));
        return new Row(label, shown, "", null, byDefault);
    }

    private String inWords(FieldKind<?> kind, Value value, InputLocation place) {
        return switch (kind.type()) {
            case CHOICE ->
                texts.of(((ChoiceFieldKind<?>) kind).choose(value, place).label());
            case DAY, MONTH, MOMENT -> texts.dates().of(kind.read(value, place));
            case NUMBER, TEXT, FLAG, GROUP, LIST, MAP -> texts.value(value);
        };
    }

    private String inside(String owner, String label) {
        return owner.isEmpty() ? label : texts.get("core.place.within", owner, label);
    }
}
