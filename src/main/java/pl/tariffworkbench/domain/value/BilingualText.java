package pl.tariffworkbench.domain.value;

/** A text that comes with the data, such as a table's title, in both languages. */
public record BilingualText(String english, String polish) implements Phrase {

    /** A name, or a user's own words: the same in both languages. */
    public static BilingualText verbatim(String text) {
        return new BilingualText(text, text);
    }
}
