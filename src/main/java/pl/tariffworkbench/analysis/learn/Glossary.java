package pl.tariffworkbench.analysis.learn;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.value.LenientNameMatcher;

/** The terms, abbreviations and symbols of the tariffs, in Polish and English. */
public record Glossary(List<GlossaryEntry> entries) {

    private static final int SHORTEST_STEM = 4;

    /** How well an entry answers a search, best first. */
    private enum Match {
        SHORT_FORM,
        WHOLE_TERM,
        TERM,
        ANYWHERE,
        NONE
    }

    public Glossary {
        entries = List.copyOf(entries);
    }

    /** Searches both languages, whatever the letter case and with or without Polish letters. */
    public List<GlossaryEntry> search(String query, Comparator<GlossaryEntry> alphabet) {
        String wanted = fold(query);
        return entries.stream()
                .filter(entry -> match(entry, wanted) != Match.NONE)
                .sorted(Comparator.comparing((GlossaryEntry entry) -> match(entry, wanted))
                        .thenComparing(alphabet))
                .toList();
    }

    public Optional<GlossaryEntry> explaining(Term.Symbolic symbol) {
        return entries.stream().filter(entry -> entry.explains(symbol)).findFirst();
    }

    private static Match match(GlossaryEntry entry, String wanted) {
        if (wanted.isEmpty()) {
            return Match.ANYWHERE;
        }
        List<String> shortForms = Stream.concat(
                        Stream.of(entry.abbreviation().split(", ", -1)),
                        entry.symbols().stream().map(GlossaryEntry.Symbol::letters))
                .map(Glossary::fold)
                .toList();
        if (shortForms.contains(wanted)) {
            return Match.SHORT_FORM;
        }
        List<String> terms =
                List.of(fold(entry.term().english()), fold(entry.term().polish()));
        if (terms.contains(wanted)) {
            return Match.WHOLE_TERM;
        }
        String heading = String.join(" ", terms) + " " + String.join(" ", shortForms);
        if (hasAllWords(heading, wanted)) {
            return Match.TERM;
        }
        String clauses =
                entry.sources().stream().map(GlossaryEntry.Source::clause).collect(Collectors.joining(" "));
        String definitions =
                (entry.definition().english() + " " + entry.definition().polish()).replaceAll("\\{[^}]*}", "");
        return hasAllWords(heading + " " + clauses + " " + fold(definitions), wanted) ? Match.ANYWHERE : Match.NONE;
    }

    private static boolean hasAllWords(String text, String words) {
        return Stream.of(words.split("\\s+", -1)).map(Glossary::stem).allMatch(text::contains);
    }

    /** Polish words change their endings: "zatłaczanie" should find "moc zatłaczania". */
    private static String stem(String word) {
        return word.length() > SHORTEST_STEM ? word.replaceFirst("[aeiouy]$", "") : word;
    }

    private static String fold(String text) {
        return LenientNameMatcher.withoutAccents(text.strip().toLowerCase(Locale.ROOT));
    }
}
