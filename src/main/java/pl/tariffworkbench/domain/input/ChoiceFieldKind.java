package pl.tariffworkbench.domain.input;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/**
 * The kind of a field that holds one of a list of choices. Matching ignores letter case and spaces.
 *
 * @param choices may come from the version, or depend on other fields
 * @param clause the clause that lists them; may be empty
 */
public record ChoiceFieldKind<T>(Function<Inputs, List<Choice<T>>> choices, String clause, Describer describer)
        implements FieldKind<T> {

    /** Says in plain words what a code stands for. Only forms call it, so it adds no cost to reading a value. */
    @FunctionalInterface
    public interface Describer {
        Optional<Phrase> describe(String code, Inputs inputs);
    }

    public ChoiceFieldKind(Function<Inputs, List<Choice<T>>> choices, String clause) {
        this(choices, clause, (code, inputs) -> Optional.empty());
    }

    /** An enum's constants, each labelled by the text {@code keyPrefix + code}. */
    public static <E extends Enum<E> & CodedEnum> ChoiceFieldKind<E> of(Class<E> type, String keyPrefix) {
        return of(
                List.of(type.getEnumConstants()),
                constant -> Choice.of(constant, constant.code(), Message.of(keyPrefix + constant.code())));
    }

    /** Some fixed values, each made into a choice by the function. */
    public static <T> ChoiceFieldKind<T> of(List<T> values, Function<T, Choice<T>> asChoice) {
        List<Choice<T>> choices = values.stream().map(asChoice).toList();
        return new ChoiceFieldKind<>(inputs -> choices, "");
    }

    /** Names that come from the version or from other fields, and are the same in both languages. */
    public static ChoiceFieldKind<String> ofNames(Function<Inputs, Collection<String>> names) {
        return new ChoiceFieldKind<>(
                inputs -> names.apply(inputs).stream()
                        .map(name -> Choice.of(name, name, BilingualText.verbatim(name)))
                        .toList(),
                "");
    }

    /** The ids of a tariff table's rows. */
    public static ChoiceFieldKind<String> rowOf(String table) {
        return new ChoiceFieldKind<>(
                inputs ->
                        inputs.tariff().rows(table).stream().map(Choice::ofRow).toList(),
                "");
    }

    public ChoiceFieldKind<T> listedIn(String listingClause) {
        return new ChoiceFieldKind<>(choices, listingClause, describer);
    }

    public ChoiceFieldKind<T> describedBy(Describer plainWords) {
        return new ChoiceFieldKind<>(choices, clause, plainWords);
    }

    /** Plain words for a choice whose label is a code. Empty if there are none, or the version lacks a figure for them. */
    public Optional<Phrase> describe(String code, Inputs inputs) {
        return RefusalException.attempt(() -> describer.describe(code, inputs)).flatMap(words -> words);
    }

    @Override
    public T read(Value value, InputLocation place) {
        return choose(value, place).value();
    }

    /** The choice that a value names. */
    public Choice<T> choose(Value value, InputLocation place) {
        List<Choice<T>> offered = choices.apply(place.siblings());
        if (value instanceof Value.Text text) {
            for (Choice<T> choice : offered) {
                if (choice.code().equals(text.text())) {
                    return choice;
                }
            }
            String folded = LenientNameMatcher.fold(text.text());
            Optional<Choice<T>> match =
                    offered.stream().filter(choice -> choice.isSpelt(folded)).findFirst();
            if (match.isPresent()) {
                return match.get();
            }
        }
        List<String> codes = offered.stream().map(Choice::code).toList();
        throw place.refusal(clause, "core.input.notOffered", value, codes);
    }
}
