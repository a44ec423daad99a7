package pl.tariffworkbench.domain.value;

import java.util.List;

/**
 * A text of the product, by key. Arguments may be strings, numbers, money, quantities, days, months, times, day ranges,
 * phrases, or lists of these. Write a year as a string, or it gets a thousands separator.
 */
public record Message(String key, List<Object> arguments) implements Phrase {

    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    public static Message yesOrNo(boolean answer) {
        return of(answer ? "core.yes" : "core.no");
    }

    /** The key alone, so that messages which differ only in their arguments compare equal. It must not be shown. */
    public Message withoutArguments() {
        return of(key);
    }

    /** This message followed by its clause in brackets, if there is one. */
    public Message citing(String clause) {
        return clause.isEmpty() ? this : of("core.cited", this, of("core.clause", clause));
    }
}
