package pl.tariffworkbench.ui.form;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.InputLocation;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.FieldValueTextConverter;
import pl.tariffworkbench.text.parse.MonthAndDateTimeParser;
import pl.tariffworkbench.text.parse.Parsed;

/**
 * The current value of a form's field or a table's cell, with its text, options and problem.
 *
 * @param kind the field's own, or a list of choices that stands in for it
 * @param siblings the inputs of the same item, group or row
 */
record FieldState(Field<?> field, FieldKind<?> kind, Optional<Value> value, Inputs siblings, Texts texts) {

    /** Whether the field's condition holds; empty while that depends on another field whose value is refused. */
    static Optional<Boolean> applies(Field<?> field, Inputs siblings) {
        return RefusalException.attempt(() -> field.appliesTo(siblings));
    }

    boolean applies() {
        return applies(field, siblings).orElse(true);
    }

    /** Whether the field may be left empty, and then has no value at all. */
    boolean isOptional() {
        return !field.isRequired() && field.defaultValue().isEmpty();
    }

    String text() {
        return value.map(this::write).orElse("");
    }

    String defaultText() {
        return field.defaultValue().map(this::write).orElse("");
    }

    /** A text that cannot be read is kept as it is, so that the item always holds what the screen shows. */
    Optional<Value> read(String typed) {
        return typed.isBlank()
                ? Optional.empty()
                : Optional.of(parse(typed).found().orElse(Value.of(typed)));
    }

    /** Whether a text is one way to write the value, and so may stay on screen. */
    boolean isSpellingOfValue(String typed) {
        return typed.equals(text()) || read(typed).equals(value);
    }

    /** Whether two values are equivalent, however a choice is spelt and whether or not a default is written out. */
    boolean meansTheSame(Optional<Value> one, Optional<Value> other) {
        return effective(one).sameAs(effective(other));
    }

    private Value effective(Optional<Value> given) {
        return given.or(field::defaultValue)
                .flatMap(
                        found -> field.kind().type() == FieldKind.Type.CHOICE ? read(write(found)) : Optional.of(found))
                .orElse(Value.of(List.of()));
    }

    /** How to write a list in one line; empty for any other field. */
    Optional<Message> listAdvice() {
        if (!(kind instanceof ListFieldKind<?> list)) {
            return Optional.empty();
        }
        return Optional.of(
                Message.of(list.element() instanceof NumberFieldKind ? "form.list.numbers" : "form.list.names"));
    }

    /** The description of the chosen code, or else the field's help. */
    String explanation() {
        return chosen().map(this::described)
                .map(DropDownOption::description)
                .filter(words -> !words.isEmpty())
                .orElseGet(() -> texts.of(field.help())
                        + listAdvice().map(advice -> " " + texts.of(advice)).orElse(""));
    }

    Unit unit() {
        FieldKind<?> counted = kind instanceof ListFieldKind<?> list ? list.element() : kind;
        return counted instanceof NumberFieldKind number ? FieldValueTextConverter.unitOf(number, siblings) : Unit.NONE;
    }

    /**
     * The options of the drop-down list: the choices, yes and no, or the two hours that share a time when the clocks go
     * back.
     */
    List<DropDownOption> options() {
        return switch (kind.type()) {
            case CHOICE ->
                FieldValueTextConverter.offered((ChoiceFieldKind<?>) kind, siblings).stream()
                        .map(this::optionFor)
                        .toList();
            case FLAG ->
                Stream.of(true, false)
                        .map(flag -> new DropDownOption(Optional.of(Value.of(flag)), write(Value.of(flag))))
                        .toList();
            case MOMENT -> repeatedHours();
            case NUMBER, TEXT, DAY, MONTH, GROUP, LIST, MAP -> List.of();
        };
    }

    /** The option that the value, or else the default, stands for. */
    Optional<DropDownOption> chosen() {
        return chosenAmong(options());
    }

    Optional<DropDownOption> chosenAmong(List<DropDownOption> options) {
        Optional<Value> spelt = value.or(field::defaultValue).flatMap(given -> read(write(given)));
        return options.stream().filter(option -> option.value().equals(spelt)).findFirst();
    }

    /** The option with the rule's description of its code, if there is one. */
    DropDownOption described(DropDownOption option) {
        if (kind instanceof ChoiceFieldKind<?> choices && option.value().orElse(null) instanceof Value.Text code) {
            return choices.describe(code.text(), siblings)
                    .map(texts::of)
                    .map(option::withDescription)
                    .orElse(option);
        }
        return option;
    }

    /** The problem with parsing the value or with its kind's limits. The rule's own checks are not run. */
    Optional<Message> problem() {
        return misspelt().or(() -> value.flatMap(this::refusalOf));
    }

    /** As {@link #problem}, for a cell of a row that is not blank, where an empty required cell is a problem too. */
    Optional<Message> problemInRow() {
        return value.isEmpty() && field.isRequired() ? Optional.of(Message.of("core.input.missing")) : problem();
    }

    String write(Value given) {
        return FieldValueTextConverter.forTyping(texts).write(kind, given, siblings);
    }

    private DropDownOption optionFor(Choice<?> choice) {
        return new DropDownOption(Optional.of(Value.of(choice.code())), texts.of(choice.label()));
    }

    private Optional<Message> misspelt() {
        return value.filter(Value.Text.class::isInstance)
                .flatMap(given -> parse(texts.value(given)).problem());
    }

    private Optional<Message> refusalOf(Value given) {
        InputLocation place = siblings.placeOf(field);
        try {
            kind.read(given, place);
            return Optional.empty();
        } catch (RefusalException refused) {
            return Optional.of(refused.refusal())
                    .filter(refusal -> RefusalPaths.isWithin(refusal.field(), place.path()))
                    .map(refusal -> RefusalPaths.describe(refusal, place.path()));
        }
    }

    private List<DropDownOption> repeatedHours() {
        Optional<LocalDateTime> local =
                MonthAndDateTimeParser.moment(text()).found().map(MonthAndDateTimeParser.Moment::local);
        List<ZoneOffset> offsets =
                local.map(GasCalendar.POLAND.getRules()::getValidOffsets).orElse(List.of());
        if (offsets.size() < 2) {
            return List.of();
        }
        return List.of(
                hour(local.orElseThrow(), offsets.get(0), "form.hour.first"),
                hour(local.orElseThrow(), offsets.get(1), "form.hour.second"));
    }

    private DropDownOption hour(LocalDateTime local, ZoneOffset offset, String key) {
        String iso = new MonthAndDateTimeParser.Moment(local, Optional.of(offset)).iso();
        return new DropDownOption(Optional.of(Value.of(iso)), texts.get(key, local.toLocalTime()));
    }

    private Parsed<Value> parse(String typed) {
        return FieldValueTextConverter.forTyping(texts).parse(kind, typed, siblings);
    }
}
