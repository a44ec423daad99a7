package pl.tariffworkbench.text;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A text with the positions of its placeholders, so that it is parsed once however often it is filled. */
record TextTemplate(String text, List<Placeholder> placeholders) {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)(?:\\|([^}]*))?}");

    /**
     * Where an argument goes.
     *
     * @param forms those of a word that goes with the argument; null for the argument itself
     */
    record Placeholder(
            int start, int end, int argument, @Nullable String forms) {}

    static TextTemplate of(String text) {
        List<Placeholder> placeholders = PLACEHOLDER
                .matcher(text)
                .results()
                .map(found ->
                        new Placeholder(found.start(), found.end(), Integer.parseInt(found.group(1)), found.group(2)))
                .toList();
        return new TextTemplate(text, placeholders);
    }

    String filled(Function<Placeholder, String> content) {
        StringBuilder filled = new StringBuilder();
        int start = 0;
        for (Placeholder placeholder : placeholders) {
            filled.append(text, start, placeholder.start()).append(content.apply(placeholder));
            start = placeholder.end();
        }
        return filled.append(text, start, text.length()).toString();
    }
}
