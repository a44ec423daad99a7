package pl.tariffworkbench.text.parse;

import static pl.tariffworkbench.domain.value.LenientNameMatcher.fold;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.Texts;

/**
 * Turns what a person types, or copies from a spreadsheet, into the value of a field, and back. It serves every kind
 * that fits one line: all but groups, maps and tables. It checks only the syntax; the rule checks the value.
 */
public final class FieldValueTextConverter {

    private static final Set<String> YES = Set.of("yes", "y", "true", "tak", "t", "prawda", "1", "x");
    private static final Set<String> NO = Set.of("no", "n", "false", "nie", "fałsz", "0");

    private final Texts texts;
    private final NumberParser numbers;

    public FieldValueTextConverter(Texts texts, NumberParser numbers) {
        this.texts = texts;
        this.numbers = numbers;
    }

    public static FieldValueTextConverter forTyping(Texts texts) {
        return new FieldValueTextConverter(texts, NumberParser.forTyping(texts.language()));
    }

    public static boolean fitsOneLine(FieldKind<?> kind) {
        return switch (kind.type()) {
            case NUMBER, TEXT, FLAG, CHOICE, DAY, MONTH, MOMENT -> true;
            case GROUP, MAP -> false;
            case LIST -> {
                FieldKind<?> element = ((ListFieldKind<?>) kind).element();
                yield !(element instanceof ListFieldKind<?>) && fitsOneLine(element);
            }
        };
    }

    /** A field's choices; none while they depend on another field which is unusable. */
    public static List<Choice<?>> offered(ChoiceFieldKind<?> kind, Inputs siblings) {
        return RefusalException.attempt(
                        () -> List.<Choice<?>>copyOf(kind.choices().apply(siblings)))
                .orElse(List.of());
    }

    /** Whether a text is a phrase in either language, whatever its letter case and spaces. */
    public static boolean spells(String typed, Phrase phrase) {
        String folded = fold(typed);
        return Texts.EVERY_LANGUAGE.stream()
                .anyMatch(each -> fold(each.of(phrase)).equals(folded));
    }

    /**
     * Reads a text that is not blank.
     *
     * @param siblings the inputs that the field is among, from which its choices come
     */
    public Parsed<Value> parse(FieldKind<?> kind, String typed, Inputs siblings) {
        return switch (kind.type()) {
            case NUMBER ->
                numbers.parse(withoutPercentSign(typed, (NumberFieldKind) kind, siblings))
                        .map(Value::of);
            case DAY -> DateParser.parse(typed).map(Value::of);
            case MONTH -> MonthAndDateTimeParser.month(typed).map(month -> Value.of(month.toString()));
            case MOMENT -> MonthAndDateTimeParser.moment(typed).map(moment -> Value.of(moment.iso()));
            case FLAG -> flag(typed);
            case CHOICE -> choice(offered((ChoiceFieldKind<?>) kind, siblings), typed);
            case LIST ->
                fitsOneLine(kind)
                        ? list(((ListFieldKind<?>) kind).element(), typed, siblings)
                        : Parsed.of(Value.of(typed.strip()));
            case TEXT, GROUP, MAP -> Parsed.of(Value.of(typed.strip()));
        };
    }

    /** A text that {@link #parse} reads back. A value that does not suit the kind is written as it was given. */
    public String write(FieldKind<?> kind, Value value, Inputs siblings) {
        if (kind instanceof ListFieldKind<?> list && value instanceof Value.Sequence sequence) {
            return OneLineListFormat.write(sequence.values(), element -> write(list.element(), element, siblings));
        }
        return value.asText().flatMap(text -> inWords(kind, text, siblings)).orElseGet(() -> texts.value(value));
    }

    private Optional<String> inWords(FieldKind<?> kind, String stored, Inputs siblings) {
        return switch (kind.type()) {
            case DAY -> DateParser.parse(stored).found().map(texts.dates()::day);
            case MONTH -> MonthAndDateTimeParser.month(stored).found().map(texts.dates()::month);
            case MOMENT -> MonthAndDateTimeParser.moment(stored).found().map(this::write);
            case CHOICE -> {
                List<Choice<?>> offered = offered((ChoiceFieldKind<?>) kind, siblings);
                yield find(offered, stored).map(chosen -> nameOf(chosen, offered));
            }
            case NUMBER, TEXT, FLAG, GROUP, LIST, MAP -> Optional.empty();
        };
    }

    public String write(MonthAndDateTimeParser.Moment moment) {
        return texts.dates().day(moment.local().toLocalDate()) + " "
                + moment.local().toLocalTime()
                + moment.offset().map(ZoneOffset::getId).orElse("");
    }

    /** A choice's label, or its code if that would be read as another choice. */
    private String nameOf(Choice<?> choice, List<Choice<?>> offered) {
        String label = texts.of(choice.label());
        return find(offered, label).filter(choice::equals).isPresent() ? label : choice.code();
    }

    /** Finds a choice by code, by another accepted spelling, or by a label that only one choice has. */
    public static Optional<Choice<?>> find(List<Choice<?>> offered, String typed) {
        String folded = fold(typed);
        List<Predicate<Choice<?>>> ways = List.of(
                choice -> choice.code().equals(typed.strip()),
                choice -> fold(choice.code()).equals(folded),
                choice ->
                        choice.aliases().stream().map(LenientNameMatcher::fold).anyMatch(folded::equals),
                choice -> spells(typed, choice.label()));
        return Lists.onlyMatch(offered, ways);
    }

    private static Parsed<Value> choice(List<Choice<?>> offered, String typed) {
        return find(offered, typed)
                .map(choice -> Parsed.<Value>of(Value.of(choice.code())))
                .orElseGet(() -> Parsed.failure(Message.of(
                        "core.input.notOffered",
                        Value.of(typed.strip()),
                        offered.stream().map(Choice::label).toList())));
    }

    private Parsed<Value> list(FieldKind<?> element, String typed, Inputs siblings) {
        if (!(element instanceof ChoiceFieldKind<?> choice)) {
            return OneLineListFormat.parse(
                    typed, part -> parse(element, part, siblings), element instanceof NumberFieldKind);
        }
        // An unknown name stays in the list, since the field that offers it may be filled in next.
        List<Choice<?>> offered = offered(choice, siblings);
        List<String> names =
                OneLineListFormat.names(typed, name -> find(offered, name).isPresent());
        return Parsed.of(Value.of(names.stream()
                .map(name -> Value.of(find(offered, name).map(Choice::code).orElse(name)))
                .toList()));
    }

    /** Parses a word for yes or no in either language; empty for any other text. */
    public static Optional<Boolean> yesOrNo(String typed) {
        String word = fold(typed);
        return YES.contains(word) || NO.contains(word) ? Optional.of(YES.contains(word)) : Optional.empty();
    }

    private static Parsed<Value> flag(String typed) {
        return yesOrNo(typed)
                .map(yes -> Parsed.<Value>of(Value.of(yes)))
                .orElseGet(() -> Parsed.failure(Message.of("form.typed.notFlag", Value.of(typed.strip()))));
    }

    /** The unit of a number; none while that depends on another field which is unusable. */
    public static Unit unitOf(NumberFieldKind kind, Inputs siblings) {
        return RefusalException.attempt(() -> kind.unit().apply(siblings)).orElse(Unit.NONE);
    }

    private static String withoutPercentSign(String typed, NumberFieldKind kind, Inputs siblings) {
        String text = typed.strip();
        boolean percent = text.endsWith("%") && unitOf(kind, siblings) == Unit.PERCENT;
        return percent ? text.substring(0, text.length() - 1) : text;
    }
}
