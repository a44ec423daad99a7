package pl.tariffworkbench.ui.form;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.RateChanges;
import pl.tariffworkbench.domain.rule.VersionRequest;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.parse.FieldValueFormat;
import pl.tariffworkbench.ui.state.Workbench;

/**
 * The form of one item. It prices nothing: it reports each change as a new item, and is told what became of it.
 *
 * <p>The item always holds what the screen shows, so a half-typed text is in it as a text, which its rule refuses. The
 * value of a field that stops applying is taken out of the item, and comes back when the field applies again.
 */
public final class FormViewModel {

    /** The name by which the tariff version is restricted and marked, like any field. */
    public static final String TARIFF = "tariff";

    private final Workbench workbench;
    private final ObservableValue<Calculator> calculator;
    private final BiConsumer<String, Item> whenChanged;
    private final IntegerProperty revision = new SimpleIntegerProperty();
    private final Map<String, TableFieldViewModel> tables = new HashMap<>();

    private final FieldFolding folding = new FieldFolding();

    private EnteredValues entered;
    private Optional<Refusal> refusal = Optional.empty();
    private Optional<Item> baseline = Optional.empty();
    private Predicate<String> wanted = name -> true;

    /** The listener gets an undo topic for {@link UndoHistory#edit(String, UnaryOperator)}, and the changed item. */
    public FormViewModel(Workbench workbench, Item initial, BiConsumer<String, Item> whenChanged) {
        this(workbench, workbench.versions().calculator(), initial, whenChanged);
    }

    /** Over other versions than the window's, such as a draft that is not saved yet. */
    public FormViewModel(
            Workbench workbench,
            ObservableValue<Calculator> calculator,
            Item initial,
            BiConsumer<String, Item> whenChanged) {
        this.workbench = workbench;
        this.calculator = calculator;
        this.whenChanged = whenChanged;
        this.entered = new EnteredValues(initial, calculator::getValue);
        redraw();
    }

    public Item item() {
        return entered.item();
    }

    /** Shows an item that came from elsewhere, and reports nothing. The one last reported disturbs no typing. */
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
            folding.reset();
            entered = new EnteredValues(other, calculator::getValue);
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
        Set<String> only = Set.copyOf(names);
        wanted = name -> only.isEmpty() || only.contains(name);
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

    /** Null stands for the versions in force. */
    public void chooseVersion(@Nullable String id) {
        chooseVersions(VersionRequest.named(id));
    }

    public void chooseVersions(VersionRequest versions) {
        change(versions, entered.values(), "");
    }

    /** The fields that apply, in order, folded away or not. */
    public List<Field<?>> fields() {
        return entered.declared().stream()
                .filter(field -> wanted.test(field.name()) && entered.counts(field.name()))
                .toList();
    }

    /** The rare fields that are not in use. A form that is restricted to some fields folds none of them. */
    List<Field<?>> foldable() {
        boolean whole = entered.declared().stream().map(Field::name).allMatch(wanted);
        return whole ? fields().stream().filter(folding::canFold).toList() : List.of();
    }

    /** The fields that apply and are not folded away. */
    List<Field<?>> fieldsInView() {
        List<Field<?>> folded = folding.isOpen() ? List.of() : foldable();
        return fields().stream().filter(field -> !folded.contains(field)).toList();
    }

    boolean isUnfolded() {
        return folding.isOpen();
    }

    void toggleFolding() {
        folding.toggle();
        redraw();
    }

    /** What is wrong with the field at a path; for a group or a table, what is wrong with it as a whole. */
    public Optional<Message> problem(String path) {
        if (path.equals(TARIFF)) {
            return refusal.filter(found -> isAboutVersions(found.field())).map(Refusal::besideField);
        }
        if (!FieldValueFormat.fitsOneLine(field(path).kind())) {
            return refusal.filter(found -> found.field().equals(path)).map(Refusal::besideField);
        }
        FieldState state = fieldState(path);
        return (state.applies() ? state.problem() : Optional.<Message>empty()).or(() -> refusalWithin(path));
    }

    /** A refusal that has no field on show to stand beside. */
    public Optional<Message> generalProblem() {
        return refusal.filter(found -> !hasPlace(found.field())).map(Refusal::cited);
    }

