package pl.tariffworkbench.ui.form;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.VersionRequest;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.parse.FieldValueTextConverter;
import pl.tariffworkbench.ui.state.ChangeSignal;
import pl.tariffworkbench.ui.state.Workbench;

/**
 * The state of one item's form. It prices nothing: it reports each change as a new item, and is given any refusal.
 *
 * <p>The item always holds what the screen shows, so a half-typed text is in it as a text, which its rule refuses. The
 * value of a field that stops applying is taken out of the item, and comes back when the field applies again.
 */
public final class FormViewModel {

    /** The name under which the tariff version is treated as a field, as in {@link #restrictTo} and {@link #differs}. */
    public static final String TARIFF = "tariff";

    private final Workbench workbench;
    private final ObservableValue<Calculator> calculator;
    private final BiConsumer<String, Item> whenChanged;
    private final ChangeSignal changes = new ChangeSignal();
    private final Map<String, TableFieldViewModel> tables = new HashMap<>();
    private final VisibleFields visible = new VisibleFields(this::entered);

    private FormValues entered;
    private Optional<Refusal> refusal = Optional.empty();
    private Optional<Item> baseline = Optional.empty();

    /** The listener gets an undo topic for {@link UndoHistory#edit(String, UnaryOperator)}, and the changed item. */
    public FormViewModel(Workbench workbench, Item initial, BiConsumer<String, Item> whenChanged) {
        this(workbench, workbench.versions().calculator(), initial, whenChanged);
    }

    /** A form that uses its own calculator, such as one with a draft that is not saved yet. */
    public FormViewModel(
            Workbench workbench,
            ObservableValue<Calculator> calculator,
            Item initial,
            BiConsumer<String, Item> whenChanged) {
        this.workbench = workbench;
        this.calculator = calculator;
        this.whenChanged = whenChanged;
        this.entered = new FormValues(initial, calculator::getValue);
        redraw();
    }

    public Item item() {
        return entered.item();
    }

    /**
     * Shows an item without calling the listener. Showing the item that was last reported does nothing, so typing is
     * not disturbed.
     */
    public void show(Item other) {
        if (other.equals(item())) {
            return;
        }
        if (other.rule().equals(item().rule()) && other.id().equals(item().id())) {
            entered.load(other);
            reloadTables();
        } else {
            tables.values().forEach(TableFieldViewModel::stopTyping);
            tables.clear();
            visible.resetFolding();
            entered = new FormValues(other, calculator::getValue);
            refusal = Optional.empty();
        }
        redraw();
    }

    /** Puts a refusal beside the field or cell that it names, or else above the form. */
    public void showRefusal(Optional<Refusal> latest) {
        if (!latest.equals(refusal)) {
            refusal = latest;
            redraw();
        }
    }

    /** Shows the outcome's refusal, or takes away the last one. */
    public void showOutcome(Outcome outcome) {
        showRefusal(outcome.whyRefused());
    }

    /** Shows only the fields with these names, which may include {@link #TARIFF}. An empty list shows them all. */
    public void restrictTo(Collection<String> names) {
        visible.restrictTo(names);
        redraw();
    }

    /** Marks the fields that differ from another item's, and offers to put them back. */
    public void compareWith(Optional<Item> other) {
        if (!other.equals(baseline)) {
            baseline = other;
            redraw();
        }
    }

    /** Types into a field, named as in files: {@code packages}, or {@code reading.date} within a group. */
    public void type(String path, String typed) {
        set(path, fieldState(path).read(typed), topicOf(path));
    }

    void chooseVersions(VersionRequest versions) {
        change(versions, entered.values(), "");
    }

    VisibleFields visible() {
        return visible;
    }

    void toggleFolding() {
        visible.toggleFolding();
        redraw();
    }

    /** What is wrong with the field at a path; for a group or a table, what is wrong with it as a whole. */
    public Optional<Message> problem(String path) {
        if (path.equals(TARIFF)) {
            return refusal.filter(found -> isAboutVersions(found.field())).map(Refusal::besideField);
        }
        if (!FieldValueTextConverter.fitsOneLine(entered.field(path).kind())) {
            return refusal.filter(found -> found.field().equals(path)).map(Refusal::besideField);
        }
        FieldState state = fieldState(path);
        return (state.applies() ? state.problem() : Optional.<Message>empty()).or(() -> refusalWithin(path));
    }

