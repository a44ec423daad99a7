package pl.tariffworkbench.io.cases;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.MapFieldKind;
import pl.tariffworkbench.domain.ownrule.OwnRule;
import pl.tariffworkbench.domain.rule.RuleRegistry;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.parse.HandEditedValueParser;

/**
 * Rewrites the inputs of a hand-edited item in their stored form: {@code "10"} as 10, {@code 15.04.2018} as 2018-04-15.
 * A value with no meaning, or with two, stays as it was written, for the rule to refuse.
 */
final class HandEditedInputNormalizer {

    private static final RuleRegistry RULES = AllRules.registry();
    private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d(-\\d\\d([T ]\\d\\d:.*)?)?");

    private HandEditedInputNormalizer() {}

    static Value.Entries normalise(String ruleId, Value.Entries inputs) {
        return RULES.find(ruleId).map(rule -> ofGroup(rule.fields(), inputs)).orElse(inputs);
    }

    /** Normalises the items of the rules that the case's embedded versions define. */
    static List<Item> normaliseOwnRules(List<Item> items, List<TariffVersion> embedded) {
        RuleRegistry own = new RuleRegistry(OwnRule.allIn(new TariffLibrary(embedded)));
        return items.stream()
                .map(item -> own.find(item.rule())
                        .filter(rule -> !RULES.isBuiltIn(rule.id()))
                        .map(rule -> item.withInputs(ofGroup(rule.fields(), item.inputs())))
                        .orElse(item))
                .toList();
    }

    private static Value.Entries ofGroup(List<Field<?>> fields, Value.Entries given) {
        Value.Entries result = given;
        for (Field<?> field : fields) {
            Value value = given.byName().get(field.name());
            if (value != null) {
                Value stored = of(field.kind(), value);
                result = stored.equals(value) ? result : result.with(field.name(), stored);
            }
        }
        return result;
    }

    private static Value of(FieldKind<?> kind, Value value) {
        if (value instanceof Value.Text text && ISO.matcher(text.text()).matches()) {
            return value;
        }
        Optional<Value> stored = switch (kind.type()) {
            case NUMBER -> HandEditedValueParser.number(value).map(Value::of);
            case FLAG -> HandEditedValueParser.flag(value).map(Value::of);
            case TEXT, CHOICE -> HandEditedValueParser.text(value).map(Value::of);
            case DAY -> HandEditedValueParser.day(value).map(Value::of);
            case MONTH -> HandEditedValueParser.month(value).map(month -> Value.of(month.toString()));
            case MOMENT -> HandEditedValueParser.moment(value).map(moment -> Value.of(moment.iso()));
            case GROUP -> entriesOf(value).map(entries -> ofGroup(((CompositeFieldKind) kind).fields(), entries));
            case MAP -> entriesOf(value).map(entries -> ofMap((MapFieldKind<?, ?>) kind, entries));
            case LIST -> ofList((ListFieldKind<?>) kind, value);
        };
        return stored.orElse(value);
    }

    private static Optional<Value> ofList(ListFieldKind<?> list, Value given) {
        return given instanceof Value.Sequence sequence
                ? Optional.of(Value.of(sequence.values().stream()
                        .map(element -> of(list.element(), element))
                        .toList()))
                : Optional.empty();
    }

    /** Two spellings of one key are both kept, so that neither value is lost. */
    private static Value ofMap(MapFieldKind<?, ?> map, Value.Entries given) {
        Map<String, Value> entries = new LinkedHashMap<>();
        given.byName().forEach((written, value) -> {
            String key = of(map.key().kind(), Value.of(written)) instanceof Value.Text text ? text.text() : written;
            boolean taken = entries.containsKey(key) || given.byName().containsKey(key);
            entries.put(taken ? written : key, of(map.entry().kind(), value));
        });
        return new Value.Entries(entries);
    }

    private static Optional<Value.Entries> entriesOf(Value value) {
        return value instanceof Value.Entries entries ? Optional.of(entries) : Optional.empty();
    }
}
