package pl.tariffworkbench.io.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.analysis.document.PrintedWord;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.text.SearchTextNormalizer;

/**
 * Finds a typed text in a document. It ignores case, Polish diacritics, spaces and dashes, so a text is found across a
 * line break or a hyphenation, and 4300 finds 4 300.
 */
final class DocumentTextSearch {

    private static final int MOST_MATCHES = 2000;

    private static final Pattern IGNORED = Pattern.compile("[\\s\\p{Pd}−]+");

    private final List<PageRegion> words = new ArrayList<>();

    /** Where each word begins in the letters, and where the last one ends. */
    private final int[] starts;

    private final String letters;

    DocumentTextSearch(ParsedDocument document) {
        StringBuilder text = new StringBuilder();
        IntStream.Builder offsets = IntStream.builder();
        for (TextLine line : document.body()) {
            for (PrintedWord word : line.words()) {
                String plain = plain(word.text());
                if (!plain.isEmpty()) {
                    offsets.add(text.length());
                    text.append(plain);
                    words.add(new PageRegion(line.page(), word.box()));
                }
            }
        }
        starts = offsets.add(text.length()).build().toArray();
        letters = text.toString();
    }

    List<List<PageRegion>> find(String typed) {
        String wanted = plain(typed);
        List<List<PageRegion>> matches = new ArrayList<>();
        int at = wanted.isEmpty() ? -1 : letters.indexOf(wanted);
        while (at >= 0 && matches.size() < MOST_MATCHES) {
            int first = wordAt(at);
            int last = wordAt(at + wanted.length() - 1);
            // The end of one word and the start of the next may spell something else.
            boolean isMeant = first == last || starts[first] == at;
            if (isMeant) {
                matches.add(List.copyOf(words.subList(first, last + 1)));
            }
            at = letters.indexOf(wanted, isMeant ? starts[last + 1] : at + 1);
        }
        return matches;
    }

    private int wordAt(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    private static String plain(String text) {
        return IGNORED.matcher(SearchTextNormalizer.plain(text)).replaceAll("");
    }
}
