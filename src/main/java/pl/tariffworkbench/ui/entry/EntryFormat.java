package pl.tariffworkbench.ui.entry;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.BiFunction;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.DateParser;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.Parsed;

/** How a {@link TypedEntry} reads and writes its values in the user's language. */
public interface EntryFormat<T> {

    EntryFormat<String> TEXT = of((typed, texts) -> Parsed.of(typed), (text, texts) -> text);
    EntryFormat<LocalDate> DAY = of(
            (typed, texts) -> DateParser.parse(typed),
            (day, texts) -> texts.dates().day(day));
    EntryFormat<BigDecimal> NUMBER = of(
            (typed, texts) -> NumberParser.forTyping(texts.language()).parse(typed),
            (number, texts) -> texts.numbers().of(number));

    Parsed<T> parse(String typed, Texts texts);

    String format(T value, Texts texts);

    /** Wraps an unreadable text as a value, for a model that stores mistakes too. Empty by default. */
    default Optional<T> unreadable(String typed) {
        return Optional.empty();
    }

    static <T> EntryFormat<T> of(BiFunction<String, Texts, Parsed<T>> parser, BiFunction<T, Texts, String> formatter) {
        return new EntryFormat<>() {
            @Override
            public Parsed<T> parse(String typed, Texts texts) {
                return parser.apply(typed, texts);
            }

            @Override
            public String format(T value, Texts texts) {
                return formatter.apply(value, texts);
            }
        };
    }
}
