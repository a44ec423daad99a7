package pl.tariffworkbench.io.document.search;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.analysis.document.clauses.DocumentClauses;
import pl.tariffworkbench.analysis.document.clauses.PrintedClause;
import pl.tariffworkbench.domain.tariff.VersionClauseNumberLookup;
import pl.tariffworkbench.text.SearchTextNormalizer;

/** Finds where a tariff applies a section of the gas tariff regulation, by the words that tariffs use for its subject. */
public final class ClauseForRegulationFinder {

    private static final String REGULATION = " Dz.U. 2021/280";

    /** A clause must match each pattern. They are in lower case and have no Polish letters. */
    private static final Map<String, List<String>> WORDS_BY_SECTION = Map.ofEntries(
            Map.entry("17", List.of("stawk\\w+ oplat", "gr/kwh|zl/m-c")),
            Map.entry("18", List.of("krotkotermin", "wspolczynnik")),
            Map.entry("19", List.of("przerywan", "stawk")),
            Map.entry("20", List.of("dodatkowe zlecenie", "ustala")),
            Map.entry("21(1)", List.of("dystrybuc", "wzor", "\\bssd\\b|od w-5|(?<!nie )(wieksz|wyzsz)\\w+ niz 110")),
            Map.entry("21(4)", List.of("dystrybuc", "wzor", "\\bssdd\\b|od w-1\\b|nie (wieksz|wyzsz)\\w+ niz 110")),
            Map.entry("21(6)", List.of("dystrybuc", "wzor", "przedplat")),
            Map.entry("21", List.of("dystrybuc", "wzor")),
            Map.entry("31", List.of("abonament", "wzor")),
            Map.entry("34", List.of("za przylaczenie", "wzor|ryczaltow")),
            Map.entry("35", List.of("przebudow", "przylacza", "nakladow")),
            Map.entry("37", List.of("nadplat", "niedoplat")),
            Map.entry("38", List.of("wspolczynnik\\w* konwersji", "ciepla spalania")),
            Map.entry("39", List.of("ograniczeni", "mocy umownej", "bonifikat|obnizeni")),
            Map.entry("41", List.of("standardow jakosciowych obslugi", "wysokosci")),
            Map.entry("42", List.of("przekrocz", "moc\\w* umown", "krotn")),
            Map.entry("43", List.of("nielegaln", "krotn|wzor")),
            Map.entry("44", List.of("uszkodz|plomb", "ukladu pomiarowego|gazomierz")));

    private ClauseForRegulationFinder() {}

    /** Whether a tariff can be expected to have a clause on it. The citation is such as {@code 21(4) Dz.U. 2021/280}. */
    public static boolean knows(String citation) {
        return patternsOf(citation).isPresent();
    }

    /** The first clause on the subject. */
    static Optional<PrintedClause> find(String citation, DocumentClauses clauses) {
        return patternsOf(citation)
                .flatMap(patterns -> clauses.all().stream()
                        .filter(clause -> hasAll(clause, patterns))
                        .findFirst());
    }

    private static boolean hasAll(PrintedClause clause, List<Pattern> patterns) {
        String text = SearchTextNormalizer.plain(TextLine.textOf(clause.lines()));
        // The clause on a tariff's scope lists every subject.
        return !text.contains("taryfa okresla")
                && patterns.stream().allMatch(pattern -> pattern.matcher(text).find());
    }

    private static Optional<List<Pattern>> patternsOf(String citation) {
        return VersionClauseNumberLookup.clausesIn(citation)
                .filter(part -> part.endsWith(REGULATION))
                .map(part -> part.replace(REGULATION, ""))
                .flatMap(section -> Stream.of(section, section.replaceFirst("\\(.*", "")))
                .flatMap(section -> Stream.ofNullable(WORDS_BY_SECTION.get(section)))
                .map(words -> words.stream().map(Pattern::compile).toList())
                .findFirst();
    }
}
