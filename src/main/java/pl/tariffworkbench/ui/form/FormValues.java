package pl.tariffworkbench.ui.form;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.InputUnitConversion;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.RateChangeFields;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.VersionForForms;
import pl.tariffworkbench.domain.rule.VersionRequest;
import pl.tariffworkbench.domain.tariff.OperatorVersions;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.Texts;

/**
 * The values entered in the form of one item. The value of a field that stops applying is kept here but left out of the item,
 * so it comes back when the field applies again.
 */
final class FormValues {

    private final Supplier<Calculator> calculator;

    /** The fields whose condition held when it could last be evaluated. */
    private final Set<String> applying = new HashSet<>();

    /** Fields that came with a value although they do not apply. Only the user takes such a value out. */
    private final Set<String> inapplicable = new HashSet<>();

    private Item item;
    private Value.Entries values = Value.Entries.EMPTY;
    private Optional<TariffVersion> version = Optional.empty();
    private List<Field<?>> declared = List.of();
    private List<FieldSignature> signatures = List.of();
    private Optional<Inputs> inputs = Optional.empty();

    /** The last version that was named or in force. The typed numbers are in its units. */
    private Optional<TariffVersion> typedUnder = Optional.empty();

    FormValues(Item initial, Supplier<Calculator> calculator) {
        this.calculator = calculator;
        this.item = initial;
        load(initial);
    }

    Item item() {
        return item;
    }

    Value.Entries values() {
        return values;
    }

    /** Never fails while the form has fields, since they come from a version. */
    private Inputs inputs() {
        return inputs.orElseThrow();
    }

    Optional<Rule> rule() {
        return calculator.get().rules().find(item.rule());
    }

    /** The version from which choices, units and conditions are taken. */
    Optional<TariffVersion> version() {
        return version;
    }

    List<TariffVersion> versions() {
        return rule().map(rule -> rule.versionsIn(calculator.get().library())).orElse(List.of());
    }

    /** Whether the item's dates can pick the version. */
    boolean canFollowDates() {
        return rule().filter(rule -> rule.families().size() == 1)
                .flatMap(rule -> version.flatMap(found -> VersionForForms.firstDay(rule, item.inputs(), found)))
                .isPresent();
    }

    List<OperatorVersions> operators() {
        return rule().map(rule -> rule.operatorsIn(calculator.get().library())).orElse(List.of());
    }

    /** The conversion of units that a new version request or new dates would need; empty if the version stays the same. */
    Optional<InputUnitConversion> unitChange(VersionRequest versions, Value.Entries changed) {
        return versionInUse(item.withVersions(versions).withInputs(changed))
                .flatMap(next -> typedUnder
                        .filter(last -> !last.id().equals(next.id()))
                        .map(last -> new InputUnitConversion(rule().orElseThrow(), changed, last, next)));
    }

    /** Every field of the rule under the version, whether it applies or not. */
    List<Field<?>> declared() {
        return declared;
    }

    List<FieldSignature> signatures() {
        return signatures;
    }

    Field<?> field(String path) {
        return ValuePaths.find(declared, path);
    }

    FieldState fieldState(String path, Texts texts) {
        Field<?> owner = field(ValuePaths.ownerOf(path));
        return path.equals(owner.name())
                ? fieldState(owner, values, inputs(), texts)
                : memberState(owner, values.group(owner.name()), field(path), texts);
    }

    /** The state of a field within a group, or within one row of a table. */
    FieldState memberState(Field<?> owner, Value.Entries group, Field<?> member, Texts texts) {
        return fieldState(member, group, inputs().nested(group, inputs().placeOf(owner)), texts);
    }

    private FieldState fieldState(Field<?> field, Value.Entries group, Inputs siblings, Texts texts) {
        FieldKind<?> kind = field.equals(RateChangeFields.TARIFF) ? versionChoices() : field.kind();
        return new FieldState(field, kind, group.find(field.name()), siblings, texts);
    }

    private ChoiceFieldKind<String> versionChoices() {
        List<Choice<String>> choices = versions().stream()
                .map(offered -> Choice.of(offered.id(), offered.id(), BilingualText.verbatim(offered.name())))
                .toList();
        return new ChoiceFieldKind<>(any -> choices, "");
    }

    List<InputWithoutField> unrecognised() {
        return rule().isEmpty() ? List.of() : InputWithoutField.in(item.inputs(), declared);
    }

    /** The values with one of them changed. An optional group whose last value is cleared is left out. */
    Value.Entries valuesWith(String path, Optional<Value> value) {
        String owner = ValuePaths.ownerOf(path);
        if (path.equals(owner)) {
            return ValuePaths.put(values, path, value);
        }
        Value.Entries group = ValuePaths.put(values.group(owner), path.substring(owner.length() + 1), value);
        return group.byName().isEmpty() && !field(owner).isRequired()
                ? values.without(owner)
                : values.with(owner, group);
    }

    /** Whether a field's value belongs in the item. */
    boolean counts(String name) {
        return applying.contains(name) || inapplicable.contains(name);
    }

    boolean isInapplicable(String name) {
        return inapplicable.contains(name);
    }

    /** Loads a changed copy of the same item, and leaves its inputs as they are. */
    void load(Item other) {
        Value.Entries before = values;
        item = other;
        values = other.inputs();
        applying.addAll(values.byName().keySet());
        evaluateConditions();

        inapplicable.clear();
        for (String name : namesWhere(name -> !applying.contains(name))) {
            if (values.find(name).isPresent()) {
                inapplicable.add(name);
            } else {
                values = ValuePaths.put(values, name, before.find(name));
            }
        }
    }

    void change(VersionRequest versions, Value.Entries changed) {
        values = changed;
        item = item.withVersions(versions).withInputs(values);
        evaluateConditions();

        inapplicable.removeIf(
                name -> applying.contains(name) || values.find(name).isEmpty());
        item = item.withInputs(values.without(namesWhere(name -> !counts(name))));
    }

    /**
     * Finds the version, its fields and which of them apply. A condition that cannot be evaluated leaves its field as
     * it was, so that fields do not come and go during typing.
     */
    private void evaluateConditions() {
        version = calculator.get().readingVersion(item);
        declared = rule().flatMap(rule -> version.map(rule::fieldsUnder)).orElse(List.of());
        signatures = declared.stream().map(FieldSignature::of).toList();
        // An own rule vanishes with its version. The last inputs are then kept, because the form's tables read their
        // cells once more before they close.
        inputs = version.map(found -> Inputs.of(values, found)).or(() -> inputs);
        typedUnder = versionInUse(item).or(() -> typedUnder).or(() -> version);
        for (Field<?> field : declared()) {
            if (FieldState.applies(field, inputs()).orElse(applying.contains(field.name()))) {
                applying.add(field.name());
            } else {
                applying.remove(field.name());
            }
        }
    }

    /** Empty while half-typed dates lead to no version in force, and the form's fields come from a fallback version. */
    private Optional<TariffVersion> versionInUse(Item state) {
        boolean named = state.tariff() != null || state.operator() != null;
        return calculator.get().readingVersion(state).filter(found -> named || isInForceFor(state, found));
    }

    private boolean isInForceFor(Item state, TariffVersion found) {
        return VersionForForms.firstDay(rule().orElseThrow(), state.inputs(), found)
                .filter(found.validity()::covers)
                .isPresent();
    }

    private String[] namesWhere(Predicate<String> test) {
        return declared().stream().map(Field::name).filter(test).toArray(String[]::new);
    }
}