    /** Whether a field, or the version, is unlike the baseline's. */
    public boolean differs(String name) {
        return baseline.filter(other -> other.rule().equals(item().rule()))
                .filter(other -> name.equals(TARIFF)
                        ? !other.versionRequest().equals(item().versionRequest())
                        : !fieldState(name)
                                .meansTheSame(
                                        other.inputs().find(name),
                                        item().inputs().find(name)))
                .isPresent();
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

    /** Changes whenever anything on show may have. */
    ObservableValue<Number> revision() {
        return revision;
    }

    ObservableValue<Calculator> calculator() {
        return calculator;
    }

    Workbench workbench() {
        return workbench;
    }

    /** A new one for each item shown. */
    EnteredValues entered() {
        return entered;
    }

    Optional<TariffVersion> citedVersion() {
        return entered.version();
    }

    boolean showsVersion() {
        return wanted.test(TARIFF) && entered.version().isPresent();
    }

    FieldState fieldState(String path) {
        Inputs inputs = entered.inputs();
        Field<?> owner = field(ValuePaths.ownerOf(path));
        if (path.equals(owner.name())) {
            return fieldState(owner, entered.values(), inputs);
        }
        Value.Entries group = entered.values().group(owner.name());
        return fieldState(field(path), group, inputs.nested(group, inputs.placeOf(owner)));
    }

    FieldState fieldState(Field<?> field, Value.Entries values, Inputs siblings) {
        FieldKind<?> kind = field.equals(RateChanges.TARIFF) ? versionChoices() : field.kind();
        return new FieldState(field, kind, values.find(field.name()), siblings, workbench.texts());
    }

    TableFieldViewModel table(String name) {
        return tables.computeIfAbsent(
                name,
                key -> new TableFieldViewModel(
                        this, field(name), entered.values().find(name)));
    }

    Optional<Refusal> refusal() {
        return refusal;
    }

    Optional<Message> refusalWithin(String path) {
        return refusal.filter(found -> FieldPaths.isWithin(found.field(), path))
                .map(found -> FieldPaths.describe(found, path));
    }

    List<UnrecognisedValue> unrecognised() {
        return entered.rule().isEmpty() ? List.of() : UnrecognisedValue.in(item().inputs(), entered.declared());
    }

    void remove(UnrecognisedValue value) {
        replace(value.removal().apply(entered.values()));
    }

    void clear(String name) {
        replace(entered.values().without(name));
    }

    void set(String path, Optional<Value> value, String topic) {
        change(
                item().versionRequest(),
                ValuePaths.set(entered.values(), field(ValuePaths.ownerOf(path)), path, value),
                topic);
    }

    /** Keystrokes in one place are undone together. */
    String topicOf(String place) {
        return "form:" + item().id() + ":" + place;
    }

    /** After the tariffs have changed. */
    void reconsider() {
        entered.load(item());
        redraw();
    }

    private ChoiceFieldKind<String> versionChoices() {
        List<Choice<String>> choices = entered.versions().stream()
                .map(version -> Choice.of(version.id(), version.id(), BilingualText.verbatim(version.name())))
                .toList();
        return new ChoiceFieldKind<>(inputs -> choices, "");
    }

    private Field<?> field(String path) {
        return ValuePaths.find(entered.declared(), path);
    }

    /** A change that leads to a version in other units waits for the user's word, and is dropped without it. */
    private void change(VersionRequest versions, Value.Entries values, String topic) {
        Optional<Value.Entries> agreed = entered.unitChange(versions, values)
                .map(new UnitChangeQuestion(workbench)::settle)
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
        tables.forEach((name, table) -> table.show(entered.values().find(name)));
    }

    private boolean isInUse(Field<?> field) {
        boolean given = item().inputs()
                .find(field.name())
                .filter(value -> !field.defaultValue().equals(Optional.of(value)))
                .isPresent();
        return given || refusalWithin(field.name()).isPresent() || differs(field.name());
    }

    private void redraw() {
        fields().stream()
                .filter(field -> folding.canFold(field) && isInUse(field))
                .forEach(field -> folding.keepInView(field.name()));
        dropUndeclaredTables();

        revision.set(revision.get() + 1);
        List.copyOf(tables.values()).forEach(table -> table.refresh(revision.get()));
    }

    /** A version may declare other fields than the last one did. */
    private void dropUndeclaredTables() {
        tables.values().removeIf(table -> !entered.layout().contains(FieldLayout.of(table.field())));
    }

    private static boolean isAboutVersions(String path) {
        return path.equals(TARIFF) || path.equals(VersionRequest.OPERATOR_FIELD);
    }

    private boolean hasPlace(String path) {
        if (isAboutVersions(path)) {
            return showsVersion();
        }
        return fields().stream().anyMatch(field -> FieldPaths.isWithin(path, field.name()))
                || unrecognised().stream().anyMatch(value -> value.path().equals(path));
    }
}