    /** The refusal, if the form shows no field that it belongs to. */
    public Optional<Message> generalProblem() {
        return refusal.filter(found -> !hasPlace(found.field())).map(Refusal::cited);
    }

    /** Whether a field, or the version, is unlike the baseline's. */
    public boolean differs(String name) {
        Item other = baseline.orElse(null);
        if (other == null || !other.rule().equals(item().rule())) {
            return false;
        }
        if (name.equals(TARIFF)) {
            return !other.versionRequest().equals(item().versionRequest());
        }
        return !fieldState(name)
                .meansTheSame(other.inputs().find(name), item().inputs().find(name));
    }

    /** Gives a field, or the version, the baseline's value again. */
    public void revert(String name) {
        baseline.ifPresent(other -> {
            if (name.equals(TARIFF)) {
                chooseVersions(other.versionRequest());
            } else {
                replace(ValuePaths.put(entered.values(), name, other.inputs().find(name)));
            }
        });
    }

    /** Fires whenever the view may need refreshing. */
    ObservableValue<?> changes() {
        return changes;
    }

    ObservableValue<Calculator> calculator() {
        return calculator;
    }

    Workbench workbench() {
        return workbench;
    }

    /** The entered values. Each item that is shown gets a new instance. */
    FormValues entered() {
        return entered;
    }

    FieldState fieldState(String path) {
        return entered.fieldState(path, workbench.texts());
    }

    TableFieldViewModel table(String name) {
        return tables.computeIfAbsent(name, key -> new TableFieldViewModel(this, entered.field(name)));
    }

    Optional<Refusal> refusal() {
        return refusal;
    }

    Optional<Message> refusalWithin(String path) {
        return refusal.filter(found -> RefusalPaths.isWithin(found.field(), path))
                .map(found -> RefusalPaths.describe(found, path));
    }

    void remove(InputWithoutField value) {
        replace(value.removal().apply(entered.values()));
    }

    void clear(String name) {
        replace(entered.values().without(name));
    }

    void set(String path, Optional<Value> value, String topic) {
        change(item().versionRequest(), entered.valuesWith(path, value), topic);
    }

    /** The undo topic of a field or cell, so that the keystrokes in it are undone together. */
    String topicOf(String place) {
        return "form:" + item().id() + ":" + place;
    }

    void tariffsChanged() {
        entered.load(item());
        redraw();
    }

    /** Applies a change. If it leads to a version with other units, the user is asked first, and may cancel it. */
    private void change(VersionRequest versions, Value.Entries values, String topic) {
        Optional<Value.Entries> agreed = entered.unitChange(versions, values)
                .map(new InputUnitConversionPrompt(workbench)::ask)
                .orElse(Optional.of(values));
        if (agreed.isEmpty()) {
            redraw();
            return;
        }
        entered.change(versions, agreed.get());
        if (!agreed.get().equals(values)) {
            reloadTables();
        }
        report(topic);
    }

    private void replace(Value.Entries values) {
        entered.change(item().versionRequest(), values);
        reloadTables();
        report("");
    }

    private void report(String topic) {
        redraw();
        whenChanged.accept(topic, item());
    }

    private void reloadTables() {
        dropUndeclaredTables();
        tables.values().forEach(TableFieldViewModel::reload);
    }

    private boolean isInUse(Field<?> field) {
        boolean given = item().inputs()
                .find(field.name())
                .filter(value -> !field.defaultValue().equals(Optional.of(value)))
                .isPresent();
        return given || refusalWithin(field.name()).isPresent() || differs(field.name());
    }

    private void redraw() {
        visible.keepInView(this::isInUse);
        dropUndeclaredTables();

        changes.fire();
        List.copyOf(tables.values()).forEach(table -> table.refresh(changes.getValue()));
    }

    /** A version may declare other fields than the last one did. */
    private void dropUndeclaredTables() {
        tables.values().removeIf(table -> !entered.signatures().contains(FieldSignature.of(table.field())));
    }

    private static boolean isAboutVersions(String path) {
        return path.equals(TARIFF) || path.equals(VersionRequest.OPERATOR_FIELD);
    }

    private boolean hasPlace(String path) {
        if (isAboutVersions(path)) {
            return visible.includesVersion();
        }
        return visible.all().stream().anyMatch(field -> RefusalPaths.isWithin(path, field.name()))
                || entered.unrecognised().stream()
                        .anyMatch(value -> value.path().equals(path));
    }
}
