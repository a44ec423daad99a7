package pl.tariffworkbench.io.tariff.paste;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pl.tariffworkbench.text.SearchTextNormalizer;

/** Reduces words to stems for comparing headings and names. Polish inflects, so "stała" and "stałej" must match. */
final class WordStems {

    private static final int STEM = 5;
    private static final int SHORTEST_WORD = 4;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\[.*?]|[^a-z0-9]");
    private static final Pattern ENDING = Pattern.compile("(?<=[a-z]{3})(ego|ej|ych|ym|[aeiouy])$");

    private WordStems() {}

    /** The text's words in lower case, without diacritics or units in brackets. */
    static List<String> wordsOf(String text) {
        return BETWEEN_WORDS
                .splitAsStream(SearchTextNormalizer.plain(text))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The stems of a text's numbers and longer words. */
    static Set<String> of(String text) {
        return wordsOf(text).stream()
                .filter(word -> word.length() >= SHORTEST_WORD || Character.isDigit(word.charAt(0)))
                .map(word -> ENDING.matcher(word).replaceFirst(""))
                .map(word -> word.substring(0, Math.min(STEM, word.length())))
                .collect(Collectors.toSet());
    }
}
