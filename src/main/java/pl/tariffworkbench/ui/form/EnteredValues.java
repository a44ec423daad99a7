package pl.tariffworkbench.ui.form;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.UnitChange;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.VersionForForms;
import pl.tariffworkbench.domain.rule.VersionRequest;
import pl.tariffworkbench.domain.tariff.OperatorVersions;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Value;

/**
 * What has been entered for one item. The value of a field that stops applying is kept here but left out of the item,
 * so it comes back when the field applies again.
 */
final class EnteredValues {

    private final Supplier<Calculator> calculator;

    /** The fields that applied when that could last be judged. */
    private final Set<String> applying = new HashSet<>();

    /** Fields that came with a value although they do not apply. Only the user takes such a value out. */
    private final Set<String> surplus = new HashSet<>();

    private Item item;
    private Value.Entries values = Value.Entries.EMPTY;
    private Optional<TariffVersion> version = Optional.empty();
    private List<Field<?>> declared = List.of();
    private List<FieldLayout> layout = List.of();
    private Optional<Inputs> inputs = Optional.empty();

    /** The last version that was named or in force, in whose units the numbers are. */
    private Optional<TariffVersion> typedUnder = Optional.empty();

    EnteredValues(Item initial, Supplier<Calculator> calculator) {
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

    /** There are inputs whenever there are fields. */
    Inputs inputs() {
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

    /** What other versions or dates would do to the units of the numbers, if they lead to another version. */
    Optional<UnitChange> unitChange(VersionRequest versions, Value.Entries changed) {
        return versionInUse(item.withVersions(versions).withInputs(changed))
                .flatMap(next -> typedUnder
                        .filter(last -> !last.id().equals(next.id()))
                        .map(last -> new UnitChange(rule().orElseThrow(), changed, last, next)));
    }

    /** Every field of the rule under the version, whether it applies or not. */
    List<Field<?>> declared() {
        return declared;
    }

    List<FieldLayout> layout() {
        return layout;
    }

    boolean counts(String name) {
        return applying.contains(name) || surplus.contains(name);
    }

    boolean isSurplus(String name) {
        return surplus.contains(name);
    }

    /** Takes another state of the same item, just as it is. */
    void load(Item other) {
        Value.Entries before = values;
        item = other;
        values = other.inputs();
        applying.addAll(values.byName().keySet());
        judgeConditions();

        surplus.clear();
        for (String name : namesWhere(name -> !applying.contains(name))) {
            if (values.find(name).isPresent()) {
                surplus.add(name);
            } else {
                values = ValuePaths.put(values, name, before.find(name));
            }
        }
    }

    void change(VersionRequest versions, Value.Entries changed) {
        values = changed;
        item = item.withVersions(versions).withInputs(values);
        judgeConditions();

        surplus.removeIf(name -> applying.contains(name) || values.find(name).isEmpty());
        item = item.withInputs(values.without(namesWhere(name -> !counts(name))));
    }

    /** A condition that cannot be judged leaves its field as it was, so that the form keeps still while one types. */
    private void judgeConditions() {
        version = calculator.get().readingVersion(item);
        declared = rule().flatMap(rule -> version.map(rule::fieldsUnder)).orElse(List.of());
        layout = declared.stream().map(FieldLayout::of).toList();
        // A rule that a version defines goes with it, and the form's tables read their cells once more before they
        // close.
        inputs = version.map(found -> Inputs.of(values, found, notice -> {})).or(() -> inputs);
        typedUnder = versionInUse(item).or(() -> typedUnder).or(() -> version);
        for (Field<?> field : declared()) {
            if (FieldState.applies(field, inputs()).orElse(applying.contains(field.name()))) {
                applying.add(field.name());
            } else {
                applying.remove(field.name());
            }
        }
    }

    /** Empty while half-typed dates lead to no version, and the form only borrows one. */
    private Optional<TariffVersion> versionInUse(Item state) {
        return calculator
                .get()
                .readingVersion(state)
                .filter(found -> state.tariff() != null
                        || state.operator() != null
                        || VersionForForms.firstDay(rule().orElseThrow(), state.inputs(), found)
                                .filter(found.validity()::covers)
                                .isPresent());
    }

    private String[] namesWhere(Predicate<String> test) {
        return declared().stream().map(Field::name).filter(test).toArray(String[]::new);
    }
}
